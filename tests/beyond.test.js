import assert from "node:assert/strict";
import { test } from "node:test";

import { drag, example, method, settled, tab, type, unfold, verdict, visit } from "./support/site.js";

const summary = (page, index) => page.locator(".results canvas").nth(index).getAttribute("aria-label");

test("a proof brackets the kernel and decides a start", async (t) => {
  const page = await visit(t, "?preset=tuna");
  await page.getByLabel("Prove it").check();
  await settled(page);
  assert.match(await method(page), /proved viable/i);
  await unfold(page, "How large the safe set is");
  assert.match(await page.getByRole("row", { name: "Proved: at least" }).innerText(), /19\d,000/);
  await drag(page, -70, 0);
  await settled(page);
  assert.match(await method(page), /proved not/i);
});

test("the probability falls with the stock, and seeded runs agree", async (t) => {
  const page = await visit(t, "?preset=uncertain-tuna&starts.0.state.0=55000");
  assert.match(await verdict(page), /probability of \d\d%, which is short of 90%/);
  assert.match(await page.locator(".detail").innerText(), /In 400 seeded runs, \d\d% succeeded/);
  await unfold(page, "Solver settings");
  await type(page, "Confidence levels (%)", "50; 80");
  assert.match(await verdict(page), /at least 50%/);
});

test("an age-structured stock shows the risk of falling below Blim", async (t) => {
  const page = await visit(t);
  await tab(page, "How likely is it?");
  await page.getByText("The risk of being below Blim").waitFor();
  assert.match(await verdict(page), /holds for 40 years in \d+% of simulated futures/);
});

test("the time of crisis is counted, or there is no way back", async (t) => {
  const page = await visit(t, "?preset=tuna&starts.0.state.0=21000");
  await tab(page, "How long is the way back?");
  await page.getByText("breaks a threshold for 2 years").waitFor();
  await type(page, "Catch at least (t)", "60000");
  assert.match(await verdict(page), /no way back/);
});

test("the target moves the kernel, and the start moves the frontier", async (t) => {
  const page = await visit(t);
  await example(page, "Yellowfin tuna");
  await tab(page, "What can we sustain?");
  await page.locator(".twins").waitFor();
  await settled(page);
  const [frontier, kernel] = [await summary(page, 0), await summary(page, 1)];
  await page.locator(".large .handle").press("Shift+ArrowUp");
  await settled(page);
  const moved = await summary(page, 1);
  assert.notEqual(moved, kernel);
  assert.equal(await summary(page, 0), frontier);
  await page.locator(".small .handle").press("Shift+ArrowLeft");
  await settled(page);
  assert.notEqual(await summary(page, 0), frontier);
  assert.equal(await summary(page, 1), moved);
});
