// The service worker. `vite.offline.ts` puts `BUILD` before it. The page always comes from the network if it can,
// and every other file has its content's hash in its name, so no build is stale and no two are mixed.
declare const BUILD: { id: string; entry: string; files: string[] };

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

// TypeScript's types for workers cannot be used beside those of the DOM.
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const cachePrefix = `questwright ${scope} `;
const cacheName = cachePrefix + BUILD.id;

/** Fails unless all of this one build is stored, and then the worker before it stays in charge. */
async function storeBuild(): Promise<void> {
  const page = await fetch(scope, { cache: 'no-store' });
  const html = await page.clone().text();
  if (!html.includes(BUILD.entry) || html.includes('questwright-folder')) throw new Error('Another page is served.');
  const cache = await caches.open(cacheName);
  try {
    for (const file of BUILD.files) {
      const response = await fetch(scope + file);
      // Some hosts answer for a missing file with their front page.
      if (!response.ok || response.headers.get('Content-Type')?.includes('html'))
        throw new Error(`${file} is missing.`);
      await cache.put(scope + file, response);
    }
    await cache.put(scope, new Response(html, { headers: page.headers }));
  } catch (error) {
    if (!(await cache.match(scope))) await caches.delete(cacheName);
    throw error;
  }
  await worker.skipWaiting();
}

/** The build before this one stays, as a tab that is still open may yet ask for its chunks. */
async function dropOldBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function freshOrStored(request: Request, key: string): Promise<Response> {
  const fresh = await fetch(request, { cache: 'no-cache' }).catch(() => Response.error());
  if (fresh.type !== 'error' && fresh.status < 500) return fresh;
  return (await caches.match(key, { cacheName, ignoreVary: true })) ?? fresh;
}

async function storedOrFresh(request: Request): Promise<Response> {
  return (await caches.match(request.url, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(storeBuild()));
worker.addEventListener('activate', (event) => event.waitUntil(dropOldBuilds()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).replace(/[?#].*/, '');
  if (file === '' || file === 'index.html') event.respondWith(freshOrStored(request, scope));
  else if (file.startsWith('assets/')) event.respondWith(storedOrFresh(request));
  else if (BUILD.files.includes(file)) event.respondWith(freshOrStored(request, scope + file));
});
