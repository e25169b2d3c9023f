// Puts the site together from its WebAssembly modules and the files that index.html names.
//
// index.html is written for Trunk, which takes minutes to install. The site needs only a few kinds
// of Trunk's assets, so they are handled here.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { withMessages } from "./messages.js";
import { withoutComments } from "./shrink.js";

/** @typedef {Map<string, Buffer | string>} Files The contents of files, by their paths. */

const LICENCES = ["LICENSE-APACHE", "LICENSE-MIT"];
const STYLE = "style.css";
/** How many hexadecimal digits of the hash a build's name has. */
const NAME_DIGITS = 16;
/** Stands for the build's name in the page until the name is known. */
const UNNAMED = "{{build}}";
/** A `link` or a `script` that is marked for Trunk, with the white space in front of it. */
const ASSET = /(\s*)<(link|script)\s([^>]*\bdata-trunk\b[^>]*)>(?:<\/script>)?/g;

/** @type {(path: string) => Buffer} */
const source = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));

/**
 * Replaces the folder `site` by a site made with the files in the folder `modules`.
 *
 * All but the page and the service worker go in a folder that is named after everything a visitor
 * is sent. So any change makes a new build, and no cache can mix two.
 * @param {string} modules
 * @param {string} site
 * @returns {string} The build's name.
 */
export function assemble(modules, site) {
  const { page, assets } = linkAssets(withMessages(String(source("index.html"))));
  const worker = String(source("web/static/offline.js"));
  const files = new Map([...readFolder(modules), ...assets]);
  const build = nameAfter(new Map([...files, ["../index.html", page], ["../offline.js", worker]]));
  const list = JSON.stringify([...files.keys()].sort());

  rmSync(site, { recursive: true, force: true });
  for (const [path, contents] of files) write(join(site, build, path), contents);
  for (const licence of LICENCES) write(join(site, licence), source(licence));
  write(join(site, "index.html"), page.replaceAll(UNNAMED, build));
  write(join(site, "offline.js"), `const BUILD = "${build}", FILES = ${list};\n${worker}`);
  return build;
}

/**
 * Turns Trunk's tags into ordinary ones, and reads the files that they name.
 * @param {string} html
 * @returns {{page: string, assets: Files}}
 */
function linkAssets(html) {
  /** @type {Files} */
  const assets = new Map();
  const page = html.replace(ASSET, (tag, indent, element, attributes) => {
    /** @type {(name: string) => string} */
    const attribute = (name) => attributes.match(`(?:^|\\s)${name}="([^"]*)"`)?.[1] ?? "";
    const kind = element === "script" ? "script" : attribute("rel");
    // Cargo has built these already.
    if (kind === "rust") return "";

    const path = attribute("href") || attribute("src");
    // The style sheets are joined, to make one small request.
    const name = kind === "css" ? STYLE : basename(path);
    const earlier = assets.get(name);
    const contents = /\.(css|js)$/.test(name) ? withoutComments(String(source(path))) : source(path);
    assets.set(name, earlier ? `${earlier}${contents}` : contents);
    if (earlier) return "";

    const url = `./${UNNAMED}/${name}`;
    switch (kind) {
      case "copy-file":
        return "";
      case "css":
        return `${indent}<link rel="stylesheet" href="${url}" />`;
      case "icon":
        return `${indent}<link rel="icon" href="${url}" />`;
      case "script":
        // Modules and deferred scripts run in the order in which they stand.
        return `${indent}<script ${attribute("type") ? 'type="module"' : "defer"} src="${url}"></script>`;
      default:
        throw new Error(`index.html has an asset that only Trunk knows: ${tag.trim()}`);
    }
  });
  return { page, assets };
}

/**
 * @param {Files} files
 * @returns {string}
 */
function nameAfter(files) {
  /** @type {(contents: Buffer | string) => string} */
  const hash = (contents) => createHash("sha256").update(contents).digest("hex");
  const listing = [...files].map(([path, contents]) => `${path} ${hash(contents)}`).sort();
  return `build-${hash(listing.join("\n")).slice(0, NAME_DIGITS)}`;
}

/**
 * @param {string} folder
 * @returns {Files} Every file in the folder, at any depth.
 */
function readFolder(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return new Map(files.map((path) => [path, readFileSync(join(folder, path))]));
}

/**
 * @param {string} path
 * @param {Buffer | string} contents
 */
function write(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
