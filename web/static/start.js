// Loads the page's WebAssembly and its translation, which lie beside this file.

/** @typedef {{fileName?: string, file?: Uint8Array, restUrl?: string}} Language */

/** Time for the first screen to load, before the service worker competes for the network. */
const OFFLINE_DELAY_MS = 2000;

/** @type {(name: string) => string} */
const beside = (name) => new URL(name, import.meta.url).href;

/** @type {(name: string) => Worker} */
const newWorker = (name) => new Worker(beside("worker.js"), { name, type: "module" });

/**
 * Lets the page start workers, each of which is first sent the language.
 * @param {Language} language
 */
function offerWorkers(language) {
  // The solver's worker loads meanwhile. The page gets it when it first asks for one, unless it has
  // failed.
  /** @type {Worker | undefined} */
  let spare = newWorker("page");
  spare.onerror = () => (spare = undefined);
  Reflect.set(window, "newLeewayWorker", (/** @type {string} */ name) => {
    const worker = name === "page" && spare ? spare : newWorker(name);
    if (worker === spare) spare = undefined;
    worker.postMessage({ language });
    return worker;
  });
}

/**
 * Adds its file to the language. The page checks it, and goes on in English without it.
 * @param {Language} language
 */
async function fetchTranslation(language) {
  if (!language.fileName) return;
  try {
    const response = await fetch(beside(language.fileName));
    language.file = new Uint8Array(await response.arrayBuffer());
  } catch {
    language.file = undefined;
  }
}

/** @param {Language} language */
async function startPage(language) {
  try {
    if (language.fileName) language.restUrl = beside(language.fileName.replace(".txt", "-rest.txt"));
    offerWorkers(language);
    const [page, module] = await Promise.all([
      import(beside("page.js")),
      fetch(beside("page_bg.wasm")),
      fetchTranslation(language),
    ]);
    await page.default({ module_or_path: module });
  } catch (error) {
    const placeholder = document.getElementById("loading");
    if (placeholder) placeholder.textContent = `${placeholder.dataset.failed} (${String(error)})`;
  }
}

/**
 * Fetches the rest of the site for offline use once the page is up. Plain HTTP and private windows
 * may not allow it, and Trunk's page names no service worker.
 */
function keepForOffline() {
  const script = document.querySelector("meta[name=service-worker]")?.getAttribute("content");
  if (!script) return;
  setTimeout(() => navigator.serviceWorker?.register(script).catch(() => {}), OFFLINE_DELAY_MS);
}

// prepare.js leaves none in a browser that is too old.
const language = Reflect.get(window, "leewayLanguage");
if (language) {
  startPage(language);
  keepForOffline();
}
