import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { DIST, host } from "../scripts/lib/host.js";
import { box, choose, site, type, verdict, visit } from "./support/site.js";

const tab = (page, name) => page.getByRole("button", { name }).click();

test("the first screen works on 600 kB, and the rest comes once when it is needed", async (t) => {
  const fetched = [];
  const own = await host({ onServe: (file) => fetched.push(file) });
  const context = await site.browser.newContext({ serviceWorkers: "block" });
  t.after(() => Promise.all([context.close(), own.close()]));
  const page = await context.newPage();
  await page.goto(own.url);
  await type(page, "Catch at least (t)", "1234");
  assert.match(await verdict(page), /1,230 t a year/);
  const bytes = fetched.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  assert.ok(fetched.every((file) => file.startsWith(DIST)) && bytes < 600_000, `${bytes} bytes`);

  for (const name of ["How do we recover?", "Which states are safe?"]) {
    await tab(page, name);
    assert.notEqual(await verdict(page), "");
  }
  const parts = fetched.flatMap((file) => file.match(/(page_bg|split_\w+|importer_bg)\.wasm$/)?.[1] ?? []);
  assert.deepEqual(parts.sort(), ["page_bg", "split_solvers", "split_views"]);
});

test("a part that does not arrive is named, loses nothing and can be tried again", async (t) => {
  const page = await visit(t, "?preset=toothfish&yield=1234");
  await page.context().route("**/split_*.wasm", (route) => route.abort());
  await tab(page, "How do we recover?");
  await page.getByRole("alert").filter({ hasText: "could not be loaded" }).waitFor();
  await page.context().unroute("**/split_*.wasm");
  await page.getByRole("button", { name: "Try again" }).click();
  assert.equal(await box(page, "Catch at least (t)").inputValue(), "1234");
  assert.match(await verdict(page), /no recovery is needed/);
  page.faults = page.faults.filter((fault) => !/Failed to (fetch|load)/.test(fault));
});

test("a page that was left open finds the rest when the network has gone", async (t) => {
  const own = await host({});
  const context = await site.browser.newContext();
  t.after(() => Promise.all([context.close(), own.close()]));
  const page = await context.newPage();
  await page.goto(own.url);
  await page.evaluate(() => new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = () => resolve())));
  own.close();
  await choose(page, "Example", "Lake eutrophication");
  assert.match(await verdict(page), /can be kept for ever/);
});
