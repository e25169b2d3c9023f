import assert from "node:assert/strict";
import { test } from "node:test";

import {
  box, copyLink, example, pick, press, tab, type, verdict, visit,
} from "./support/site.js";

const LOCKS = encodeURIComponent('["thresholds.ssb"]');

test("Reset returns to a teacher's target and locks, after a reload too", async (t) => {
  const page = await visit(t, `?preset=toothfish&yield=2000&view.locked=${LOCKS}`);
  const opened = await verdict(page);
  await type(page, "Catch at least (t)", "4400");
  await tab(page, "What can never be sustained?");
  await page.waitForURL(/reference-points/);
  await page.reload();
  await press(page, "Reset");
  assert.equal(await verdict(page), opened);
  assert.equal(await box(page, "Spawning stock at least (t)").isEnabled(), false);
});

test("Reset returns to a typed model", async (t) => {
  const author = await visit(t, "?preset=blank");
  await type(author, "Next x", "1.3 * x - h");
  const page = await visit(t, await copyLink(author));
  await type(page, "Next x", "x");
  await press(page, "Reset");
  assert.equal(await box(page, "Next x").inputValue(), "1.3 * x - h");
});

test("Back and Forward move through tabs, examples and a lesson's steps", async (t) => {
  const page = await visit(t);
  const seen = [];
  const where = async () => [await verdict(page), await page.locator(".lesson h2").allInnerTexts()];
  for (const move of [
    () => type(page, "Catch at least (t)", "1234"),
    () => tab(page, "What can never be sustained?"),
    () => example(page, "Yellowfin tuna"),
    () => pick(page, "Teach", "1. A stock that can collapse"),
    () => press(page, "Next step"),
  ]) {
    await move();
    seen.push(await where());
  }
  for (const earlier of seen.toReversed().slice(1)) {
    await page.goBack();
    assert.deepEqual(await where(), earlier);
  }
  for (const later of seen.slice(1)) {
    await page.goForward();
    assert.deepEqual(await where(), later);
  }
});

test("a tab keeps its settings while another is open", async (t) => {
  const page = await visit(t, "?preset=tuna&question.horizon=3");
  await tab(page, "Can you do it?");
  await tab(page, "Which states are safe?");
  assert.equal(await box(page, "Horizon (years)").inputValue(), "3");
});
