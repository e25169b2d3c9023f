// Loads the engine, from the disk under Node and from the network elsewhere. index.d.ts describes the functions.

/** @typedef {(source: string, options: string) => string} Call */

/**
 * @typedef {object} Engine
 * @property {(options: object) => Promise<void>} default
 * @property {Call} run
 * @property {Call} open
 * @property {Call} link
 * @property {Call} plot
 * @property {(key: string, given: string, lang: string) => string} notFinite
 */

/** @type {Engine} */
const engine = await import(new URL("engine.js", import.meta.url).href);
const wasm = new URL("engine_bg.wasm", import.meta.url);
const isOnDisk = wasm.protocol === "file:";
const module = isOnDisk ? (await import("node:fs/promises")).readFile(wasm) : wasm;
await engine.default({ module_or_path: module });

/** Calls the engine, which takes text.
 * @type {(action: Call, source: unknown, options: unknown) => string} */
function call(action, source, options) {
  // `sources.map(run)` passes an index in place of options.
  /** @type {{ lang?: unknown }} */
  const given = typeof options === "object" && options !== null ? options : {};

  /** JSON would write these as null, which could pass for a key that is left out.
   * @type {(key: string, value: unknown) => unknown} */
  function refuseNaN(key, value) {
    if (typeof value === "number" && !Number.isFinite(value)) {
      throw new Error(engine.notFinite(key, String(value), typeof given.lang === "string" ? given.lang : ""));
    }
    return value;
  }

  const text = typeof source === "string" ? source : JSON.stringify(source ?? null, refuseNaN);
  return action(text, JSON.stringify(given, refuseNaN));
}

/** @type {(source: unknown, options?: unknown) => unknown} */
export const run = (source, options) => JSON.parse(call(engine.run, source, options));
/** @type {(source: unknown, options?: unknown) => unknown} */
export const open = (source, options) => JSON.parse(call(engine.open, source, options));
/** @type {(source: unknown, options?: unknown) => string} */
export const link = (source, options) => call(engine.link, source, options);
/** @type {(source: unknown, options?: unknown) => string} */
export const plot = (source, options) => call(engine.plot, source, options);
