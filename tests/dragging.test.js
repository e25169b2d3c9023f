import assert from "node:assert/strict";
import { test } from "node:test";

import { settled, type, unfold, unfoldAll, visit } from "./support/site.js";

async function charts(page) {
  await unfoldAll(page, ".below");
  const canvases = page.locator(".results canvas");
  return canvases.evaluateAll((all) => all.map((canvas) => canvas.ariaLabel));
}

test("the charts after a change are those of the same link opened afresh", async (t) => {
  const page = await visit(t, "?preset=tuna&question=frontier");
  const before = await charts(page);
  await unfold(page, "Parameters");
  await type(page, "Growth factor, R", "1.97");
  await settled(page);
  const fresh = await charts(await visit(t, "?preset=tuna&question=frontier&R=1.97"));
  assert.notEqual(fresh.length, before.length);
  assert.deepEqual(await charts(page), fresh);
  await type(page, "Growth factor, R", "2.25");
  await settled(page);
  assert.deepEqual(await charts(page), before);
});

test("a first look is marked as unsure, and no chart vanishes meanwhile", async (t) => {
  const page = await visit(t, "?preset=lake");
  await unfold(page, "Parameters");
  const { length } = await charts(page);
  await page.evaluate(() => {
    globalThis.seen = new Set();
    const note = () => {
      const { length } = document.querySelectorAll(".results canvas");
      globalThis.seen.add(`${document.querySelector(".badge").textContent} ${length}`);
    };
    new MutationObserver(note).observe(document.querySelector("main"), { subtree: true, childList: true, characterData: true });
  });
  await type(page, "Loss rate, b", "0.85");
  await settled(page);
  assert.deepEqual(await page.evaluate(() => [...globalThis.seen].sort()), [`Safe ${length}`, `Safe? ${length}`]);
});
