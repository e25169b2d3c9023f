// The built site under a sub-path, and a visitor to it. Any console error, request to another
// origin or NaN on show fails the test.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before } from "node:test";

import { launch } from "../../scripts/lib/browser.js";
import { host } from "../../scripts/lib/host.js";

/** Leeway writes a NaN as "undefined". Rust's and JavaScript's own formatting write "NaN". */
const NOT_A_NUMBER = /.{0,40}([Uu]ndefined|NaN).{0,40}/g;
/** The sentences that use the word on purpose. */
const ABOUT_AN_EXPRESSION = /an expression (is|becomes) undefined/gi;

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const site = {};

before(async () => {
  Object.assign(site, await host({ path: "/some/sub-path/" }), { browser: await launch() });
});

after(async () => {
  await site.browser.close();
  site.close();
});

/** Opens a link, or the part of one after the address, in a new browser context. */
export async function visit(t, link = "", options = {}) {
  const context = await site.browser.newContext({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const url = link.startsWith("http") ? link : site.url + link;
  const page = await context.newPage();
  page.faults = [];
  const isFault = (message) => ["error", "warning"].includes(message.type()) && !message.text().includes("blocked by Playwright");
  page.on("console", (message) => isFault(message) && page.faults.push(message.text()));
  page.on("pageerror", (error) => page.faults.push(String(error)));
  const isOwn = (request) => request.url().includes(new URL(url).origin);
  context.on("request", (request) => isOwn(request) || page.faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(page.faults, []);
  });
  await page.goto(url);
  await settled(page);
  return page;
}

/** Waits until the page has answered the scenario on show, or refused it. */
export async function settled(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const idle = page.locator("body:not(:has(.fetching)) main:not([data-state=working])");
  await idle.waitFor({ timeout: 60_000 });
  const words = (await page.evaluate(wordsOnShow)).replace(ABOUT_AN_EXPRESSION, "");
  assert.deepEqual(words.match(NOT_A_NUMBER) ?? [], [], "the page shows a NaN");
}

/** Runs in the page: its text, folded or not, with what is in its boxes and said of its charts. */
function wordsOnShow() {
  const boxes = [...document.querySelectorAll("input, textarea")].map((box) => box.value);
  const labels = [...document.querySelectorAll("[aria-label]")].map((part) => part.ariaLabel);
  return [document.body.textContent, ...boxes, ...labels].join("\n");
}

/** Waits for an answer. A refusal, a link that was not understood or a missing part fails. */
export async function answered(page) {
  await settled(page);
  const problems = "main:not([data-state=current]) .sentence, .notice.problem, [role=alert]";
  assert.deepEqual(await page.locator(problems).allTextContents(), [], "the page shows an error");
}

/** Waits until the service worker has kept the whole site. */
export const keptForOffline = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

export async function verdict(page) {
  await settled(page);
  return page.locator(".sentence").innerText();
}

export const box = (page, label) => page.getByRole("textbox", { name: label, exact: true });

export async function type(page, label, text) {
  await box(page, label).fill(text);
  await box(page, label).press("Tab");
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export const choose = (page, name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });

export const unfold = (page, title) => page.locator("summary", { hasText: title }).first().click();

/** Opens the folded sections that follow a selector, and those inside them. */
export async function unfoldAll(page, within) {
  const folded = page.locator(`${within} details:not([open])`);
  while (await folded.count()) {
    await folded.evaluateAll((all) => all.forEach((details) => (details.open = true)));
    await settled(page);
  }
}

export const tab = (page, name) => page.locator(".tabs").getByRole("button", { name }).click();

export const badge = async (page) => (await settled(page), page.locator(".badge").innerText());

/** Opens the dialog of a button, and waits for what it holds. */
export async function openDialog(page, name) {
  await press(page, name);
  const dialog = page.locator("dialog[open]");
  await dialog.locator(".dialog-body > :not(.fetching)").first().waitFor({ state: "attached" });
  return dialog;
}

export async function closeDialog(page) {
  await page.locator("dialog[open] > .dialog-head > button").click();
  await page.locator("dialog[open]").waitFor({ state: "detached" });
}

/** Presses the card with this title in the dialog of a button. */
export async function pick(page, name, title) {
  const dialog = await openDialog(page, name);
  await dialog.locator(".gallery > button", { has: page.getByText(title, { exact: true }) }).click();
}

export const example = (page, title) => pick(page, "Examples", title);

/** What "How do we know?" says. */
export async function method(page) {
  await settled(page);
  const words = await (await openDialog(page, "How do we know?")).locator(".dialog-body").innerText();
  await closeDialog(page);
  return words;
}

export async function copyLink(page) {
  await openDialog(page, "Share");
  await press(page, "Copy link");
  await page.getByText("Link copied").waitFor();
  await closeDialog(page);
  return page.evaluate(() => navigator.clipboard.readText());
}

/** How many pixels of an element's height are on the screen, and under nothing else. */
export const heightInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    let rows = 0;
    for (let y = Math.ceil(top); y < bottom; y++) {
      rows += element.contains(document.elementFromPoint((left + right) / 2, y));
    }
    return rows;
  });

export async function assertInSight(page, ...selectors) {
  for (const selector of selectors) {
    const part = page.locator(selector).first();
    const { height } = await part.boundingBox();
    assert.ok((await heightInSight(part)) >= height - 2, `${selector} is not wholly in sight`);
  }
}

/** Drags the large chart's handle by some pixels. */
export async function drag(page, across, down) {
  const { x, y, width, height } = await page.locator(".large .handle").first().boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 12 });
  await page.mouse.up();
}

export async function paste(page, label, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await box(page, label).press("ControlOrMeta+v");
}

/** The contents of the file that a button saves. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFile(await file.path());
}
