// The service worker. `scripts/build` puts the build's name and files in front of it.
//
// A build is kept whole or not at all, and its files have a folder of their own, so two builds
// never mix. The build before this one is kept too, for pages that are still open.
//
// The page marks the cache that is in use: it goes in last, and comes out when the next build takes
// over. So a cache without the page is unfinished or old, whatever the order they were made in.

/* global BUILD, FILES */
/**
 * @typedef {object} WorkerEvent
 * @property {Request} request
 * @property {(work: Promise<unknown>) => void} waitUntil
 * @property {(response: Promise<Response>) => void} respondWith
 *
 * @typedef {object} WorkerScope
 * @property {{scope: string}} registration
 * @property {{claim(): Promise<void>}} clients
 * @property {() => Promise<void>} skipWaiting
 * @property {(type: string, listener: (event: WorkerEvent) => void) => void} addEventListener
 */
/** @type {WorkerScope} */
const worker = /** @type {never} */ (self);
/** @type {[string, string[]]} */
// @ts-expect-error They are declared in front of this file.
const [build, files] = [BUILD, FILES];
const { scope } = worker.registration;
// Other copies of Leeway on this host have caches too.
const prefix = `leeway ${scope} `;
const own = prefix + build;

async function keep() {
  const page = await fetch(scope, { cache: "reload" });
  const html = await page.clone().text();
  if (!html.includes(`${build}/`)) throw new Error("The host is between two builds.");
  const existed = await caches.has(own);
  const cache = await caches.open(own);
  try {
    await cache.addAll(files.map((file) => `${build}/${file}`));
    await cache.put(scope, page);
  } catch (error) {
    // If the host has gone back to an earlier build, open pages may be using its cache.
    if (!existed) await caches.delete(own);
    throw error;
  }
  await worker.skipWaiting();
}

async function tidy() {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== own);
  for (const name of others) {
    const wasInUse = await (await caches.open(name)).delete(scope);
    if (!wasInUse) await caches.delete(name);
  }
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const isPage = [scope, `${scope}index.html`].includes(request.url.split(/[?#]/)[0]);
  const kept = await (isPage ? caches.match(scope, { cacheName: own }) : caches.match(request));
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(keep()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
