// Measures the built page: its first download, its first chart, how it follows a slider, and its memory.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { launch } from "./browser.js";
import { host } from "./host.js";

/** An hour of moving a slider once a second. */
const MOVES = 3600;
/** Questions that no preset opens on. */
const OTHER_VIEWS = [
  "toothfish&question=kernel", "toothfish&question=recovery", "toothfish&question=probability&question.horizon=40",
  "anchovy-hake&question=frontier", "anchovy-hake&question=probability", "anchovy-hake&question=crisis", "tuna&question=frontier",
];
/** Harvest rules under uncertainty, for a stock of few ages and one of many. */
const UNCERTAIN = "question=rules&uncertainty.recruitment.sigma=0.5&uncertainty.advice.cv=0.212&uncertainty.advice.phi=0.423";
const RULES = ["saithe", `northern-hake&${UNCERTAIN}`, `toothfish&${UNCERTAIN}`];

/** @type {string[]} */
const served = [];
const [site, browser] = await Promise.all([host({ onServe: (file) => served.push(file) }), launch()]);
/** @type {(values: number[]) => number} */
const median = (values) => Math.round(values.sort((a, b) => a - b)[values.length >> 1]);

/** Runs in every page before it loads: notes long tasks, the solver's pictures and the first chart. */
function spy() {
  const seen = { tasks: /** @type {PerformanceEntry[]} */ ([]), chart: 0, pictured: () => {} };
  Object.assign(globalThis, { seen });
  new PerformanceObserver((list) => seen.tasks.push(...list.getEntries())).observe({ type: "longtask" });
  const { stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.stroke = function () {
    seen.chart ||= performance.now();
    Reflect.apply(stroke, this, []);
  };
  globalThis.Worker = class extends Worker {
    latest = 0;
    constructor(/** @type {string | URL} */ url, /** @type {WorkerOptions=} */ options) {
      super(url, options);
      this.addEventListener("message", ({ data }) => (data.Draft ?? data.Done)?.[0] === this.latest && setTimeout(seen.pictured));
    }
    postMessage(/** @type {{id: number}} */ request) {
      this.latest = request.id;
      super.postMessage(request);
    }
  };
}

/**
 * Runs in the page: moves the last slider of the model, each time to a new place, and times each first picture.
 * @param {{moves: number, pause: number}} options
 */
async function slide({ moves, pause }) {
  const seen = Reflect.get(globalThis, "seen");
  const slider = /** @type {HTMLInputElement} */ ([...document.querySelectorAll(".controls input[type=range]")].pop());
  const [from, times] = [Number(slider.value), /** @type {number[]} */ ([])];
  const began = performance.now();
  for (let move = 0; move < moves; move++) {
    const started = performance.now();
    slider.value = String(from + (from + 40 > Number(slider.max) ? -1 : 1) * (1 + (move % 30)));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => ((seen.pictured = resolve), setTimeout(resolve, 5000)));
    times.push(performance.now() - started);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
  slider.value = String(from);
  // Tasks of the page's loading can be reported late.
  const tasks = /** @type {PerformanceEntry[]} */ (seen.tasks).filter((task) => task.startTime >= began);
  return { times, longest: Math.max(0, ...tasks.map((task) => task.duration)) };
}

/**
 * Drags the corner of a harvest rule, each time to a new place, and times each first picture.
 * @param {import("playwright-core").Page} page
 */
async function dragCorner(page) {
  const corner = await page.locator(".large .handle").boundingBox();
  if (!corner) throw new Error("the rule has no corner");
  const [x, y] = [corner.x + corner.width / 2, corner.y + corner.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(() => {
    const seen = Reflect.get(globalThis, "seen");
    const time = (/** @type {Event} */ event) => {
      seen.time = new Promise((resolve) => (seen.pictured = () => resolve(performance.now() - event.timeStamp)));
    };
    addEventListener("pointermove", time, { capture: true });
  });
  const times = [];
  for (let move = 1; move <= 15; move++) {
    await page.mouse.move(x + 4 * move, y - 3 * move);
    times.push(Number(await page.evaluate("seen.time")));
    await page.waitForTimeout(30);
  }
  await page.mouse.up();
  return times;
}

/** @param {string} link */
async function open(link) {
  const page = await (await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" })).newPage();
  await page.addInitScript(spy);
  await page.goto(site.url + link);
  await page.locator("main[data-state=current] canvas").first().waitFor();
  return page;
}

/**
 * Brings the model's sliders onto the page, if it has any.
 * @param {import("playwright-core").Page} page
 */
async function unfoldModel(page) {
  const section = page.locator("details", { hasText: /^(Biology and fishing|Parameters)/ });
  if ((await section.count()) === 0) return;
  await section.locator("> summary").click();
  // Each of several stocks is folded again.
  const first = section.locator("input[type=range], details > summary").first();
  await first.waitFor();
  if ((await section.locator("input[type=range]").count()) === 0) await first.click();
  await section.locator("input[type=range]").first().waitFor();
}

/** The kilobytes that have been served since this was last asked, gzipped. */
const download = () => Math.round(served.splice(0).reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000);

const firsts = [];
for (let visit = 0; visit < 5; visit++) {
  const page = await open("");
  firsts.push(Number(await page.evaluate("seen.chart")));
  if (visit === 0) console.log(`\nFirst download: ${download()} kB gzipped.`);
  await page.close();
}
console.log(`First chart: ${median(firsts)} ms.\n\n| link | download, kB | slider to first picture | longest task over 50 ms |\n| --- | --: | --: | --: |`);
const presets = String(readFileSync("crates/scenario/tests/frozen/presets.txt")).match(/^\S+/gm) ?? [];
for (const preset of [...presets.map((name) => (name === "manage-tuna" ? `${name}&question.reveal=true` : name)), ...OTHER_VIEWS]) {
  download();
  const page = await open(`?preset=${preset}`);
  const size = download();
  await unfoldModel(page);
  const { times, longest } = await page.evaluate(slide, { moves: 15, pause: 30 });
  console.log(`| ${preset} | ${size} | ${median(times)} | ${longest || "none"} |`);
  await page.close();
}

console.log("\n| harvest rules | drag of the corner to first picture (target 50) | slowest |\n| --- | --: | --: |");
for (const preset of RULES) {
  const page = await open(`?preset=${preset}`);
  const times = await dragCorner(page);
  console.log(`| ${preset.split("&")[0]} | ${median(times)} | ${Math.round(Math.max(...times))} |`);
  await page.close();
}

console.log("\n| slider moves on the tuna | page's WebAssembly, MB | solver's WebAssembly, MB | JavaScript heap, MB | elements |\n| --: | --: | --: | --: | --: |");
const page = await open("?preset=tuna");
await unfoldModel(page);
const tools = await page.context().newCDPSession(page);
for (let part = 1; part <= 3; part++) {
  await page.evaluate(slide, { moves: MOVES / 3, pause: 0 });
  await tools.send("HeapProfiler.collectGarbage");
  const memory = async (/** @type {string} */ glue) => (await import(glue)).initSync().memory.buffer.byteLength;
  const [solver] = page.workers();
  const glue = new URL("page.js", solver.url()).href;
  const sizes = [await page.evaluate(memory, glue), await solver.evaluate(memory, glue), (await tools.send("Runtime.getHeapUsage")).usedSize];
  const { nodes } = await tools.send("Memory.getDOMCounters");
  console.log(`| ${(part * MOVES) / 3} | ${sizes.map((bytes) => (bytes / 1e6).toFixed(1)).join(" | ")} | ${nodes} |`);
}
await browser.close();
site.close();
