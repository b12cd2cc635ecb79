// Serves one build from one cache. scripts/offline.mjs fills in the two constants below.
const BUILD = "";
/** Each file's SHA-256, by its path. @type {Record<string, string>} */
const FILES = {};

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const PAGE = "index.html";
// Other copies of the site may share this origin.
const FAMILY = `retalho ${scope} `;
const CACHE = FAMILY + BUILD;
/** A font is large and seldom needed. It is fetched only when asked for, and its cache outlasts the builds. */
const FONT_CACHE = `retalho-fonts ${scope}`;
/** @param {string} path */
const isFont = (path) => path.endsWith(".ttf");

/**
 * A host that is halfway through a deploy, or a stale proxy, serves another build's file. That fails here.
 * @param {string} path
 */
async function fetchOwn(path) {
  // Some hosts add to a page, so its mark is checked in place of its hash.
  const response = await fetch(scope + path, { cache: "no-cache", integrity: path === PAGE ? "" : FILES[path] });
  if (!response.ok) throw new Error(`${path} gave ${response.status}`);
  if (path !== PAGE) return response;
  const page = await response.text();
  if (!page.includes(BUILD)) throw new Error(`${path} is of another build`);
  // A new response, since one that was redirected may not answer a navigation.
  return new Response(page, { headers: response.headers });
}

/** Caches what is not cached yet. Nothing is kept unless every file has come. */
async function fill() {
  const wanted = Object.keys(FILES).filter((path) => !isFont(path));
  const cached = await Promise.all(wanted.map((path) => caches.match(scope + path, { cacheName: CACHE })));
  const paths = wanted.filter((_, index) => !cached[index]);
  const responses = await Promise.all(paths.map(fetchOwn));
  const cache = await caches.open(CACHE);
  await Promise.all(paths.map((path, index) => cache.put(scope + path, responses[index])));
}

/** @param {string} path */
async function answerWithFont(path) {
  const key = `${scope}${path}?${FILES[path]}`;
  const cached = await caches.match(key, { cacheName: FONT_CACHE });
  if (cached) return cached;
  const response = await fetchOwn(path);
  // With storage full, the font still serves this once.
  await caches.open(FONT_CACHE).then((cache) => cache.put(key, response.clone())).catch(() => {});
  return response;
}

/**
 * @param {Request} request
 * @param {string} path
 */
async function answer(request, path) {
  // A tab that is still on an earlier build asks for that build's workers.
  const cached = await caches.match(scope + path, path in FILES ? { cacheName: CACHE } : {});
  return cached ?? fetch(request);
}

/** Drops earlier builds once no tab can be using one, and mends a cache that the browser has emptied. */
async function tidy() {
  const names = await caches.keys();
  const tabs = await worker.clients.matchAll();
  if (tabs.length === 1 && !worker.registration.installing && !worker.registration.waiting) {
    const earlier = names.filter((name) => name.startsWith(FAMILY) && name !== CACHE);
    await Promise.all(earlier.map((name) => caches.delete(name)));
  }
  await fill();
}

worker.addEventListener("install", (event) => event.waitUntil(fill()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(worker.skipWaiting());
  if (event.data === "tidy") event.waitUntil(tidy());
});

worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).split(/[?#]/)[0] || PAGE;
  if (path in FILES && isFont(path)) event.respondWith(answerWithFont(path));
  else if (path in FILES || path.startsWith("workers-")) event.respondWith(answer(event.request, path));
});
