import assert from "node:assert/strict";
import { test } from "node:test";

import { box, choose, copyLink, drag, example, press, settled, type, unfold, verdict, visit } from "./support/site.js";

async function row(page, name) {
  await unfold(page, "How large the safe set is");
  return page.getByRole("row", { name }).innerText();
}

test("a typed model shows its kernel and reopens from its link", async (t) => {
  const page = await visit(t);
  await example(page, "Your own equations");
  await press(page, "Add parameter");
  await type(page, "Name of parameter 3", "γ");
  await type(page, "Next x", "1.25 × x − h − γγ");
  assert.match(await verdict(page), /at character 16, in “1.25 × x − h − ▸γγ”: unknown name “γγ”; did you mean “γ”/);
  await type(page, "Next x", "1.25 × x − h − γ");
  await press(page, "Add state");
  await type(page, "Next x2", "x2 / 2");
  const typed = await verdict(page);
  assert.match(typed, /every threshold can be kept for ever/);
  // The surplus 0.25x − 1 covers the catch of 10 from x = 44 up to the top at 120.
  assert.match(await row(page, /^Kernel/), /^Kernel\s+76\s/);
  await page.getByText("The upper edge of the chart cuts the kernel").waitFor();

  const reopened = await visit(t, await copyLink(page));
  assert.equal(await verdict(reopened), typed);
  assert.equal(await box(reopened, "Next x").inputValue(), "1.25 × x − h − γ");
});

test("a dragged start gets a verdict, and overlays get areas", async (t) => {
  const page = await visit(t, "?preset=anchovy-hake");
  assert.match(await verdict(page), /can be kept for ever, whatever the disturbances/);
  await drag(page, 200, -200);
  assert.match(await verdict(page), /cannot be kept for ever\. Whatever is done, the worst disturbances break one within/);
  await unfold(page, "Compare with other");
  await page.getByLabel("Whole rectangle").check();
  assert.match(await row(page, /Whole rectangle/), /82(\.\d)?%$/);
});

test("the policies differ, the shrinking plays, and the chart zooms and pans", async (t) => {
  const page = await visit(t, "?preset=anchovy-hake");
  await unfold(page, "The run on the chart");
  await choose(page, "Disturbances", "Worst case");
  await choose(page, "Policy", "Constant");
  await page.getByText(/In the run shown, .* within/).waitFor();
  await choose(page, "Policy", "Most catch");
  await page.getByText("The run shown keeps every threshold for 30 years").waitFor();

  await unfold(page, "Solver settings");
  await press(page, "Play");
  await page.waitForURL(/view\.replay=1/);
  await page.getByRole("button", { name: "Play" }).waitFor();

  await press(page, "Zoom in");
  const zoomed = await copyLink(page);
  assert.match(zoomed, /view\.zoom=/);
  await page.mouse.move(500, 300);
  await page.mouse.down();
  await page.mouse.move(420, 360, { steps: 4 });
  await page.mouse.up();
  await page.waitForURL((url) => url.href !== zoomed && url.href.includes("zoom") && !url.href.includes("starts"));
});

test("a pasted series becomes the disturbances", async (t) => {
  const page = await visit(t, "?preset=anchovy-hake");
  await unfold(page, "Observations");
  await type(page, "Observed series", "1\t2e7\t400000\t0.5\t0.2\n2\t20914888.3\t580480\t\t");
  await press(page, "Use the observed disturbances");
  await unfold(page, "Equations");
  await settled(page);
  assert.equal(await page.getByRole("textbox", { name: "Possible values" }).inputValue(), "0; 0\n1; -0.1");
});
