import assert from "node:assert/strict";
import { test } from "node:test";

import { download, visit } from "./support/site.js";

test("charts fill their boxes at the screen's resolution, at any size", async (t) => {
  const page = await visit(t, "", { deviceScaleFactor: 2 });
  for (const [width, height] of [[1366, 768], [900, 700], [390, 844]]) {
    await page.setViewportSize({ width, height });
    await page.waitForFunction(() => [...document.querySelectorAll("canvas")].every((c) => c.width === 2 * c.clientWidth));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  }
});

test("hovering reads out the curves", async (t) => {
  const page = await visit(t);
  await page.locator(".large .plot").hover({ position: { x: 90, y: 200 } });
  assert.match(await page.locator(".readout").innerText(), /From 1988: 4,320 t\nFrom 1997: 4,290 t\nFrom 2006: 3,150 t/);
});

test("a chart can be read as a table and saved in each format", async (t) => {
  const page = await visit(t);
  await page.locator(".large .chart-menu").click();
  await page.getByRole("cell", { name: "MSY" }).waitFor();
  assert.match(String(await download(page, "Save SVG")), /^<svg [^]*From 1997/);
  assert.match(String(await download(page, "Save CSV")), /"From 1988",0,431\d\.\d+\r\n/);
  assert.equal((await download(page, "Save PNG")).readUInt32BE(16), 1800);
});
