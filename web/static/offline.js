// The service worker. `scripts/build` puts the build's name and files in front of it.
//
// A build is kept whole or not at all, and its files have a folder of their own, so two builds never mix. The build
// before this one is kept too, for pages that are still open.

/* global BUILD, FILES */
/** @typedef {{waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void, request: Request}} WorkerEvent */
/** @type {{registration: {scope: string}, skipWaiting(): Promise<void>, clients: {claim(): Promise<void>}, addEventListener(type: string, listener: (event: WorkerEvent) => void): void}} */
const worker = /** @type {never} */ (self);
/** @type {[string, string[]]} */
// @ts-expect-error They are declared in front of this file.
const [build, files] = [BUILD, FILES];
const { scope } = worker.registration;
const own = `leeway ${scope} ${build}`;

async function keep() {
  const page = await fetch(scope, { cache: "reload" });
  if (!(await page.clone().text()).includes(`${build}/`)) throw new Error("The host is between two builds.");
  const cache = await caches.open(own);
  await cache.addAll(files.map((file) => `${build}/${file}`));
  await cache.put(scope, page);
  await worker.skipWaiting();
}

async function tidy() {
  const others = (await caches.keys()).filter((name) => name.startsWith(`leeway ${scope} `) && name !== own);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const isPage = [scope, `${scope}index.html`].includes(request.url.split(/[?#]/)[0]);
  return (await (isPage ? caches.match(scope, { cacheName: own }) : caches.match(request))) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(keep()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
