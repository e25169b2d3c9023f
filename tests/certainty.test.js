import assert from "node:assert/strict";
import { test } from "node:test";

import { badge, method, press, type, verdict, visit } from "./support/site.js";

test("a step that is too long is divided with a warning, and one that cannot be gives no answer", async (t) => {
  const page = await visit(t, "?preset=lake&question.grid=24&model.step=5");
  assert.match(await page.locator(".warning").first().innerText(), /taken in \d+ parts/);
  assert.match(await method(page), /^A checked estimate/);

  const unstable = await visit(t, "?preset=lake&question.grid=24&b=100000");
  assert.equal(await verdict(unstable), "This cannot be answered with so long a step.");
  assert.equal(await badge(unstable), "Undecided");
  assert.match((await unstable.locator(".warning").allInnerTexts()).join(" "), /Try a step a thousand times shorter/);
});

test("a probability with no chance in it is all or nothing", async (t) => {
  const page = await visit(t, "?preset=tuna&question=probability&starts.0.state.0=49000");
  assert.match(await verdict(page), /probability of 0%/);
  await type(page, "Tuna (t)", "49500");
  assert.match(await verdict(page), /probability of 100%/);
});

test("a recovery in continuous time is told in time, not in steps", async (t) => {
  const model = {
    kind: "equations",
    step: 0.1,
    states: [{ name: "x", min: 0, max: 1, above: "clamp", rate: "0.1*x*(1 - x) - h" }],
    controls: [{ name: "h", min: 0, max: 0.05 }],
    indicators: [{ name: "catch", expr: "h" }, { name: "stock", expr: "x" }],
  };
  const changes = {
    model,
    starts: [{ label: "today", state: [0.1] }],
    thresholds: { catch: 0.02, stock: 0.4 },
    question: { kind: "recovery", floor: 0, years: 20 },
  };
  const link = Object.entries(changes).map(([key, value]) => `&${key}=${encodeURIComponent(JSON.stringify(value))}`);
  const page = await visit(t, `?preset=tuna${link.join("")}`);
  // Unfished, the stock takes ln 6 / 0.1 = 17.9 years to grow from 0.1 to 0.4.
  assert.match(await verdict(page), /no plan recovers in 2 years: it takes at least 18 years/);
  await press(page, "Use 18 years");
  assert.equal(await badge(page), "18 years");
});
