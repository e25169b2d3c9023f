// Loads the page's WebAssembly, which lies beside this file.

/** Time for the first screen to load, before the service worker competes for the network. */
const OFFLINE_DELAY_MS = 2000;

/** @type {(name: string) => string} */
const beside = (name) => new URL(name, import.meta.url).href;

/** @type {(name: string) => Worker} */
const newWorker = (name) => new Worker(beside("worker.js"), { name, type: "module" });

// The solver's worker loads meanwhile. The page gets it when it first asks for one, unless it has
// failed.
/** @type {Worker | undefined} */
let spare = newWorker("page");
spare.onerror = () => (spare = undefined);
Reflect.set(window, "newLeewayWorker", (/** @type {string} */ name) => {
  if (name !== "page" || !spare) return newWorker(name);
  const worker = spare;
  spare = undefined;
  return worker;
});

Promise.all([import(beside("page.js")), fetch(beside("page_bg.wasm"))])
  .then(([page, module]) => page.default({ module_or_path: module }))
  .catch((/** @type {unknown} */ error) => {
    const placeholder = document.getElementById("loading");
    if (placeholder) placeholder.textContent = `${placeholder.dataset.failed} (${String(error)})`;
  });

// The rest of the site is fetched for offline use once the page is up. Plain HTTP and private
// windows may not allow it, and Trunk's page names no service worker.
const serviceWorker = document.querySelector("meta[name=service-worker]")?.getAttribute("content");
if (serviceWorker) {
  const register = () => navigator.serviceWorker?.register(serviceWorker).catch(() => {});
  setTimeout(register, OFFLINE_DELAY_MS);
}
