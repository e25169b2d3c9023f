// In the pseudo-language every letter of the catalogue has an accent. So a word that is still plain
// has bypassed the catalogue, unless it is the scenario's own.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { answered, closeDialog, settled, unfoldAll, visit } from "./support/site.js";

const PSEUDO = "lang=en-XA";
const PLAIN_WORD = /(?<![\p{L}\d_])[A-Za-z]{3,}(?![\p{L}\d_])/gu;
/** The names of file formats are the same in every language. */
const FORMATS = ["SVG", "PNG", "CSV"];

/** Runs in the page: its text and its labels, without what the boxes hold. */
function wordsOfThePage() {
  const texts = [document.title];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    // A path, such as that of a fault, and a formula are not words. Languages name themselves.
    const { parentElement, data } = walker.currentNode;
    if (!parentElement.closest("code, math, select.language")) texts.push(data);
  }
  for (const name of ["aria-label", "aria-valuetext", "title", "placeholder"]) {
    for (const part of document.querySelectorAll(`[${name}]`)) texts.push(part.getAttribute(name));
  }
  return texts.join("\n");
}

/** The names and units that a preset's author chose, which are shown as they are. */
function ownWords(preset) {
  const file = new URL(`../crates/scenario/presets/${preset}.json`, import.meta.url);
  const { model, units = {} } = JSON.parse(readFileSync(file));
  const parts = ["stocks", "states", "controls", "definitions", "indicators"];
  const names = [
    ...parts.flatMap((part) => model[part] ?? []).map(({ name }) => name),
    ...Object.keys(model.parameters ?? {}),
    ...(model.disturbances?.names ?? []),
    ...Object.values(units),
  ];
  return names.join(" ").match(PLAIN_WORD) ?? [];
}

async function assertNoPlainWords(page, allowed, where) {
  const known = new Set([...FORMATS, ...allowed].map((word) => word.toLowerCase()));
  const words = (await page.evaluate(wordsOfThePage)).match(PLAIN_WORD) ?? [];
  const plain = new Set(words.filter((word) => !known.has(word.toLowerCase())));
  assert.deepEqual([...plain], [], where);
}

for (const preset of ["toothfish", "lake"]) {
  test(`every view of ${preset} takes its words from the catalogue`, async (t) => {
    const page = await visit(t, `?preset=${preset}&${PSEUDO}`);
    await answered(page);
    const allowed = ownWords(preset);
    for (const tab of await page.locator(".tabs button").all()) {
      // A tab that cannot apply gives its reason.
      await tab.click({ force: true });
      await settled(page);
      await unfoldAll(page, "main");
      await assertNoPlainWords(page, allowed, await tab.innerText());
    }
    assert.equal(await page.locator("html").getAttribute("lang"), "en-XA");
    await page.waitForURL(new RegExp(`question.*${PSEUDO}|s=.*${PSEUDO}`));
  });
}

test("so do a lesson, the dialogs and a fault", async (t) => {
  const page = await visit(t, `?lesson=collapse&${PSEUDO}`);
  // The lesson opens on the tuna.
  const allowed = ownWords("tuna");
  await assertNoPlainWords(page, allowed, "a prediction");
  await page.locator(".predict .buttons > button").first().click();
  await answered(page);
  await assertNoPlainWords(page, allowed, "a lesson");

  for (const opener of await page.locator(".large .enlarge, [aria-haspopup=dialog]").all()) {
    await opener.click();
    await page.locator("dialog[open] .dialog-body > *").first().waitFor({ state: "attached" });
    await unfoldAll(page, "dialog[open]");
    await assertNoPlainWords(page, allowed, await opener.innerText());
    await closeDialog(page);
  }

  await page.locator(".controls input.number:visible").first().fill("-");
  await page.keyboard.press("Tab");
  await page.locator(".fault").waitFor();
  await assertNoPlainWords(page, allowed, "a fault");
});

test("so does an import, whose words come from its own worker", async (t) => {
  const page = await visit(t, `?preset=toothfish&${PSEUDO}`);
  const allowed = ownWords("toothfish");
  await page.locator(".toolbar .own").click();
  await page.locator(".gallery > button").first().click();
  const area = page.locator("dialog[open] textarea");
  // The template is translated too, and can be read back.
  await area.fill(await area.getAttribute("placeholder"));
  await assertNoPlainWords(page, allowed, "choosing files");
  await page.locator("dialog[open] .primary").click();
  await page.locator(".assignment").first().waitFor();
  await unfoldAll(page, "dialog[open]");
  await assertNoPlainWords(page, allowed, "the review");
});

test("a link that asks for an unknown language says so", async (t) => {
  const page = await visit(t, "?preset=tuna&lang=tlh");
  await page.getByText("Leeway has no language called “tlh”").waitFor();
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
});
