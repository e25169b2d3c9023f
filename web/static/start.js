// Loads the page's WebAssembly, which lies beside this file.

/** @type {string} */
const glue = new URL("page.js", import.meta.url).href;

import(glue)
  .then((page) => page.default())
  .catch((/** @type {unknown} */ error) => {
    const placeholder = document.getElementById("loading");
    if (placeholder) {
      placeholder.textContent = `Leeway could not start. Reload the page, or try a newer browser. (${String(error)})`;
    }
  });

// The rest of the site is fetched for offline use once the page is up. Plain HTTP and private windows may not allow it.
setTimeout(() => navigator.serviceWorker?.register("offline.js").catch(() => {}), 2000);
