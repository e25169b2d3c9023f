import assert from "node:assert/strict";
import { test } from "node:test";

import { box, choose, drag, example, method, paste, press, type, unfold, verdict, visit } from "./support/site.js";

test("a whole drag is one step to undo, and reset goes back to the link", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=2000");
  const opened = await verdict(page);
  await drag(page, 40, 40);
  const dragged = await verdict(page);
  assert.notEqual(dragged, opened);
  await press(page, "Undo");
  assert.equal(await verdict(page), opened);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  assert.equal(await verdict(page), dragged);
  await press(page, "Reset");
  assert.equal(await verdict(page), opened);
});

test("the target and the sliders work by keyboard", async (t) => {
  const page = await visit(t);
  await page.locator(".handle").press("ArrowUp");
  assert.match(await verdict(page), /3,100 t a year/);
  await unfold(page, "Biology and fishing");
  await page.getByRole("slider", { name: "Steepness" }).press("End");
  assert.doesNotMatch(await verdict(page), /4,250 t/);
  assert.equal(await box(page, "Steepness h").inputValue(), "1");
});

test("bad input keeps the chart and what was typed, and says what to fix", async (t) => {
  const page = await visit(t);
  const good = await verdict(page);
  await type(page, "Catch at least (t)", "3,500");
  await page.locator(".controls").getByText("could mean 3500 or 3.5").waitFor();
  assert.match(await page.locator(".verdict .warning").innerText(), /leaves out .* “3,500”/);
  assert.equal(await box(page, "Catch at least (t)").inputValue(), "3,500");
  assert.equal(await verdict(page), good);
  await type(page, "Catch at least (t)", "3000");
  assert.equal(await page.locator(".verdict .warning").count(), 0);

  await unfold(page, "Biology and fishing");
  await unfold(page, /^Fishing/);
  await type(page, "Least effort", "0.7");
  assert.match(await verdict(page), /^In the range of effort: needs 0 ≤ min ≤ max/);
  assert.equal(await page.locator("canvas").count(), 4);
  await type(page, "Most effort", "0.8");
  assert.match(await verdict(page), /cannot be caught/);
});

test("a block pastes into the table, and starts come and go", async (t) => {
  const page = await visit(t);
  await unfold(page, "Starts and data");
  await paste(page, "Exploitation, age 2", "0,5\t0,25\r\n0,75\t0,5\r\n");
  await page.getByText("Pasted 2 rows and 2 columns").waitFor();
  assert.equal(await box(page, "Maturity, age 3").inputValue(), "0.5");
  await type(page, "Maturity, age 3", "1.5");
  assert.match(await verdict(page), /^In the maturity of toothfish: must be between 0 and 1, not 1.5 \(age 3\)/);
  await press(page, "Reset");

  await unfold(page, "Starts and data");
  await press(page, "Add the unfished stock");
  await type(page, "Name of start 4", "<b>virgin</b>");
  assert.match(await verdict(page), /^From “<b>virgin<\/b>”, 3,000 t a year can/);
  await press(page, "Remove start 1988");
  await choose(page, "Starting from", "2006");
  assert.match(await verdict(page), /^From 2006, .* cannot/);
});

test("a Ricker stock shows a band and says why", async (t) => {
  const page = await visit(t);
  await example(page, "Cannibal cod (illustrative)");
  assert.match(await method(page), /Why there is a band/);
  assert.match(await verdict(page), /The most is between/);
});
