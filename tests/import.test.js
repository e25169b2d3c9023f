import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { message } from "./support/languages.js";
import { answered, box, choose, copyLink, download, press, tab, type, verdict, visit } from "./support/site.js";

/** A made-up stock over twelve years, as TAF tables. */
function table(value) {
  const rows = Array.from({ length: 12 }, (_, year) => [2001 + year, ...[1, 2, 3].map((age) => value(year, age))].join());
  return ["Year,1,2,3+", ...rows].join("\n");
}

const FILES = {
  "natage.csv": table((year, age) => Math.round((900 + 70 * ((year * 5) % 7)) / age ** 1.5)),
  "fatage.csv": table((_, age) => age / 10),
  "maturity.csv": table((_, age) => (age - 1) / 2),
  "wstock.csv": table((_, age) => age),
  "notes.txt": "Nothing of use.",
};

const R_FILE = readFileSync("tests/files/two-stocks.RData");

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, Object.entries(files).map(([name, contents]) => [name, [...Buffer.from(contents)]]));
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

test("dropped files go through the review to a shared link", async (t) => {
  const page = await visit(t);
  assert.equal(page.workers().length, 1);
  await drop(page, FILES);
  await page.getByText("Missing: natural mortality").waitFor();
  assert.ok(await page.getByRole("button", { name: "Use this stock" }).isDisabled());
  await type(page, "Typed natural mortality", "0,4 0,2 0,2");
  await page.getByRole("img", { name: /Stock and recruitment/ }).waitFor();
  await type(page, "Years to start from", "2003, 2012");
  await press(page, "Use this stock");
  await page.waitForURL(/s=2\./);
  const ours = await verdict(page);
  assert.match(ours, /^From 2012, .* can be caught for ever/);

  const colleague = await visit(t, await copyLink(page));
  assert.equal(await verdict(colleague), ours);
  await choose(colleague, "Starting from", "2003");
  await tab(colleague, "What can never be sustained?");
  await colleague.getByText(/of the 12 observed years/).waitFor();
});

test("a failed or cancelled import changes nothing, and the template can be pasted", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=1000");
  const before = await verdict(page);
  await drop(page, { "natage.csv": "Year,1,2\n2001,5,x" });
  await page.getByText("line 2: “x” is not a number").waitFor();
  const template = String(await download(page, "Download the template"));
  await box(page, "Or paste a table with a row for each age").fill(template);
  await press(page, "Read the table");
  await page.getByText("Age 5 is a plus group").waitFor();
  await press(page, "Cancel");
  assert.equal(await verdict(page), before);
});

test("an R file with two stocks is dropped, and the chosen one reaches its frontier", async (t) => {
  const page = await visit(t);
  await drop(page, { "two-stocks.RData": R_FILE });
  await page.getByText("Choose one of: north, south").waitFor();
  assert.ok(await page.getByRole("button", { name: "Use this stock" }).isDisabled());
  await choose(page, "Stock", "south");
  await page.getByRole("row", { name: /^Mean landings in/ }).waitFor();
  await type(page, "Name of the stock", "Our <b>southern</b> stock");
  await type(page, "Blim (t)", "1234");
  await page.getByText("Blim is 1,234 t (as chosen)").waitFor();
  await press(page, "Use this stock");
  await page.waitForURL(/s=2\./);
  await answered(page);
  assert.match(await verdict(page), /can be caught for ever/);
  assert.match(await page.locator(".verdict").innerText(), /\d+%/);
  assert.equal(await box(page, "Spawning stock at least (t)").inputValue(), "1234");
  assert.match(await page.title(), /Our <b>southern<\/b> stock/);
});

test("files that are cut off, or unpack past the limit, leave the scenario as it was", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=1000");
  const before = await verdict(page);
  // Members of a gzip file may follow one another, so this is small until it is unpacked.
  const bomb = Buffer.concat(Array(100).fill(gzipSync(Buffer.alloc(1_000_000))));
  for (const [files, refusal] of [
    [{ "cut.RData": R_FILE.subarray(0, R_FILE.length / 2) }, /cut off/],
    [{ "Report.sso.gz": bomb }, /larger than the limit/],
  ]) {
    await drop(page, files);
    await page.getByText(refusal).waitFor();
  }
  await press(page, "Cancel");
  assert.equal(await verdict(page), before);
  assert.match(page.url(), /preset=toothfish&yield=1000/);
});

test("the importer's own messages come in the page's language", async (t) => {
  const page = await visit(t, "?lang=es");
  await drop(page, { ...FILES, "natmort.csv": table(() => 0.3) });
  await page.getByText(message("es", "import", "note_no_catch_weights")).waitFor();
  await page.getByRole("textbox", { name: message("es", "review", "review_name") }).waitFor();
});
