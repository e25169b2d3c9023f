import assert from "node:assert/strict";
import { test } from "node:test";

import {
  PHONE, answered, assertInSight, box, choose, copyLink, drag, press, settled, tab, type, unfold,
  verdict, visit,
} from "./support/site.js";

const SMALL = "question=rules&question.years=40&question.keep=20&question.runs=200";
const RULES = [
  { label: "Plan", fbar: 0.2, trigger: 100000 },
  { label: "Quota", catch: 40000 },
];

const linkTo = (rules, more = "") =>
  `?preset=northern-hake&${SMALL}&uncertainty.recruitment.sigma=0.4` +
  `&question.rules=${encodeURIComponent(JSON.stringify(rules))}${more}`;

const F = "Fishing mortality, F";
const valueOf = async (page, label) => Number(await page.getByRole("textbox", { name: label }).inputValue());
const rows = (page) => page.locator(".fares").first().locator("tbody tr");
const table = async (page) => (await settled(page), rows(page).allInnerTexts());

test("dragging the corner changes the rule, the verdict and the link, which opens the same", async (t) => {
  const page = await visit(t, linkTo(RULES));
  await answered(page);
  await assertInSight(page, ".verdict", ".large", ".small .chart", ".controls .slider");
  const [before, [plan, quota], address] = [await verdict(page), await table(page), page.url()];
  await drag(page, 40, -240);
  assert.notEqual(await verdict(page), before);
  assert.ok((await valueOf(page, F)) > 0.2 && (await valueOf(page, /^Trigger/)) > 100000);
  const after = await table(page);
  assert.notEqual(after[0], plan);
  assert.equal(after[1], quota, "the other rule meets the same futures");
  await page.waitForFunction((old) => location.href !== old, address);

  const reopened = await visit(t, await copyLink(page));
  assert.equal(await verdict(reopened), await verdict(page));
  assert.deepEqual(await table(reopened), after);
  await press(page, "Undo");
  assert.equal(await verdict(page), before);
});

test("the keys move the corner, and at the left edge there is no trigger", async (t) => {
  const page = await visit(t, linkTo(RULES));
  const corner = page.getByRole("button", { name: /^The rule.s corner/ });
  await corner.press("ArrowDown");
  assert.ok((await valueOf(page, F)) < 0.2);
  await drag(page, -300, 0);
  assert.equal(await page.getByRole("textbox", { name: /^Trigger/ }).inputValue(), "");
  await choose(page, "Rule", "Quota");
  await corner.press("ArrowUp");
  assert.ok((await valueOf(page, /^Catch each year/)) > 40000);
});

test("a bad rule has its message at its row, and the others are still answered", async (t) => {
  const page = await visit(t, linkTo(RULES));
  const [, quota] = await table(page);
  await type(page, F, "-1");
  await settled(page);
  assert.equal(await page.locator(".rule-list li").first().locator(".fault").count(), 1);
  assert.equal(await rows(page).first().locator(".fault").count(), 1);
  assert.equal((await table(page))[1], quota);
  await type(page, F, "0.2");
  await answered(page);
});

test("rules are added, renamed and removed", async (t) => {
  const page = await visit(t, linkTo(RULES));
  await press(page, "Add an ICES rule");
  await answered(page);
  assert.equal(await valueOf(page, /^Most change/), 20);
  await type(page, "Name of rule 3", "<b>Ours</b>");
  assert.match(await verdict(page), /<b>Ours<\/b>/);
  await press(page, "Remove rule 1");
  await settled(page);
  const names = await rows(page).locator("th").allInnerTexts();
  assert.deepEqual(names.slice(0, 2).map((name) => name.trim()), ["Quota", "<b>Ours</b>"]);
  assert.match(await verdict(page), /Ours/);
});

test("the best rule is found, tried in fresh futures, and kept", async (t) => {
  const page = await visit(t, linkTo(RULES));
  await press(page, "Find the best rule");
  await answered(page);
  assert.match(await page.locator(".tuned").innerText(), /\d%/);
  assert.equal(await rows(page).filter({ hasText: "in fresh futures" }).count(), 1);
  await press(page, "Keep this rule");
  await answered(page);
  assert.equal(await page.locator(".rule-list li").count(), 3);
  assert.equal(await page.locator(".rule-list li.focus input").getAttribute("aria-label"), "Name of rule 3");
  assert.equal(await rows(page).filter({ hasText: "in fresh futures" }).count(), 0);
});

test("with no uncertainty the tab opens, and offers the usual as illustrative", async (t) => {
  const page = await visit(t, "?preset=northern-hake");
  await tab(page, "Will our rule work?");
  await answered(page);
  await press(page, "Add the usual uncertainty (illustrative)");
  await answered(page);
  assert.match(await page.locator(".caption").innerText(), /uncertainty is illustrative/);
  await unfold(page, /^Uncertainty/);
  await type(page, "Advice error, cv", "0.1");
  await press(page, "ICES conventions");
  assert.equal(await box(page, "Advice error, cv").inputValue(), "0.212");
});

test("a missing Blim is said to be, and a made-up limit is not called Blim", async (t) => {
  const without = await visit(t, linkTo(RULES, "&ssb="));
  await answered(without);
  assert.match(await without.locator(".below").innerText(), /There is no Blim/);
  const madeUp = await visit(t, linkTo(RULES, "&ssb=90000&illustrative.ssb=90000"));
  assert.doesNotMatch(await madeUp.locator(".results").innerText(), /Blim/);
});

test("a teacher can lock the rule, or only its trigger", async (t) => {
  const locked = await visit(t, linkTo(RULES, '&view.locked=["rule"]'));
  await drag(locked, 40, -40);
  assert.equal(await valueOf(locked, F), 0.2);
  const partly = await visit(t, linkTo(RULES, '&view.locked=["question.rules[0].trigger"]'));
  await drag(partly, 40, -40);
  assert.ok((await valueOf(partly, F)) > 0.2);
  assert.equal(await valueOf(partly, /^Trigger/), 100000);
});

test("on a phone a tap moves the corner, and the tables fit", async (t) => {
  const page = await visit(t, linkTo(RULES, "&lang=fr"), PHONE);
  await assertInSight(page, ".verdict", ".large", ".controls .slider");
  const before = await table(page);
  await page.locator(".large .plot").tap({ position: { x: 250, y: 110 } });
  assert.notDeepEqual(await table(page), before);
  const overflows = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
  assert.equal(await page.locator("html, .below .scroll").evaluateAll(overflows), 0);
});
