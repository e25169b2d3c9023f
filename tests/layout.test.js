import assert from "node:assert/strict";
import { test } from "node:test";

import {
  PHONE, assertInSight, box, closeDialog, drag, example, heightInSight, openDialog, press, settled,
  unfold, verdict, visit,
} from "./support/site.js";

const LESSONS = { collapse: 2, kernel: 2, bargaining: 2, limit: 2, luck: 3, recovery: 2 };

test("the first screen says what Leeway is, invites a drag, and folds the rest", async (t) => {
  const page = await visit(t);
  await assertInSight(page, ".tagline", ".verdict", ".large", ".small", ".controls .slider");
  assert.equal(await page.locator(".controls details[open]").count(), 0);
  assert.equal(await page.locator(".inviting .handle").getAttribute("data-invitation"), "Drag me");
  await drag(page, 10, 10);
  assert.equal(await page.locator(".inviting").count(), 0);
  assert.match(await (await openDialog(page, "Help")).innerText(), /Drag the black point/);
  await press(page, "Start the first lesson");
  await page.getByText("Step 1 of 2").waitFor();
});

test("terms open their definitions in the answer, the controls and the chart", async (t) => {
  const page = await visit(t, "?preset=toothfish&question=reference-points");
  const before = await verdict(page);
  for (const [part, term, meaning] of [
    [".large", "MSY", /maximum sustainable yield/],
    [".controls", "Spawning stock", /old enough to breed/],
    [".below", "F0.1", /cautious level of fishing/],
    [".sentence", "spawning stock", /old enough to breed/],
  ]) {
    await page.locator(part).getByRole("button", { name: term, exact: true }).first().click();
    assert.match(await page.locator(".definition").innerText(), meaning);
    await assertInSight(page, ".definition");
  }
  await page.keyboard.press("Escape");
  assert.equal(await verdict(page), before);
  assert.equal(await page.locator(".definition").count(), 0);
});

test("the gallery has a line on each example and lesson", async (t) => {
  const page = await visit(t);
  const lines = await (await openDialog(page, "Examples")).locator(".gallery span").allInnerTexts();
  assert.ok(lines.length >= 24 && new Set(lines).size === lines.length && !lines.includes(""));
  await closeDialog(page);
  await example(page, "Lake eutrophication");
  await page.locator(".scenario", { hasText: "Lake eutrophication" }).waitFor();
});

test("any chart enlarges, and its point can still be moved", async (t) => {
  const page = await visit(t);
  const before = await verdict(page);
  await page.locator(".small .plot").first().click();
  assert.ok((await page.locator("dialog[open] .plot").boundingBox()).width > 1000);
  await closeDialog(page);
  await page.locator(".large .enlarge").click();
  await page.locator("dialog[open] .handle").press("ArrowUp");
  await closeDialog(page);
  assert.notEqual(await verdict(page), before);
});

test("the header and every tab fit a laptop in the longest language", async (t) => {
  const page = await visit(t, "?lang=fr");
  assert.ok(await page.locator(".tabs").evaluate((tabs) => tabs.scrollWidth <= tabs.clientWidth));
  await assertInSight(page, ".tabs button:last-child", ".large");
  assert.ok((await page.locator("main").boundingBox()).y < 125);
});

for (const language of ["en", "es", "fr"]) {
  test(`on a phone the header is one row, and the answer stays in view (${language})`, async (t) => {
    const page = await visit(t, `?lang=${language}`, PHONE);
    const buttons = page.locator(".toolbar > button:visible, .toolbar > fieldset > button:visible");
    const boxes = await Promise.all((await buttons.all()).map((button) => button.boundingBox()));
    assert.equal(boxes.length, 5);
    assert.ok(boxes.every(({ x, y, width }) => y < 15 && x + width <= 390));
    await assertInSight(page, ".verdict", ".large", ".controls .slider");

    await page.locator(".controls summary").last().scrollIntoViewIfNeeded();
    await page.evaluate(() => scrollBy(0, 300));
    await assertInSight(page, ".verdict", ".large");
  });
}

test("the rest of a phone's header is behind one button", async (t) => {
  const page = await visit(t, "", PHONE);
  await press(page, "More");
  await assertInSight(page, ".own", ".history", ".language");
});

for (const [name, steps] of Object.entries(LESSONS)) {
  test(`the lesson “${name}” fits a projector and a phone`, async (t) => {
    for (let step = 1; step <= steps; step++) {
      // French is the longest of the languages.
      const link = `?lesson=${name}&step=${step}&lang=fr`;
      const projector = await visit(t, `${link}&view.projector=true`);
      const phone = await visit(t, link, PHONE);
      for (const page of [projector, phone]) {
        await page.locator(".predict .buttons > button").first().click();
        await settled(page);
        await assertInSight(page, ".verdict", ".large", ".lesson input[type=range]");
      }
      assert.ok((await heightInSight(projector.locator(".large .plot"))) >= 380, link);
      await Promise.all([projector.close(), phone.close()]);
    }
  });
}

test("equations and data are edited with the answer and the chart in sight", async (t) => {
  for (const [preset, section, label] of [
    ["lake", "Equations", "Rate of P"],
    ["toothfish", "Starts and data at age", "Maturity, age 30"],
  ]) {
    const page = await visit(t, `?preset=${preset}`);
    await unfold(page, section);
    await box(page, label).focus();
    assert.ok((await heightInSight(box(page, label))) > 20);
    await assertInSight(page, ".verdict", ".large");
  }
});

test("a phone held sideways has the controls beside the chart", async (t) => {
  const page = await visit(t, "", { ...PHONE, viewport: { width: 640, height: 360 } });
  await page.locator("main").evaluate((main) => main.scrollIntoView());
  await assertInSight(page, ".verdict", ".large", ".controls .slider");
});

test("on a small phone a lesson's next step shows from its top", async (t) => {
  const page = await visit(t, "?lesson=collapse", { ...PHONE, viewport: { width: 360, height: 640 } });
  await page.locator(".predict .buttons > button").first().click();
  await press(page, "Next step");
  await page.getByText("Step 2 of 2").waitFor();
  await assertInSight(page, ".lesson-head", ".predict p");
});
