// Puts the catalogue's messages into index.html, which is shown before any Rust can run.

import { readFileSync } from "node:fs";

const CATALOGUE = new URL("../../crates/catalogue/locales/en/shell.ftl", import.meta.url);

/** `{{shell_loading}}` in the page. */
const PLACEHOLDER = /\{\{(\w+)\}\}/g;
/** A Fluent message with no placeable in it, and no indented line to continue it. */
const PLAIN_MESSAGE = /^(\w+) *= *([^\s{}][^\r\n{}]*)$(?![\r\n]+ +\S)/gm;

/** @type {(text: string) => string} */
const escaped = (text) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/**
 * Replaces each placeholder in `html` by the message that it names.
 * @param {string} html
 * @param {string} fluent The text of a Fluent file.
 * @returns {string}
 */
export function withMessages(html, fluent = readFileSync(CATALOGUE, "utf8")) {
  const messages = new Map([...fluent.matchAll(PLAIN_MESSAGE)].map(([, id, text]) => [id, text]));
  return html.replace(PLACEHOLDER, (placeholder, id) => {
    // Trunk fills in its own when it serves the page.
    if (id.startsWith("__TRUNK")) return placeholder;
    const text = messages.get(id);
    if (!text) throw new Error(`index.html needs ${id} in shell.ftl, as plain text on one line.`);
    return escaped(text.trim());
  });
}
