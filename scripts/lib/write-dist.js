// Writes dist/ around the WebAssembly modules in the folder that is given as an argument.

import { assemble } from "./assemble.js";
import { DIST } from "./host.js";

assemble(process.argv[2], DIST);
