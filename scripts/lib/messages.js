// Puts the catalogue's messages into index.html, which is shown before any Rust can run.

import { readFileSync, readdirSync } from "node:fs";

const LOCALES = new URL("../../crates/catalogue/locales/", import.meta.url);

/** `{{shell_loading}}` in the page. */
const PLACEHOLDER = /\{\{(\w+)\}\}/g;
/** A Fluent message with no placeable in it, and no indented line to continue it. */
const PLAIN_MESSAGE = /^(\w+) *= *([^\s{}][^\r\n{}]*)$(?![\r\n]+ +\S)/gm;
const ANY_MESSAGE = /^(\w+) *=/gm;

/** @type {(text: string) => string} */
const escaped = (text) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/** @returns {Record<string, string>} The text of each language's shell.ftl, by its tag. */
function readShells() {
  const tags = readdirSync(LOCALES).filter((name) => !name.startsWith("."));
  /** @type {(tag: string) => string} */
  const read = (tag) => readFileSync(new URL(`${tag}/shell.ftl`, LOCALES), "utf8");
  return Object.fromEntries(tags.sort().map((tag) => [tag, read(tag)]));
}

/**
 * @param {string} tag
 * @param {string} fluent
 * @returns {Record<string, string>} The messages, by id.
 */
function plainMessages(tag, fluent) {
  const plain = [...fluent.matchAll(PLAIN_MESSAGE)].map(([, id, text]) => [id, text.trim()]);
  const messages = Object.fromEntries(plain);
  for (const [, id] of fluent.matchAll(ANY_MESSAGE)) {
    if (!messages[id]) throw new Error(`${id} in ${tag}/shell.ftl must be plain text on one line.`);
  }
  return messages;
}

/**
 * Replaces each placeholder in `html` by the English message that it names, and `{{languages}}` by
 * the messages of every language, as JSON.
 * @param {string} html
 * @param {Record<string, string>} shells The text of a Fluent file for each language.
 * @returns {string}
 */
export function withMessages(html, shells = readShells()) {
  const languages = Object.fromEntries(
    Object.entries(shells).map(([tag, fluent]) => [tag, plainMessages(tag, fluent)]),
  );
  return html.replace(PLACEHOLDER, (placeholder, id) => {
    // Trunk fills in its own when it serves the page.
    if (id.startsWith("__TRUNK")) return placeholder;
    const text = id === "languages" ? JSON.stringify(languages) : languages.en[id];
    if (!text) throw new Error(`index.html needs ${id} in shell.ftl.`);
    return escaped(text);
  });
}
