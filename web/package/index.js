// Loads the engine, from the disk under Node and from the network elsewhere. index.d.ts describes the functions.

/**
 * @typedef {object} Engine
 * @property {(options: object) => Promise<void>} default
 * @property {(source: string) => string} run
 * @property {(source: string) => string} open
 * @property {(source: string) => string} link
 * @property {(key: string, given: string) => string} notFinite
 */

/** @type {Engine} */
const engine = await import(new URL("engine.js", import.meta.url).href);
const wasm = new URL("engine_bg.wasm", import.meta.url);
const isOnDisk = wasm.protocol === "file:";
const module = isOnDisk ? (await import("node:fs/promises")).readFile(wasm) : wasm;
await engine.default({ module_or_path: module });

/** @type {(source: unknown) => string} */
const text = (source) => (typeof source === "string" ? source : JSON.stringify(source ?? null, refuseNaN));

/** JSON would write these as null, which could pass for a key that is left out.
 * @type {(key: string, value: unknown) => unknown} */
function refuseNaN(key, value) {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new Error(engine.notFinite(key, String(value)));
  }
  return value;
}

/** @type {(source: unknown) => unknown} */
export const run = (source) => JSON.parse(engine.run(text(source)));
/** @type {(source: unknown) => unknown} */
export const open = (source) => JSON.parse(engine.open(text(source)));
/** @type {(source: unknown) => string} */
export const link = (source) => engine.link(text(source));
