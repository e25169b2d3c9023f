import assert from "node:assert/strict";
import { test } from "node:test";

import { box, choose, copyLink, download, press, tab, type, verdict, visit } from "./support/site.js";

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

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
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
