// Runs the benchmarks natively, then in Chromium, and prints them side by side as a Markdown table.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

import { launch } from "./browser.js";
import { host } from "./host.js";

/** @typedef {{name: string, ms: number, baseline: number | null, memory: number | null}} Timing */

const [target, filter] = process.argv.slice(2);

/** @type {Timing[]} */
const native = String(execFileSync(`${target}/release/leeway-bench`, [filter]))
  .split("\n")
  .filter(Boolean)
  .map((line) => JSON.parse(line));

const site = await host({ folder: `${target}/bench` });
const browser = await launch();

/**
 * Runs one case in a fresh page, so that its memory is its own.
 * @param {string} name
 * @returns {Promise<Timing>}
 */
async function inChromium(name) {
  const page = await browser.newPage();
  await page.goto(site.url);
  const printed = page.waitForEvent("console", { predicate: (line) => line.text().includes(JSON.stringify(name)), timeout: 0 });
  await page.evaluate(`globalThis.benchFilter = () => ${JSON.stringify(name)}; import("./leeway-bench.js").then((bench) => bench.default()).then(() => {})`);
  const timing = JSON.parse((await printed).text());
  await page.close();
  return timing;
}

/** @type {(value: number) => string} */
const short = (value) => Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");
/** @type {(timing: Timing) => string} */
const versus = ({ ms, baseline }) => (baseline ? `${short(baseline)} (${short(baseline / ms)}×)` : "");

console.log(`${cpus()[0].model}, ${cpus().length} cores; Chromium ${browser.version()}; medians in ms\n`);
console.log("| case | Chromium | native | ratio | baseline, Chromium | baseline, native | memory, MB |");
console.log("| --- | --: | --: | --: | --: | --: | --: |");
for (const own of native) {
  const wasm = await inChromium(own.name);
  const cells = [short(wasm.ms), short(own.ms), short(wasm.ms / own.ms), versus(wasm), versus(own), short((wasm.memory ?? 0) / 1e6)];
  console.log(`| ${own.name} | ${cells.join(" | ")} |`);
}
await browser.close();
site.close();
