import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

import { box, choose, example, type, unfold, verdict, visit } from "./support/site.js";

const PRESETS = new URL("../crates/scenario/presets/", import.meta.url);

test("the browser and the command line give the same reports, to the last bit", async (t) => {
  const page = await visit(t);
  for (const name of readdirSync(PRESETS)) {
    const input = readFileSync(new URL(name, PRESETS));
    const { kind, ...native } = JSON.parse(execFileSync(process.env.LEEWAY, ["run", "-"], { input, maxBuffer: 1e8 }));
    const inBrowser = await page.evaluate(
      ([url, scenario]) =>
        new Promise((resolve) => {
          const worker = new Worker(url, { name: "page", type: "module" });
          worker.postMessage(null);
          worker.onmessage = ({ data }) => {
            if (data === "Ready") worker.postMessage({ id: 1, scenario });
            const plain = (_, value) => (value instanceof Map ? Object.fromEntries(value) : (value ?? null));
            if (data.Done) resolve(JSON.stringify(data.Done[1].Ok, plain));
          };
        }),
      [page.workers()[0].url(), String(input)],
    );
    assert.deepEqual(JSON.parse(inBrowser)[kind], JSON.parse(JSON.stringify(native)), name);
  }
});

test("a crashed worker is restarted with a message", async (t) => {
  const page = await visit(t);
  await page.workers()[0].evaluate(() => setTimeout(() => { throw new Error("crash"); }));
  await page.getByText("was restarted").waitFor();
  await type(page, "Catch at least (t)", "1234");
  assert.match(await verdict(page), /1,230 t a year/);
  page.faults = page.faults.filter((fault) => !fault.includes("crash"));
});

test("long work shows progress, and a later request replaces it", async (t) => {
  const page = await visit(t, "?preset=toothfish&question.points=2000&question.against=profit&question.tolerance=1e-7&model.cost=0");
  await box(page, "Catch at least (t)").waitFor();
  await unfold(page, "Biology and fishing");
  await unfold(page, /^Fishing/);
  await choose(page, "Recruitment", "Ricker");
  await type(page, "Cost of a unit of effort", "20000");
  await page.getByRole("progressbar").waitFor();
  await example(page, "Late spawner (illustrative)");
  assert.match(await verdict(page), /^From “overfished”/);
});
