// The catalogue as the browser tests need it.

import { readFileSync, readdirSync } from "node:fs";

const LOCALES = new URL("../../crates/catalogue/locales/", import.meta.url);

export const TAGS = readdirSync(LOCALES).filter((name) => !name.startsWith("."));

/** A message whose text is plain. */
export function message(tag, file, id) {
  const fluent = readFileSync(new URL(`${tag}/${file}.ftl`, LOCALES), "utf8");
  return fluent.match(new RegExp(`^${id} =\\s+(.+(\\n +.+)*)`, "m"))[1].replace(/\n +/g, " ");
}

export const languageOf = (page) => page.locator("html").getAttribute("lang");
