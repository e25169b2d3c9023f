import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { Linter } from "eslint";

import { TAGS, message } from "./support/languages.js";
import { site } from "./support/site.js";

const source = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

/** Scripts that each take a feature away. */
const REMOVALS = {
  WebAssembly: "delete window.WebAssembly",
  SIMD: "WebAssembly.validate = (bytes) => !bytes.includes(0x7b)",
  dialogs: "delete window.HTMLDialogElement",
  MathML: "delete window.MathMLElement",
  ":has": "CSS.supports = (rule) => !rule.includes(':has')",
  "ranges in media queries": "window.matchMedia = () => ({ matches: false })",
  "module workers": "window.Worker = class { terminate() {} }",
};

/** What the page says without a feature, and what it has fetched. */
async function visitWithout(t, removal, locale) {
  const context = await site.browser.newContext({ locale });
  t.after(() => context.close());
  const fetched = [];
  context.on("request", (request) => fetched.push(request.url()));
  await context.addInitScript(removal);
  const page = await context.newPage();
  await page.goto(site.url, { waitUntil: "networkidle" });
  return { said: await page.locator("body").innerText(), fetched };
}

for (const [feature, removal] of Object.entries(REMOVALS)) {
  test(`a browser without ${feature} is told which work, and fetches no program`, async (t) => {
    const { said, fetched } = await visitWithout(t, removal, "en");
    assert.match(said, /^This browser is too old.*Chrome \d+.*Firefox \d+.*Safari \d+/);
    assert.deepEqual(fetched.filter((url) => /\.wasm|page\.js|worker\.js/.test(url)), []);
  });
}

test("it is told in its own language, and the versions are those of the docs", async (t) => {
  for (const tag of TAGS) {
    const { said } = await visitWithout(t, REMOVALS.SIMD, tag);
    const lead = message(tag, "shell", "shell_old_browser");
    assert.ok(said.startsWith(lead), said);
    assert.ok(source("docs/browsers.md").includes(said.slice(lead.length).trim()), said);
  }
});

test("the script that tells it so has no syntax newer than 2009", () => {
  const languageOptions = { ecmaVersion: 5, sourceType: "script" };
  const faults = new Linter().verify(source("web/static/prepare.js"), { languageOptions });
  assert.deepEqual(faults.filter((fault) => fault.fatal), []);
});
