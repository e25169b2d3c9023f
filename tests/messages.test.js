import assert from "node:assert/strict";
import { test } from "node:test";

import { withMessages } from "../scripts/lib/messages.js";

test("a message goes into index.html as text", () => {
  const en = '# A comment\nfirst = "Fish" & <chips> for $1\r\nsecond=More \n';
  assert.equal(
    withMessages('<p title="{{first}}">{{second}}</p>', { en }),
    '<p title="&#34;Fish&#34; &#38; &#60;chips&#62; for $1">More</p>',
  );
});

test("every language's messages go in together", () => {
  const html = withMessages("{{languages}}", { en: "id = Fish", fr: "id = Pêché" });
  const languages = JSON.parse(html.replaceAll("&#34;", '"'));
  assert.deepEqual(languages, { en: { id: "Fish" }, fr: { id: "Pêché" } });
});

test("a message that is missing, or is more than one plain line, stops the build", () => {
  assert.throws(() => withMessages("{{id}}", { en: "other = Words" }), /needs id in shell\.ftl/);
  for (const fr of ["id =", "id = { $count } poissons", "id = Deux\n  lignes"]) {
    assert.throws(() => withMessages("{{id}}", { en: "id = Fish", fr }), /id in fr\/shell\.ftl/);
  }
});
