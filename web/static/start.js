// Loads the page's WebAssembly, which lies beside this file.

/** @type {(name: string) => string} */
const beside = (name) => new URL(name, import.meta.url).href;

// The solver's worker loads meanwhile. The page takes it from here, or starts another if this one has failed.
const SPARE = "spare page worker";
const worker = new Worker(beside("worker.js"), { name: "page", type: "module" });
worker.onerror = () => Reflect.deleteProperty(window, SPARE);
Reflect.set(window, SPARE, worker);

Promise.all([import(beside("page.js")), fetch(beside("page_bg.wasm"))])
  .then(([page, module]) => page.default({ module_or_path: module }))
  .catch((/** @type {unknown} */ error) => {
    const placeholder = document.getElementById("loading");
    if (placeholder) {
      placeholder.textContent = `Leeway could not start. Reload the page, or try a newer browser. (${String(error)})`;
    }
  });

// The rest of the site is fetched for offline use once the page is up. Plain HTTP and private windows may not allow it.
setTimeout(() => navigator.serviceWorker?.register("offline.js").catch(() => {}), 2000);
