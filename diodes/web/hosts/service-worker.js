// @ts-check
// Keeps a copy of the site, for when there is no network.
//
// The network comes first, so a new version shows at the next visit. The whole game is one page, so an old
// part can never meet a new one. Games are in the browser's storage, which this never touches.

// The types of a page and of a worker cannot share one `tsc` project.
const worker = /** @type {any} */ (globalThis);
const PAGE = new URL("./", location.href).href;
const FILES = ["manifest.json", "icon-192.png", "icon-512.png"].map((name) => PAGE + name);
// Several sites may share a host, and so its caches.
const CACHE = `diodes ${PAGE}`;
// As in diodes/standalone/page.py.
const MARK = '<meta name="generator" content="Diodes">';
const PATIENCE_MS = 3000;

worker.addEventListener("install", (/** @type {any} */ event) => {
  event.waitUntil(Promise.all([PAGE, ...FILES].map((file) => fetchAndKeep(file))));
  worker.skipWaiting();
});

worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const asked = event.request.url.replace(/[?#].*/, "");
  const file = asked.replace(/index\.html$/, "");
  if (event.request.method !== "GET" || ![PAGE, ...FILES].includes(file)) return;
  const fresh = fetchAndKeep(file, event.request.url);
  event.waitUntil(fresh.catch(() => {}));
  event.respondWith(freshOrKept(fresh, file));
});

/** @type {(file: string, address?: string) => Promise<Response>} */
async function fetchAndKeep(file, address = file) {
  let response = await fetch(address, { cache: "no-cache", redirect: "manual" });
  // Some hosts serve a folder's page only by its name.
  if (address === PAGE && response.status >= 400)
    response = await fetch(`${PAGE}index.html`, { cache: "no-cache" });
  // A course site may answer with its page for signing in.
  const isOurs = response.ok && (file !== PAGE || (await response.clone().text()).includes(MARK));
  if (isOurs) await (await caches.open(CACHE)).put(file, response.clone()).catch(() => {});
  return response;
}

/** @type {(fresh: Promise<Response>, file: string) => Promise<Response>} */
async function freshOrKept(fresh, file) {
  const kept = await (await caches.open(CACHE)).match(file);
  if (!kept) return fresh;
  const usable = fresh.then(
    (response) => (response.status >= 400 ? kept : response),
    () => kept,
  );
  return Promise.race([usable, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}
