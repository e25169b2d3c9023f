import assert from "node:assert/strict";
import { test } from "node:test";

import axe from "axe-core";

import { answered, unfold, visit } from "./support/site.js";

const VIEWS = [
  "toothfish", "toothfish&question=reference-points", "toothfish&question=recovery", "toothfish&question=probability",
  "biscay-anchovy", "biscay-anchovy&question=kernel", "anchovy-hake", "uncertain-tuna", "tuna&question=crisis", "manage-tuna",
  "tuna&question=frontier&question.of=catch&question.against=stock&lesson.name=collapse",
];

async function violations(page) {
  // An error page is accessible too, and would hide the view that is to be checked.
  await answered(page);
  await page.evaluate(axe.source);
  const found = await page.evaluate("axe.run({ preload: false })");
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`);
}

for (const [index, view] of VIEWS.entries()) {
  test(`${view} is accessible, and fits a phone`, async (t) => {
    const page = await visit(t, `?preset=${view}`, { colorScheme: index % 2 ? "dark" : "light" });
    await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open ||= !details.textContent.includes("at age"))));
    await page.setViewportSize({ width: 390, height: 844 });
    assert.deepEqual(await violations(page), []);
    assert.ok((await page.evaluate("document.documentElement.scrollWidth")) <= 390);
  });
}

test("the dialogs and the tables of data are accessible", async (t) => {
  const page = await visit(t, "?preset=biscay-anchovy");
  await unfold(page, "Starts and data at age");
  assert.deepEqual(await violations(page), []);
  for (const name of ["More", "Your own stock", "table and downloads"]) {
    await page.getByRole("button", { name }).first().click();
    await page.getByRole("dialog").waitFor();
    assert.deepEqual(await violations(page), []);
    await page.keyboard.press("Escape");
  }
});
