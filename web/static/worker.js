// Loads the WebAssembly of the worker that this one is named after. A failure becomes an error event on the page.

/** @type {(url: string) => void} */
const load = Reflect.get(self, "importScripts").bind(self);
load(`./${self.name}.js`);

// @ts-expect-error The script above declares it.
wasm_bindgen({ module_or_path: `./${self.name}_bg.wasm` }).catch(reportError); // eslint-disable-line no-undef
