// Measures the built page: its first download, its first chart, how it follows a slider, and its memory.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { launch } from "./browser.js";
import { DIST, host } from "./host.js";

/** An hour of moving a slider once a second. */
const MOVES = 3600;

const [site, browser] = await Promise.all([host({}), launch()]);
/** @type {(values: number[]) => number} */
const median = (values) => Math.round(values.sort((a, b) => a - b)[values.length >> 1]);

/** Runs in every page before it loads: notes long tasks, the solver's pictures, the first chart and each memory. */
function spy() {
  const seen = { longest: 0, chart: 0, pictured: () => {}, memories: /** @type {WebAssembly.Memory[]} */ ([]) };
  Object.assign(globalThis, { seen });
  new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (seen.longest = Math.max(seen.longest, duration)))).observe({ type: "longtask" });
  const { stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.stroke = function () {
    seen.chart ||= performance.now();
    Reflect.apply(stroke, this, []);
  };
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...given) => {
    const made = await instantiate(...given);
    seen.memories.push(/** @type {WebAssembly.Memory} */ (made.instance.exports.memory));
    return made;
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
  seen.longest = 0;
  for (let move = 0; move < moves; move++) {
    const started = performance.now();
    slider.value = String(from + (from + 40 > Number(slider.max) ? -1 : 1) * (1 + (move % 30)));
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => ((seen.pictured = resolve), setTimeout(resolve, 5000)));
    times.push(performance.now() - started);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
  return { times, longest: seen.longest };
}

/** @param {string} link */
async function open(link) {
  const page = await (await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" })).newPage();
  /** @type {Set<string>} */
  const files = new Set();
  page.on("request", (request) => files.add(new URL(request.url()).pathname.replace(/\/$/, "/index.html")));
  await page.addInitScript(spy);
  await page.goto(site.url + link);
  await page.locator("main[data-state=current] canvas").first().waitFor();
  return { page, files };
}

const firsts = [];
for (let visit = 0; visit < 5; visit++) {
  const { page, files } = await open("");
  firsts.push(Number(await page.evaluate("seen.chart")));
  if (visit === 0) {
    const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(DIST + file), { level: 9 }).length, 0);
    console.log(`\nFirst download: ${Math.round(bytes / 1000)} kB gzipped.`);
  }
  await page.close();
}
console.log(`First chart: ${median(firsts)} ms.\n\n| preset | slider to first picture | longest task over 50 ms |\n| --- | --: | --: |`);
for (const preset of String(readFileSync("crates/scenario/tests/frozen/presets.txt")).match(/^\S+/gm) ?? []) {
  const { page } = await open(`?preset=${preset}${preset === "manage-tuna" ? "&question.reveal=true" : ""}`);
  const { times, longest } = await page.evaluate(slide, { moves: 11, pause: 30 });
  console.log(`| ${preset} | ${median(times)} | ${longest || "none"} |`);
  await page.close();
}

console.log("\n| slider moves on the tuna | page's WebAssembly, MB | JavaScript heap, MB | elements |\n| --: | --: | --: | --: |");
const { page } = await open("?preset=tuna");
const tools = await page.context().newCDPSession(page);
for (let part = 1; part <= 3; part++) {
  await page.evaluate(slide, { moves: MOVES / 3, pause: 0 });
  await tools.send("HeapProfiler.collectGarbage");
  const sizes = [Number(await page.evaluate("seen.memories[0].buffer.byteLength")), (await tools.send("Runtime.getHeapUsage")).usedSize];
  const { nodes } = await tools.send("Memory.getDOMCounters");
  console.log(`| ${(part * MOVES) / 3} | ${sizes.map((bytes) => (bytes / 1e6).toFixed(1)).join(" | ")} | ${nodes} |`);
}
await browser.close();
site.close();
