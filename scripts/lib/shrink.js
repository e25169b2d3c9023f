// Takes out of the site's files what no browser needs, to keep the first download small.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A comment that has its lines to itself, or the white space that begins a line. */
const UNNEEDED = /^\s*\/\*(?:(?!\*\/)[^])*\*\/[ \t]*$|^\s*\/\/.*$|^\s+/gm;
/** wasm-bindgen ends the name of each import with a hash, which does not compress. */
const HASH_DIGITS = 16;
const HASHED_IMPORT = /\b__wb\w*_([0-9a-f]{16})\b/g;
const HASH = /(?<=_)[0-9a-f]{16}/g;
/** The bytes of a module's magic number and version, and the id of a custom section. */
const HEADER_BYTES = 8;
const CUSTOM = 0;
const UNNEEDED_SECTIONS = ["name", "producers"];

/** @type {(script: string) => string} */
export const withoutComments = (script) => script.replace(UNNEEDED, "").replace(/\n+/g, "\n");

/**
 * Rewrites the modules in a folder, and the scripts that load them.
 * @param {string} folder
 */
export function shrinkModules(folder) {
  // In Latin-1 every byte is a character, so a module can be searched as text.
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const paths = names.filter((name) => /\.(js|wasm)$/.test(name)).map((name) => join(folder, name));
  const files = new Map(paths.map((path) => [path, readFileSync(path, "latin1")]));

  // Each hash becomes a number of the same length, so nothing in a module moves.
  /** @type {Map<string, string>} */
  const numbers = new Map();
  for (const [path, text] of files) {
    if (!path.endsWith(".js")) continue;
    for (const [, hash = ""] of text.matchAll(HASHED_IMPORT)) {
      if (!numbers.has(hash)) numbers.set(hash, String(numbers.size).padStart(HASH_DIGITS, "0"));
    }
  }
  for (const [path, text] of files) {
    const bytes = Buffer.from(text.replace(HASH, (hash) => numbers.get(hash) ?? hash), "latin1");
    writeFileSync(path, path.endsWith(".js") ? withoutComments(String(bytes)) : withoutNames(bytes));
  }
}

/**
 * @param {Buffer} module
 * @returns {Buffer} The module without the sections that only a debugger reads.
 */
function withoutNames(module) {
  const kept = [module.subarray(0, HEADER_BYTES)];
  for (let start = HEADER_BYTES; start < module.length; ) {
    const [size, contents] = readNumber(module, start + 1);
    const [length, name] = readNumber(module, contents);
    const isCustom = module[start] === CUSTOM;
    if (!isCustom || !UNNEEDED_SECTIONS.includes(module.toString("latin1", name, name + length))) {
      kept.push(module.subarray(start, contents + size));
    }
    start = contents + size;
  }
  return Buffer.concat(kept);
}

/**
 * Reads a LEB128 number: seven bits to a byte, lowest first, with the top bit set on all but the last.
 * @param {Buffer} bytes
 * @param {number} start
 * @returns {[number, number]} The number, and the position after it.
 */
function readNumber(bytes, start) {
  let number = 0;
  for (let at = start; ; at++) {
    const byte = bytes[at] ?? 0;
    number += (byte & 0x7f) * 2 ** (7 * (at - start));
    if (byte < 0x80) return [number, at + 1];
  }
}
