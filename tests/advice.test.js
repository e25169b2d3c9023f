import assert from "node:assert/strict";
import { test } from "node:test";

import { choose, copyLink, drag, method, press, tab, type, unfold, verdict, visit } from "./support/site.js";

test("reference points, with thresholds that no stock can hold", async (t) => {
  const page = await visit(t);
  await tab(page, "What can never be sustained?");
  assert.match(await verdict(page), /^Some stocks can hold .* above 93,900 t, or the catch above 4,320 t a year/);
  assert.match(await page.getByRole("row", { name: /^MSY/ }).innerText(), /26,700\s+4,320/);
  await drag(page, 250, -80);
  const dragged = await verdict(page);
  assert.match(dragged, /No stock, however large/);
  assert.equal(await verdict(await visit(t, await copyLink(page))), dragged);
});

test("the anchovy tables, and a stock that the advice fails", async (t) => {
  const page = await visit(t, "?preset=biscay-anchovy");
  assert.match(await verdict(page), /^The usual advice is not safe/);
  assert.match(await page.getByRole("row", { name: "The usual advice is safe" }).innerText(), /no\s+yes\s+yes\s+yes\s+no\s+no\s+no$/);
  await press(page, "Add the stock that the advice fails as a start");
  assert.match(await page.getByRole("row", { name: "the counterexample" }).innerText(), /21,000\s+no\s+none\s+none/);
  await unfold(page, "Biology and fishing");
  await type(page, "Recruits (thousands)", "1400000");
  assert.match(await verdict(page), /can be followed for ever/);
});

test("a plane through an age model's kernel", async (t) => {
  const page = await visit(t, "?preset=biscay-anchovy");
  await tab(page, "Which states are safe?");
  assert.match(await verdict(page), /^From “an example stock”, the stock is safe/);
  assert.match(await method(page), /0\.016 × N1 \+ 0\.028 × N2/);
  await drag(page, -220, 150);
  assert.match(await verdict(page), /^From the chosen point, the stock is not safe/);
  await unfold(page, "Chart");
  await page.getByLabel("Two single ages").check();
  await type(page, "Cautious kernel: share of the recruits", "0.95");
  await unfold(page, "How large the safe set is");
  await page.getByRole("row", { name: "With 95% of the recruits" }).waitFor();
});

test("an impossible recovery offers a possible one, whose frontier plays", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=4000&question=recovery");
  assert.match(await verdict(page), /no recovery is needed/);
  await choose(page, "Starting from", "2006");
  assert.match(await verdict(page), /no plan recovers in 20 years: the spawning stock cannot be kept to the floor/);
  await page.getByRole("button", { name: /^Use a floor of/ }).click();
  assert.match(await verdict(page), /Catching 1,590 t a year brings it back in 20 years/);
  await page.getByText("a total shortfall of 48,100 t").waitFor();
  await page.getByText(/best schedule found falls short by 44,700 t/).waitFor();
  await press(page, "Play");
  await page.waitForFunction(() => document.querySelector("input[aria-label='Frontier after (years)']").value === "5");
});
