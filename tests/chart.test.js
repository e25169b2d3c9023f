import assert from "node:assert/strict";
import { test } from "node:test";

import { visit } from "./support/site.js";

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
