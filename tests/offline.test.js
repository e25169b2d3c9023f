// The service worker, and how a new build reaches someone who has visited before.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { assemble } from "../scripts/lib/assemble.js";
import { DIST, host } from "../scripts/lib/host.js";
import {
  answered, download, example, keptForOffline, pick, verdict, visit,
} from "./support/site.js";

const FIRST_BUILD = readdirSync(DIST).find((name) => name.startsWith("build-"));
/** A lesson's title, and others of the same length that can take its place in a compiled module. */
const [FIRST, SECOND, THIRD] = ["can", "may", "did"].map((verb) => `A stock that ${verb} collapse`);

/** Hosts a copy of the site, and visits it until it is kept for offline use. */
async function returningVisitor(t) {
  const scratch = mkdtempSync(join(tmpdir(), "leeway-"));
  const [folder, modules] = [join(scratch, "site"), join(scratch, "modules")];
  cpSync(DIST, folder, { recursive: true });
  const own = await host({ folder, path: "/course/" });
  t.after(() => {
    own.close();
    rmSync(scratch, { recursive: true });
  });
  const page = await visit(t, own.url, { serviceWorkers: "allow" });
  await keptForOffline(page);

  /** Replaces the hosted site by a build that differs only in the lesson's title. */
  function publish(title, { missing } = {}) {
    cpSync(join(DIST, FIRST_BUILD), modules, { recursive: true });
    for (const name of readdirSync(modules).filter((name) => name.endsWith(".wasm"))) {
      const bytes = readFileSync(join(modules, name), "latin1");
      writeFileSync(join(modules, name), bytes.replaceAll(FIRST, title), "latin1");
    }
    const build = assemble(modules, folder);
    if (missing) rmSync(join(folder, build, missing));
    return build;
  }
  return { page, publish, url: own.url, goOffline: own.close };
}

/** Has the browser look for a new build. Its worker ends up "activated", or else "redundant". */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => (worker.onstatechange = resolve));
    }
    return worker.state;
  });

/** The builds that have a cache. */
async function kept(page) {
  const names = await page.evaluate(() => caches.keys());
  return new Set(names.map((name) => name.split(" ").pop()));
}

/** Loads the page again, and opens the lesson by its title. */
async function openLesson(page, title) {
  await page.reload();
  await answered(page);
  await pick(page, "Teach", `1. ${title}`);
  await page.getByText("Step 1 of").waitFor();
  await answered(page);
}

test("after one visit it works offline, import included", async (t) => {
  const { page, url, goOffline } = await returningVisitor(t);
  goOffline();
  await page.goto(`${url}?preset=tuna`);
  assert.match(await verdict(page), /can be kept for ever/);
  await pick(page, "Your own", "Your own stock");
  const buffer = await download(page, "Download the template");
  const file = { name: "stock.csv", mimeType: "text/csv", buffer };
  await page.locator("dialog input[type=file]").first().setInputFiles(file);
  await page.getByRole("button", { name: "Use this stock" }).waitFor();
});

test("a changed lesson makes a new build, which reaches a returning visitor", async (t) => {
  const { page, publish } = await returningVisitor(t);
  assert.equal(publish(FIRST), FIRST_BUILD);
  assert.notEqual(publish(SECOND), FIRST_BUILD);
  assert.equal(await update(page), "activated");
  await openLesson(page, SECOND);
});

test("an update comes whole or not at all", async (t) => {
  const { page, publish, goOffline } = await returningVisitor(t);
  publish(SECOND, { missing: "importer_bg.wasm" });
  assert.equal(await update(page), "redundant");
  await openLesson(page, FIRST);

  publish(SECOND);
  assert.equal(await update(page), "activated");
  goOffline();
  await openLesson(page, SECOND);
});

test("a failed update leaves no cache, and the next spares an open page's", async (t) => {
  const { page, publish, url } = await returningVisitor(t);
  publish(SECOND, { missing: "importer_bg.wasm" });
  assert.equal(await update(page), "redundant");
  assert.deepEqual(await kept(page), new Set([FIRST_BUILD]));

  // A browser that is closed during an update has no chance to clean up.
  await page.evaluate((name) => caches.open(name), `leeway ${url} build-interrupted`);
  const third = publish(THIRD);
  assert.equal(await update(page), "activated");
  assert.deepEqual(await kept(page), new Set([FIRST_BUILD, third]));

  // This needs parts of the first build, which the host no longer has.
  await example(page, "Lake eutrophication");
  await answered(page);
  assert.match(await verdict(page), /can be kept for ever/);
});

test("only the build last in use is kept with a new one, even after going back", async (t) => {
  const { page, publish } = await returningVisitor(t);
  let previous = FIRST_BUILD;
  for (const title of [SECOND, FIRST, THIRD]) {
    const build = publish(title);
    assert.equal(await update(page), "activated");
    assert.deepEqual(await kept(page), new Set([previous, build]));
    previous = build;
  }
});
