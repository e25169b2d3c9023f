// Prints the browser settings that wasm-bindgen-test reads.

import { FLAGS } from "./browser.js";

console.log(JSON.stringify({ "goog:chromeOptions": { binary: process.env.CHROMIUM, args: FLAGS } }));
