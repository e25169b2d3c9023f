import assert from "node:assert/strict";
import { test } from "node:test";

import {
  PHONE, assertInSight, box, choose, copyLink, download, drag, press, settled, tab, type, unfold, verdict, visit,
} from "./support/site.js";

async function visitHake(t, options) {
  const page = await visit(t, "?preset=northern-hake", options);
  await tab(page, "What can we catch next year?");
  await settled(page);
  return page;
}

async function row(page, name) {
  await settled(page);
  const header = page.getByRole("rowheader", { name, exact: true });
  return page.locator(".catch-table tr", { has: header }).innerText();
}

test("the tab opens on the range of viable catches and the usual rows", async (t) => {
  const page = await visit(t, "?preset=toothfish");
  await tab(page, "What can we catch next year?");
  assert.match(await verdict(page), /a catch from 3,000 t to [\d,]+ t .* keeps the target within reach/);
  assert.match(await row(page, "F = 0"), /Yes\. Misses that year: catch/);
  assert.match(await row(page, "Fmsy"), /Yes: viable/);
  await assertInSight(page, ".verdict", ".large", ".own-options .slider");
});

test("options are added, dragged and refused at their row, and travel in the link", async (t) => {
  const page = await visitHake(t);
  const before = await box(page, "Option 1 (t)").inputValue();
  await drag(page, 120, 0);
  assert.ok(Number(await box(page, "Option 1 (t)").inputValue()) > Number(before));

  await press(page, "Add an option");
  await choose(page, "What option 2 sets", "A catch");
  await type(page, "Name of option 2", "Too much");
  await type(page, "Option 2 (t)", "9000000");
  assert.match(await row(page, "Too much"), /Out of reach: the greatest effort allowed takes only/);
  assert.match(await row(page, "SSB = Blim"), /100,000.*No: recovery takes/s);

  await unfold(page, "Reference points and rule");
  await type(page, "Fmsy", "0.123");
  await unfold(page, "Error in today's numbers");
  await type(page, "CV of the start", "0.2");
  const shown = await row(page, "Fmsy");
  assert.match(shown, /0\.123.*\([\d.]+–[\d.]+\)/s);
  assert.equal(await row(await visit(t, await copyLink(page)), "Fmsy"), shown);
});

test("the table is copied and saved, and a name stays text", async (t) => {
  const page = await visitHake(t);
  await type(page, "Name of option 1", "=SUM(A1)");
  await row(page, "=SUM(A1)");
  await press(page, "Copy the table");
  await page.getByText("The table is copied.").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(copied, /^Option\tCatch \(t\)\t.*\r?\n'=SUM\(A1\)\t30000\t/);
  assert.match(String(await download(page, "Save as CSV")), /\r\n"'=SUM\(A1\)",30000,/);
});

test("on a phone the control is in sight, and the table needs no sideways scrolling", async (t) => {
  const page = await visitHake(t, PHONE);
  await page.locator(".own-options .slider").scrollIntoViewIfNeeded();
  await assertInSight(page, ".verdict", ".large", ".own-options .slider");
  const spare = await page.locator(".catch-table").evaluate((table) => table.scrollWidth - table.clientWidth);
  assert.equal(spare, 0);
});
