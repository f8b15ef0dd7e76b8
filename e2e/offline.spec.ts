import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import sirv from 'sirv';
import { fixturePath } from '../src/core/testing/files.ts';
import { expect, Studio, test } from './studio.ts';

const BUILD = path.join(import.meta.dirname, '..', 'dist', 'studio');
const SUB_PATH = '/tools/quest/';

test.use({ serviceWorkers: 'allow' });

test('from a sub-path, one visit is enough to work offline, and a newer page is never hidden', async ({ page }) => {
  const files = sirv(BUILD);
  let newerPage;
  const host = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    if (newerPage && request.url === '/') response.writeHead(200, { 'Content-Type': 'text/html' }).end(newerPage);
    else files(request, response);
  });
  const stop = () => host.close().closeAllConnections();
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const { port } = host.address();
  const address = `http://127.0.0.1:${port}${SUB_PATH}`;
  try {
    const studio = await new Studio(page).open(address);
    const html = await (await fetch(address)).text();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    stop();
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');

    await page.reload();
    await studio.saved();
    const assets = readdirSync(path.join(BUILD, 'assets'));
    const found = await page.evaluate(
      (names) => Promise.all(names.map(async (name) => (await fetch(`assets/${name}`)).ok && name)),
      assets,
    );
    expect(found).toEqual(assets);
    await studio.documents.getByText('Gullhaven client').click();
    await expect(page.locator('.monaco-editor')).toContainText('injector');
    await studio.importFiles(fixturePath('ruse/Ferryman.kt'));
    await studio.button('Keep both').click();
    await expect(studio.documents.getByText('Ferryman 2')).toBeVisible();

    // The same address now serves a folder.
    newerPage = html.replace('</head>', '<meta name="questwright-folder" content="town" data-id="a"></head>');
    await once(host.listen(port, '127.0.0.1'), 'listening');
    await page.reload();
    await expect(page.locator('meta[name=questwright-folder]')).toHaveCount(1);
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length))
      .toBe(0);
  } finally {
    stop();
  }
});
