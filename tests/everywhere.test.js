import assert from "node:assert/strict";
import { cp, mkdtemp, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import axe from "axe-core";

import { DIST, host } from "../scripts/lib/host.js";
import { download, press, settled, site, unfold, verdict, visit } from "./support/site.js";

const VIEWS = [
  "toothfish", "toothfish&question=reference-points", "toothfish&question=recovery", "toothfish&question=probability",
  "biscay-anchovy", "biscay-anchovy&question=kernel", "anchovy-hake", "uncertain-tuna", "tuna&question=crisis", "manage-tuna",
  "tuna&question=frontier&question.of=catch&question.against=stock&lesson.name=collapse",
];

async function violations(page) {
  await settled(page);
  await page.evaluate(axe.source);
  const found = await page.evaluate("axe.run({ preload: false })");
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`);
}

for (const [index, view] of VIEWS.entries()) {
  test(`${view} is accessible, and fits a phone`, async (t) => {
    const page = await visit(t, `?preset=${view}`, { colorScheme: index % 2 ? "dark" : "light" });
    await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open ||= !details.textContent.includes("at age"))));
    await page.setViewportSize({ width: 390, height: 844 });
    assert.deepEqual(await violations(page), []);
    assert.ok((await page.evaluate("document.documentElement.scrollWidth")) <= 390);
  });
}

test("the dialogs and the tables of data are accessible", async (t) => {
  const page = await visit(t, "?preset=biscay-anchovy");
  await unfold(page, "Starts and data at age");
  assert.deepEqual(await violations(page), []);
  for (const name of ["More", "Your own stock", "table and downloads"]) {
    await page.getByRole("button", { name }).first().click();
    assert.deepEqual(await violations(page), []);
    await page.keyboard.press("Escape");
  }
});

test("after one visit it works offline, import included, and an update comes whole", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "leeway-"));
  await cp(DIST, folder, { recursive: true });
  const own = await host({ folder, path: "/course/" });
  const context = await site.browser.newContext();
  t.after(() => Promise.all([context.close(), own.close(), rm(folder, { recursive: true })]));
  const page = await context.newPage();
  await page.goto(own.url);
  await page.evaluate(() => new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = () => resolve())));

  // A new build whose files have not all arrived must not replace the old one.
  const build = (await readdir(folder)).find((name) => name.startsWith("build-"));
  for (const file of ["index.html", "offline.js"]) {
    await writeFile(join(folder, file), String(await readFile(join(folder, file))).replaceAll(build, "build-next"));
  }
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
  });
  assert.equal(outcome, "redundant");

  own.close();
  await page.goto(`${own.url}?preset=tuna`);
  assert.match(await verdict(page), /can be kept for ever/);
  await press(page, "Your own stock");
  const buffer = await download(page, "Download the template");
  await page.locator("dialog input[type=file]").first().setInputFiles({ name: "stock.csv", mimeType: "text/csv", buffer });
  await page.getByRole("button", { name: "Use this stock" }).waitFor();
});
