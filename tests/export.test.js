import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

import {
  choose, copyLink, download, openDialog, press, type, unfold, verdict, visit,
} from "./support/site.js";

const plot = (...flags) => String(execFileSync(process.env.LEEWAY, ["plot", ...flags]));

test("a figure is saved at a chosen size, in each format", async (t) => {
  const page = await visit(t);
  await openDialog(page, "Export");
  await choose(page, "Size", "One column");
  await type(page, "Height (mm)", "60");
  const svg = String(await download(page, "Save SVG"));
  assert.match(svg, /^<svg [^>]*width="85mm" height="60mm"/);
  assert.match(svg, /rotate\([^>]*>\s*Catch \(t\)/);
  // 85 mm at 300 dots to the inch.
  assert.equal((await download(page, "Save PNG")).readUInt32BE(16), 1004);
  assert.match(String(await download(page, "Save CSV")), /1988[^,]*",0,431\d\.\d+\r\n/);

  await type(page, "Width (mm)", "5");
  await page.locator("dialog[open] [role=alert]", { hasText: "40" }).waitFor();
});

test("the command line writes the same SVG as the page, with a pinned result too", async (t) => {
  for (const preset of ["toothfish", "uncertain-tuna"]) {
    const page = await visit(t, `?preset=${preset}`);
    await press(page, "Pin this result to compare");
    await type(page, "Catch at least (t)", "3300");
    await page.locator(".comparison p", { hasText: /^Pinned: (?!Working)/ }).waitFor();
    await verdict(page);
    const link = await copyLink(page);
    await openDialog(page, "Export");
    assert.equal(String(await download(page, "Save SVG")), plot(link));
    await page.getByRole("combobox", { name: "Chart", exact: true }).selectOption({ index: 1 });
    await choose(page, "Size", "Slide");
    const side = plot(link, "--chart", "2", "--size", "slide");
    assert.equal(String(await download(page, "Save SVG")), side);
  }
});

test("a chart can be read as a table", async (t) => {
  const page = await visit(t);
  await page.locator(".large .enlarge").click();
  await unfold(page, "The chart's numbers");
  await page.getByRole("rowheader", { name: "MSY" }).waitFor();
});

test("the printed report has the answer, the method, tables of inputs and the link", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=3500");
  await openDialog(page, "Export");
  // A browser takes the page as it stands when `beforeprint` returns.
  await page.evaluate(() => {
    globalThis.print = () => {
      dispatchEvent(new Event("beforeprint"));
      globalThis.printed = document.querySelector(".printed").textContent;
    };
  });
  await press(page, "Print a report");
  assert.match(await page.evaluate(() => globalThis.printed), /Why this is exact.*Maturity/);
  assert.match(String(await page.pdf()), /^%PDF/);
  await page.emulateMedia({ media: "print" });
  const words = await page.locator("body").innerText();
  assert.match(words, /3,500 t[^]*Why this is exact[^]*Maturity[^]*\?preset=toothfish/);
  assert.doesNotMatch(words, /thresholds\.|model\.stocks/);
  const atAge = page.locator(".printed table", { hasText: "Maturity" });
  assert.equal(await atAge.locator("tbody tr").count(), 36);
});

test("a first screen that is printed before the rest has loaded says what it lacks", async (t) => {
  const page = await visit(t);
  let arrive;
  const delay = new Promise((resolve) => (arrive = resolve));
  await page.route("**/split_views.wasm", (route) => delay.then(() => route.continue()));
  await page.pdf();
  await page.emulateMedia({ media: "print" });
  await page.getByText("Print again to have them").waitFor();
  arrive();
  await page.waitForFunction(() => {
    dispatchEvent(new Event("beforeprint"));
    return document.querySelector(".printed table");
  });
});
