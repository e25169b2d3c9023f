// Choosing a language, and fetching its translation.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { DIST, host } from "../scripts/lib/host.js";
import { languageOf, message } from "./support/languages.js";
import { answered, keptForOffline, settled, site, verdict, visit } from "./support/site.js";

const BUILD = join(DIST, readdirSync(DIST).find((name) => name.startsWith("build-")));
const LINK = "?preset=toothfish&yield=1234";
/** The link's catch in the verdict, which comes from the solver's worker. */
const [IN_ENGLISH, TRANSLATED] = [/1,230/, /1\u202f230/];

/** Chooses from the menu, wherever the layout has put it, and waits for the page to open again. */
async function chooseLanguage(page, tag) {
  const menu = page.locator("select.language").first();
  await Promise.all([page.waitForEvent("load"), menu.selectOption(tag, { force: true })]);
  await answered(page);
}

test("the page takes the first of the browser's languages that it has", async (t) => {
  const page = await visit(t, LINK, { locale: "es-CL" });
  assert.equal(await languageOf(page), "es");
  assert.match(await verdict(page), TRANSLATED);
  for (const [languages, tag] of [
    [["de", "fr-CA", "es"], "fr"],
    [["en-GB", "fr"], "en"],
    [["de"], "en"],
  ]) {
    await page.addInitScript((value) => {
      Object.defineProperty(navigator, "languages", { value, configurable: true });
    }, languages);
    await page.reload();
    await answered(page);
    assert.equal(await languageOf(page), tag);
  }
});

test("the menu keeps the scenario and is remembered, and a link overrides it", async (t) => {
  const page = await visit(t, LINK, { locale: "es-PE" });
  await chooseLanguage(page, "fr");
  assert.equal(await languageOf(page), "fr");
  assert.match(page.url(), /yield=1234.*&lang=fr$/);
  assert.match(await verdict(page), TRANSLATED);

  for (const [link, tag] of [["", "fr"], ["?lang=en", "en"], ["?lang=es-CL", "es"], ["", "fr"]]) {
    await page.goto(site.url + link);
    await answered(page);
    assert.equal(await languageOf(page), tag);
  }
});

test("the menu works where storage is refused", async (t) => {
  const page = await visit(t, LINK, { locale: "fr" });
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Refused", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await page.reload();
  await answered(page);
  await chooseLanguage(page, "en");
  assert.match(await verdict(page), IN_ENGLISH);
});

test("a translation that is missing, cut or another's leaves the page in English", async (t) => {
  const page = await visit(t, `${LINK}&lang=es`);
  const [spanish, french] = ["es", "fr"].map((tag) => readFileSync(join(BUILD, `${tag}.txt`)));
  for (const answer of [
    (route) => route.abort(),
    (route) => route.fulfill({ body: spanish.subarray(0, -1) }),
    (route) => route.fulfill({ body: french }),
  ]) {
    await page.route("**/es.txt", answer, { times: 1 });
    await page.reload();
    await page.getByText(message("es", "shell", "shell_no_translation")).waitFor();
    assert.match(await verdict(page), IN_ENGLISH);
    assert.equal(await languageOf(page), "en");
  }
  page.faults = page.faults.filter((fault) => !/Failed to load/.test(fault));
});

test("the translation does not wait for the program, and the wait is translated", async (t) => {
  const page = await visit(t, "?lang=fr");
  const program = new Promise((resolve) => page.route("**/page_bg.wasm", resolve));
  await Promise.all([page.waitForRequest("**/fr.txt"), page.reload()]);
  await page.getByText(message("fr", "shell", "shell_loading")).waitFor();
  await (await program).abort();
  await page.getByText(message("fr", "shell", "shell_failed")).waitFor();
  page.faults = page.faults.filter((fault) => !/Failed to load/.test(fault));
});

test("no module of the page holds a translation", () => {
  const words = Buffer.from(message("es", "formats", "quantity_cpue"));
  assert.ok(readFileSync(join(BUILD, "es.txt")).includes(words));
  for (const name of readdirSync(BUILD).filter((name) => name.endsWith(".wasm"))) {
    assert.ok(!readFileSync(join(BUILD, name)).includes(words), name);
  }
});

test("the rest of a translation comes with the other views, and can be tried again", async (t) => {
  const page = await visit(t, `${LINK}&lang=es`);
  const later = message("es", "review", "review_accept");
  assert.ok(!readFileSync(join(BUILD, "es.txt")).includes(later));
  assert.ok(readFileSync(join(BUILD, "es-rest.txt")).includes(later));
  await page.context().route("**/es-rest.txt", (route) => route.abort());
  await page.locator(".tabs button").nth(1).click();
  await page.getByText(message("es", "page", "page_not_loaded")).first().waitFor();
  await page.context().unroute("**/es-rest.txt");
  await page.getByRole("button", { name: message("es", "page", "button_try_again") }).first().click();
  await answered(page);
  assert.doesNotMatch(await page.locator("main").innerText(), /\b(the|safe|start)\b/);
  page.faults = page.faults.filter((fault) => !/Failed to (fetch|load)/.test(fault));
});

test("after a visit in English, every language works offline", async (t) => {
  const own = await host({});
  t.after(own.close);
  const page = await visit(t, own.url + LINK, { serviceWorkers: "allow" });
  await keptForOffline(page);
  own.close();
  for (const tag of ["es", "fr"]) {
    await chooseLanguage(page, tag);
    assert.equal(await languageOf(page), tag);
    assert.match(await verdict(page), TRANSLATED);
  }
});

test("the importer's worker reads and answers in the language", async (t) => {
  const page = await visit(t, "?lang=fr");
  const headers = message("fr", "review", "import_template_headers").replaceAll(",", ";");
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "stock.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, `${headers}\n1;1000;0,3;0;0,2;0,3;0,1\n2;650;0,2;1;0,7;0,8;1\n`);
  const role = message("fr", "review", "role_natural_mortality");
  await page.locator("dialog[open]").getByText(role).first().waitFor({ state: "attached" });
  await settled(page);
});
