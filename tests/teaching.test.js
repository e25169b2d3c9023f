import assert from "node:assert/strict";
import { test } from "node:test";

import {
  badge, box, choose, closeDialog, copyLink, download, drag, example, openDialog, pick, press,
  settled, tab, type, unfold, verdict, visit,
} from "./support/site.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const predict = (page) => page.locator(".predict .buttons > button").first().click();
const inCard = (label, text) => (page) => type(page.locator(".lesson"), label, text);
const showMe = (page) => press(page, "Show me");

async function playToTheEnd(page, controls = page) {
  await type(controls, "Quota (t)", "70000");
  while (await button(controls, "Play this move").isEnabled()) {
    await press(controls, "Play this move");
    await settled(page);
  }
}

/** What a learner does in each step of each lesson. */
const DEEDS = {
  collapse: [inCard("Catch at least (t)", "51000"), (page) => drag(page, -70, 0)],
  kernel: [inCard("Horizon (years)", "6"), (page) => drag(page, 0, -400)],
  bargaining: [inCard("Catch at least (t)", "3500"), showMe],
  limit: [inCard("Recruits (thousands)", "1400000"), showMe],
  luck: [
    inCard("Size of the disturbances", "1.6"),
    (page) => drag(page, 300, 0),
    (page) => playToTheEnd(page, page.locator(".lesson")),
  ],
  recovery: [inCard("Time allowed (years)", "13"), inCard("Least catch in any year", "500")],
  rule: [showMe, inCard("Catch at least (t)", "45000")],
};

for (const [name, deeds] of Object.entries(DEEDS)) {
  test(`the lesson “${name}” plays to its end`, async (t) => {
    const page = await visit(t, `?lesson=${name}`);
    for (const [index, deed] of deeds.entries()) {
      await page.getByText(`Step ${index + 1} of ${deeds.length}`).waitFor();
      assert.match(await verdict(page), /^Make your prediction first/);
      assert.equal(await page.locator(".badge, .detail:visible, .small canvas:visible").count(), 0);
      await predict(page);
      await page.locator(".pointed input[type=range]").first().waitFor();
      assert.notEqual(await badge(page), "");
      assert.equal(await page.locator(".explanation").count(), 0);
      await deed(page);
      await page.locator(".explanation").getByText(/You predicted it|The answer was/).waitFor();
      if (index + 1 < deeds.length) await press(page, "Next step");
    }
    assert.equal(await button(page, "Next step").count(), 0);
  });
}

test("Reset starts a step afresh, for the next group", async (t) => {
  const page = await visit(t, "?lesson=collapse");
  await predict(page);
  await showMe(page);
  await page.locator(".predict .right", { hasText: "50,000" }).waitFor();
  await press(page, "Reset");
  assert.match(await verdict(page), /^Make your prediction first/);
  assert.equal(await box(page, "Catch at least (t)").inputValue(), "40000");
});

test("changing tab completes no task, and neither does coming back", async (t) => {
  for (const link of ["recovery", "luck&step=2", "kernel", "limit"]) {
    const page = await visit(t, `?lesson=${link}`);
    await predict(page);
    const own = await page.locator(".tabs [aria-current]").innerText();
    for (const other of await page.locator(".tabs button:not([aria-disabled])").allInnerTexts()) {
      for (const name of [other, own]) {
        await tab(page, name.split("\n")[0]);
        await settled(page);
        assert.equal(await page.locator(".explanation").count(), 0, `${link}: ${other}`);
      }
    }
  }
});

test("terms open, formulas are MathML, and a step has a short link", async (t) => {
  const page = await visit(t);
  await pick(page, "Teach", "1. A stock that can collapse");
  await press(page.locator(".lesson"), "surplus");
  await page.getByText("what a stock adds to itself").waitFor();
  assert.ok(await page.locator("math mfrac").evaluate((part) => part instanceof MathMLElement));
  await press(page, "Next step");
  const link = await copyLink(page);
  assert.match(link, /\?lesson=collapse&step=2$/);
  await (await visit(t, link)).getByText("Step 2 of 2").waitFor();
});

test("a lesson's link sets the view, for its later steps too", async (t) => {
  const page = await visit(t, '?lesson=collapse&view.projector=true&view.hidden=["tabs"]');
  await press(page, "Next step");
  await page.getByText("Step 2 of 2").waitFor();
  assert.equal(await page.locator("html.projector").count(), 1);
  assert.equal(await page.locator(".tabs").isVisible(), false);
});

test("a game has a goal, reveals the kernel at its end, and its link replays it", async (t) => {
  const page = await visit(t, "?preset=manage-tuna");
  const kernel = page.locator(".large .label-term", { hasText: "Kernel" });
  assert.equal(await kernel.count(), 0);
  await playToTheEnd(page);
  assert.match(await page.locator(".results").innerText(), /caught [\d,]+ t of a possible [\d,]+ t/);
  await kernel.waitFor();
  assert.equal(await verdict(await visit(t, await copyLink(page))), await verdict(page));
});

test("a teacher's two steps fit a QR code, and open at the first, with its locks", async (t) => {
  const page = await visit(t, "?preset=tuna&view.projector=true");
  await openDialog(page, "Teach");
  await unfold(page, "Hide or lock controls");
  await choose(page, "Threshold: catch", "Locked");
  await choose(page, "Equations and data", "Hidden");
  await unfold(page, "Write your own lesson");
  await press(page, "Add this scenario as a step");
  await type(page, "Opening words", "First the tuna. It is fished every year.");
  await type(page, "Task", "Drag the point out of the blue.");
  await closeDialog(page);
  await example(page, "Toothfish (stand-in)");
  await openDialog(page, "Teach");
  await press(page, "Add this scenario as a step");
  await type(page, "Opening words", "Now a fish that grows slowly.");
  await closeDialog(page);

  const link = await copyLink(page);
  assert.ok(link.length < 450, `${link.length} characters`);
  await openDialog(page, "Share");
  await page.getByRole("img", { name: "A QR code of the link" }).waitFor();

  const pupil = await visit(t, link);
  await pupil.getByText("First the tuna.").waitFor();
  assert.equal(await box(pupil, "Catch at least (t)").isEnabled(), false);
  assert.equal(await pupil.locator("summary:visible", { hasText: "Equations" }).count(), 0);
  await press(pupil, "Next step");
  await pupil.getByText("Now a fish that grows slowly.").waitFor();
  assert.equal(await box(pupil, "Catch at least (t)").isEnabled(), true);
  assert.equal(await pupil.locator("html.projector").count(), 0);
});

test("a pinned result is compared in words, is drawn, and travels in the link", async (t) => {
  const author = await visit(t);
  await press(author, "Pin this result to compare");
  await type(author, "Catch at least (t)", "4400");
  const page = await visit(t, await copyLink(author));
  await page.locator(".comparison p", { hasText: /^Pinned: .*3,000 t a year/ }).waitFor();
  const row = page.locator(".comparison tbody tr");
  assert.match(await row.innerText(), /^Catch at least\s+3,000 t\s+4,400 t$/);
  await openDialog(page, "Export");
  assert.match(String(await download(page, "Save CSV")), /Pinned/);
  await closeDialog(page);
  await press(page, "Unpin");
  await page.waitForURL(/\?preset=toothfish&yield=4400$/);
});

test("the projector has larger type, and an embedded page no toolbar", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=3500");
  const size = () =>
    page.locator(".sentence").evaluate((words) => parseFloat(getComputedStyle(words).fontSize));
  const usual = await size();
  await openDialog(page, "Teach");
  await page.getByLabel("Projector").check();
  assert.ok((await size()) > 1.3 * usual);
  await closeDialog(page);
  await openDialog(page, "Share");
  await unfold(page, "To embed this");
  const [, source] = (await box(page, "To embed this in a page").inputValue()).match(/src="(.*?)"/);
  const embedded = await visit(t, source);
  assert.match(await verdict(embedded), /3,500 t/);
  assert.equal(await button(embedded, "Share").count(), 0);
});

test("scenarios are kept by name, with a warning, and full storage loses nothing", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=3500");
  assert.match(await (await openDialog(page, "Export")).innerText(), /Safari clears .* seven days/);
  await type(page, "Name to keep it under", "Monday");
  await press(page, "Keep");
  await page.goto(page.url().replace("3500", "100"));
  await openDialog(page, "Your own");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await type(page, "Name to keep it under", "Monday");
  await press(page, "Replace");
  await page.getByText("storage is full or blocked").waitFor();
  await press(page, "Monday");
  await page.getByText("3,500 t a year").waitFor();
});

test("markup stays text in the page and in every export", async (t) => {
  const markup = '=1+1<img src=x onerror="alert(1)"></text><script>';
  const step = { link: "?preset=tuna", text: markup, formula: markup, options: [markup] };
  const keys = ["title", "notes", "labels.x", "units.x", "starts.0.label", "lesson.title"];
  const changes = [
    `lesson=${encodeURIComponent(JSON.stringify({ title: markup, steps: [step] }))}`,
    ...keys.map((key) => `${key}=${encodeURIComponent(markup)}`),
  ];
  const page = await visit(t, `?preset=tuna&${changes.join("&")}`);
  await predict(page);
  assert.ok((await verdict(page)).includes(markup));
  await press(page, "Pin this result to compare");
  await page.pdf();
  await openDialog(page, "Export");
  const svg = String(await download(page, "Save SVG"));
  assert.ok(svg.includes("&lt;img") && !/<img|<script/.test(svg));
  assert.doesNotMatch(String(await download(page, "Save CSV")), /(^|,)"?=/m);
  assert.equal(await page.locator("body img, body script").count(), 0);
});
