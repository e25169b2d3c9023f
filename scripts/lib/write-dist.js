// Writes dist/ around the WebAssembly modules in the folder that is given as an argument. After
// it, --shrink makes them smaller, and harder to debug.

import { assemble } from "./assemble.js";
import { DIST } from "./host.js";
import { shrinkModules } from "./shrink.js";

if (process.argv[3] === "--shrink") shrinkModules(process.argv[2]);
assemble(process.argv[2], DIST);
