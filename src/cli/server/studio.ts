import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import path from 'node:path';
import sirv from 'sirv';
import { messageOf } from '../../core/diagnostics.ts';
import { ChangesRoute } from './changes-route.ts';
import { filesRoute } from './files-route.ts';
import { HttpError, send, sendJson } from './http.ts';

/** Serves the built studio, and with a project folder its files too. */
export function studioServer(studioFolder: string, folder: string | undefined): Server {
  // `dev` looks on disk at each request, so a new build needs no restart.
  const assets = sirv(studioFolder, { dev: true, etag: true, extensions: [] });
  // The folder itself may be named through a link, which the watcher would not follow.
  const live = folder === undefined ? undefined : new ChangesRoute(realpathSync(folder));
  const files = folder === undefined ? undefined : filesRoute(folder, (tab, changes) => live?.noteSave(tab, changes));

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    refuseStrangers(request);
    const [route, query] = (request.url ?? '/').split('?');
    const asked = new URLSearchParams(query);
    const tab = asked.get('tab') ?? '';
    if (route?.startsWith('/api/')) refuseStaleTab(asked.get('folder'), folder);
    if (files && route === '/api/files') return files(request, response, tab);
    if (live && route === '/api/changes' && request.method === 'GET') return live.listen(tab, response);
    if (request.method !== 'GET' && request.method !== 'HEAD') throw new HttpError(405, 'This can only be read.');
    if (route !== '/' && route !== '/index.html') {
      return assets(request, response, () => sendJson(response, 404, { message: 'There is nothing here.' }));
    }
    const page = await readFile(path.join(studioFolder, 'index.html'), 'utf8');
    send(response, 200, 'text/html', folder === undefined ? page : withFolderName(page, folder));
  }

  return createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('X-Frame-Options', 'DENY');
    answer(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendJson(response, error instanceof HttpError ? error.status : 500, { message: messageOf(error) });
    });
  });
}

/** Any web page can send requests to this machine, even under its own host name. Only the studio's are answered. */
function refuseStrangers({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host)) throw new HttpError(403, 'Open the studio at 127.0.0.1.');
  if (origin !== undefined && origin !== `http://${host}`) throw new HttpError(403, 'Only the studio may ask this.');
}

/** A tab can outlive its server, and the next one on that port may serve another folder. */
function refuseStaleTab(wanted: string | null, folder: string | undefined): void {
  if (wanted === null || (folder !== undefined && wanted === idOf(folder))) return;
  throw new HttpError(410, 'The server now shows another project. Start it on this project’s folder again.');
}

function idOf(folder: string): string {
  return createHash('sha256').update(path.resolve(folder)).digest('hex').slice(0, 16);
}

/** Tells the studio that it saves to a folder. */
function withFolderName(page: string, folder: string): string {
  const name = path.basename(path.resolve(folder)).replace(/[&<>"']/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
  return page.replace(
    '</head>',
    () => `<meta name="questwright-folder" content="${name}" data-id="${idOf(folder)}"></head>`,
  );
}
