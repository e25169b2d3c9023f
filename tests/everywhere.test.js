import assert from "node:assert/strict";
import { test } from "node:test";

import axe from "axe-core";

import { answered, closeDialog, openDialog, press, unfoldAll, visit } from "./support/site.js";

const VIEWS = [
  "preset=toothfish", "preset=toothfish&question=reference-points&lang=es",
  "preset=toothfish&question=recovery", "preset=toothfish&question=probability&lang=fr",
  "preset=biscay-anchovy", "preset=biscay-anchovy&question=kernel", "preset=anchovy-hake&lang=fr",
  "preset=uncertain-tuna", "preset=tuna&question=crisis&lang=es", "preset=manage-tuna",
  "preset=tuna&question=frontier&question.of=catch&question.against=stock", "preset=blank",
  "preset=two-sexes&question=rules&question.runs=100&uncertainty.recruitment.sigma=0.5&lang=fr",
  "preset=northern-hake&question=rules&question.tune=true",
  "lesson=collapse", "lesson=luck&step=3&view.projector=true",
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
    const page = await visit(t, `?${view}`, { colorScheme: index % 2 ? "dark" : "light" });
    assert.deepEqual(await violations(page), []);
    if (view.startsWith("lesson")) await page.locator(".predict .buttons > button").first().click();
    // The table at age has a test of its own, since it is slow to check.
    await unfoldAll(page, "main :not(.widest) >");
    await page.setViewportSize({ width: 390, height: 844 });
    assert.deepEqual(await violations(page), []);
    assert.ok((await page.evaluate("document.documentElement.scrollWidth")) <= 390);
  });
}

test("the dialogs and the tables of data are accessible", async (t) => {
  const page = await visit(t, "?preset=biscay-anchovy");
  await page.locator(".widest summary").click();
  assert.deepEqual(await violations(page), []);
  const enlarge = await page.locator(".enlarge").first().getAttribute("aria-label");
  const toolbar = ["Help", "Examples", "Teach", "Export", "Share"];
  for (const name of [...toolbar, "How do we know?", enlarge, "Your own"]) {
    await openDialog(page, name);
    await unfoldAll(page, "dialog[open]");
    assert.deepEqual(await violations(page), [], name);
    await closeDialog(page);
  }
  await press(page, "Your own");
  await page.getByRole("button", { name: "Your own stock" }).click();
  await page.locator(".drop").waitFor();
  assert.deepEqual(await violations(page), []);
});
