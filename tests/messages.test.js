import assert from "node:assert/strict";
import { test } from "node:test";

import { withMessages } from "../scripts/lib/messages.js";

test("a message goes into index.html as text", () => {
  const fluent = '# A comment\nfirst = "Fish" & <chips> for $1\r\nsecond=More \n';
  assert.equal(
    withMessages('<p title="{{first}}">{{second}}</p>', fluent),
    '<p title="&#34;Fish&#34; &#38; &#60;chips&#62; for $1">More</p>',
  );
});

test("a message that is missing, or is more than one plain line, stops the build", () => {
  for (const fluent of ["other = Words", "id =", "id = { $count } fish", "id = Two\n  lines"]) {
    assert.throws(() => withMessages("{{id}}", fluent), /needs id in shell\.ftl/);
  }
});
