// Headless Chromium, for tests and benchmarks.

import { chromium } from "playwright-core";

/** Flags that keep the browser from calling home. */
export const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

/** @returns {Promise<import("playwright-core").Browser>} */
export function launch() {
  if (!process.env.CHROMIUM) throw new Error("Set CHROMIUM to the browser's path; the scripts in scripts/ do.");
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: FLAGS });
}
