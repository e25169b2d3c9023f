import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { DIST, host } from "../scripts/lib/host.js";
import { TAGS } from "./support/languages.js";
import { answered, box, example, keptForOffline, tab, type, verdict, visit } from "./support/site.js";

const FIRST_DOWNLOAD = 600_000;

const compressedSize = (files) =>
  files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);

test("the first screen works on 600 kB, and the rest comes once when it is needed", async (t) => {
  const fetched = [];
  const own = await host({ onServe: (file) => fetched.push(file) });
  t.after(own.close);
  const page = await visit(t, own.url);
  await type(page, "Catch at least (t)", "1234");
  assert.match(await verdict(page), /1,230 t a year/);
  assert.ok(fetched.every((file) => file.startsWith(DIST)));
  assert.ok(compressedSize(fetched) < FIRST_DOWNLOAD, `${compressedSize(fetched)} bytes`);

  for (const [name, answer] of [
    ["What can never be sustained?", /^Some stocks can hold/],
    ["Which states are safe?", /the stock is safe/],
  ]) {
    await tab(page, name);
    await answered(page);
    assert.match(await verdict(page), answer);
  }
  const parts = fetched.flatMap((file) => file.match(/(page_bg|split_\w+|importer_bg)\.wasm$/)?.[1] ?? []);
  assert.deepEqual(parts.sort(), ["page_bg", "split_solvers", "split_views"]);
});

for (const tag of TAGS) {
  test(`the first screen in ${tag} is within 600 kB, with no other language`, async (t) => {
    const fetched = [];
    const own = await host({ onServe: (file) => fetched.push(file) });
    t.after(own.close);
    await answered(await visit(t, own.url, { locale: tag }));
    const translations = fetched.flatMap((file) => file.match(/([\w-]+)\.txt$/)?.[1] ?? []);
    assert.deepEqual(translations, tag === "en" ? [] : [tag]);
    assert.ok(compressedSize(fetched) < FIRST_DOWNLOAD, `${compressedSize(fetched)} bytes`);
  });
}

test("a part that does not arrive is named, loses nothing and can be tried again", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=1234");
  await page.context().route("**/split_*.wasm", (route) => route.abort());
  await tab(page, "Which states are safe?");
  await page.getByRole("alert").filter({ hasText: "could not be loaded" }).waitFor();
  await page.context().unroute("**/split_*.wasm");
  await page.getByRole("button", { name: "Try again" }).click();
  assert.equal(await box(page, "Catch at least (t)").inputValue(), "1234");
  assert.match(await verdict(page), /the stock is safe/);
  page.faults = page.faults.filter((fault) => !/Failed to (fetch|load)/.test(fault));
});

test("a page that was left open finds the rest when the network has gone", async (t) => {
  const own = await host({});
  t.after(own.close);
  const page = await visit(t, own.url, { serviceWorkers: "allow" });
  await keptForOffline(page);
  own.close();
  await example(page, "Lake eutrophication");
  await answered(page);
  assert.match(await verdict(page), /can be kept for ever/);
});

test("a page that cannot start says so, in the catalogue's words", async (t) => {
  const page = await visit(t);
  const description = await page.locator("meta[name=description]").getAttribute("content");
  assert.match(description, /^Which catch/);
  await page.context().route("**/page_bg.wasm", (route) => route.abort());
  await page.reload();
  await page.getByText(/^Leeway could not start\..* \(TypeError: .+\)$/).waitFor();
  page.faults = page.faults.filter((fault) => !/Failed to load/.test(fault));
});
