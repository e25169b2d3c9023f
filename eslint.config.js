import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "release", "target"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
];
