import assert from "node:assert/strict";
import { test } from "node:test";

import { box, choose, copyLink, download, drag, press, settled, type, unfold, verdict, visit } from "./support/site.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });

/** What a learner does in each step of each lesson. */
const DEEDS = {
  collapse: [["Catch at least (t)", "51000"], (page) => drag(page, -70, 0)],
  kernel: [["Horizon in steps (none is for ever)", "6"], (page) => drag(page, 0, -180)],
  bargaining: [["Catch at least (t)", "3500"], null],
  limit: [null, null],
  luck: [["Size of the disturbances", "1.6"], (page) => drag(page, 300, 0), null],
  recovery: [null, null],
};

for (const [name, deeds] of Object.entries(DEEDS)) {
  test(`the lesson “${name}” plays to its end`, async (t) => {
    const page = await visit(t, `?lesson=${name}`);
    for (const [index, deed] of deeds.entries()) {
      await page.getByText(`Step ${index + 1} of ${deeds.length}`).waitFor();
      await page.locator(".predict button:not(.term)").first().click();
      await settled(page);
      assert.equal(await page.locator(".explanation").isVisible(), false);
      await (Array.isArray(deed) ? type(page, ...deed) : deed ? deed(page) : press(page, "Show me"));
      await page.locator(".explanation").getByText(/You predicted it|The answer was/).waitFor();
      if (index + 1 < deeds.length) await press(page, "Next step");
    }
    assert.equal(await button(page, "Next step").count(), 0);
  });
}

test("terms open in place, formulas are MathML, and a step has a link", async (t) => {
  const page = await visit(t);
  await choose(page, "Lessons", "1. A stock that can collapse");
  await press(page, "surplus");
  await page.getByText("what a stock adds to itself").waitFor();
  assert.equal(await page.locator("math mfrac").evaluate((fraction) => fraction instanceof MathMLElement), true);
  await press(page, "Next step");
  await (await visit(t, await copyLink(page))).getByText("Step 2 of 2").waitFor();
});

test("a game is played a year at a time, and its link replays it", async (t) => {
  const page = await visit(t, "?preset=manage-tuna");
  await type(page, "Quota (t)", "70000");
  while (!(await verdict(page)).includes("over")) await press(page, "Play this move");
  assert.doesNotMatch(await page.locator(".detail").innerText(), /certain/);
  await page.getByLabel("Reveal the kernel").check();
  await page.getByText(/failure was (then )?certain/).waitFor();
  assert.equal(await verdict(await visit(t, await copyLink(page))), await verdict(page));
});

test("a teacher locks a slider, hides the data and chains two scenarios", async (t) => {
  const page = await visit(t, "?preset=tuna");
  await unfold(page, "Teach with this");
  await choose(page, "Threshold: catch", "Locked");
  await choose(page, "Equations and data", "Hidden");
  await press(page, "Add this scenario as a step");
  await type(page, "What is on show", "First the tuna.");
  await choose(page, "Example", "Yellowfin tuna");
  await unfold(page, "Teach with this");
  await press(page, "Add this scenario as a step");

  const pupil = await visit(t, await copyLink(page));
  assert.equal(await box(pupil, "Catch at least (t)").isEnabled(), true);
  await press(pupil, "Back");
  await pupil.getByText("First the tuna.").waitFor();
  assert.equal(await box(pupil, "Catch at least (t)").isEnabled(), false);
  assert.equal(await box(pupil, "Next x").count(), 0);
});

test("a pinned result lists what has changed, and is drawn", async (t) => {
  const page = await visit(t);
  await press(page, "Pin this result to compare");
  await type(page, "Catch at least (t)", "4400");
  assert.match(await page.getByRole("row", { name: "thresholds.yield" }).innerText(), /3000\s+4400/);
  await page.locator(".large .chart-menu").click();
  assert.match(String(await download(page, "Save CSV")), /Pinned/);
});

test("the projector, the QR code, the embed and the printed report", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=3500");
  const size = () => page.locator(".sentence").evaluate((words) => parseFloat(getComputedStyle(words).fontSize));
  const usual = await size();
  await press(page, "More");
  await page.getByRole("img", { name: "A QR code of the link" }).waitFor();
  await page.getByLabel("Projector").check();
  assert.ok((await size()) > 1.3 * usual);
  const [, source] = (await page.getByLabel("To embed this").inputValue()).match(/src="(.*?)"/);
  const embedded = await visit(t, source);
  assert.match(await verdict(embedded), /3,500 t/);
  assert.equal(await button(embedded, "Copy link").count(), 0);

  await press(page, "Close");
  assert.match(String(await page.pdf()), /^%PDF/);
  await page.emulateMedia({ media: "print" });
  assert.match(await page.locator("body").innerText(), /3,500 t[^]*Why this is exact[^]*thresholds.yield\s+3500[^]*\?preset=toothfish/);
});

test("scenarios are kept by name, and full storage loses nothing", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=3500");
  await press(page, "More");
  await type(page, "Name to keep it under", "Monday");
  await press(page, "Keep");
  await page.goto(page.url().replace("3500", "100"));
  await press(page, "More");
  await page.evaluate(() => (Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }));
  await type(page, "Name to keep it under", "Monday");
  await press(page, "Replace");
  await page.getByText("storage is full or blocked").waitFor();
  await press(page, "Monday");
  await page.getByText("3,500 t a year").waitFor();
});

test("markup stays text in the page and in every export", async (t) => {
  const markup = '=1+1<img src=x onerror="alert(1)"></text><script>';
  const lesson = { title: markup, steps: [{ link: "?preset=tuna", text: markup, formula: markup, options: [markup] }] };
  const keys = ["title", "notes", "labels.x", "units.x", "starts.0.label", "lesson.title"];
  const changes = [`lesson=${encodeURIComponent(JSON.stringify(lesson))}`, ...keys.map((key) => `${key}=${encodeURIComponent(markup)}`)];
  const page = await visit(t, `?preset=tuna&${changes.join("&")}`);
  assert.ok((await verdict(page)).includes(markup));
  await press(page, "Pin this result to compare");
  await page.pdf();
  await page.locator(".large .chart-menu").click();
  const svg = String(await download(page, "Save SVG"));
  assert.ok(svg.includes("&lt;img") && !/<img|<script/.test(svg));
  assert.doesNotMatch(String(await download(page, "Save CSV")), /(^|,)"?=/m);
  assert.equal(await page.locator("body img, body script").count(), 0);
});
