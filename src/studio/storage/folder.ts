import type { Diagnostic } from '../../core/diagnostics.ts';
import { newId } from '../../core/ids.ts';
import type { FileChange } from '../../project/files.ts';
import { NoAnswer, type ProjectStorage, SaveConflict } from './storage.ts';

const RECONNECT_MS = 1000;

/** The folder that `questwright FOLDER` serves, if this page came from there. */
export function servedFolder(): ProjectStorage | undefined {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="questwright-folder"]');
  if (!meta) return undefined;
  const id = meta.dataset.id ?? '';
  const query = `?folder=${id}&tab=${newId()}`;
  const address = new URL(`api/files${query}`, location.href).href;
  return {
    id,
    where: `to ${meta.content}/`,
    target: { address },
    watch: (onChange) => listen(`api/changes${query}`, onChange),
    async load() {
      const { files, unread } = (await (await request(address)).json()) as {
        files: Record<string, string>;
        unread: Diagnostic[];
      };
      return { files: new Map(Object.entries(files)), unread };
    },
    save: (changes) => sendToFolder(address, changes),
  };
}

export async function sendToFolder(address: string, changes: readonly FileChange[]): Promise<void> {
  const headers = { 'Content-Type': 'application/json' };
  await request(address, { method: 'PUT', headers, body: JSON.stringify({ changes }) });
}

async function request(address: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(address, init).catch(() => {
    throw new NoAnswer('The Questwright server does not answer. Start it again, and saving will go on.');
  });
  if (response.ok) return response;
  const { message } = (await response.json()) as { message: string };
  throw response.status === 409 ? new SaveConflict(message) : new Error(message);
}

function listen(address: string, onChange: () => void): () => void {
  let source: EventSource | undefined;
  let timer: number | undefined;
  const disconnect = (): void => {
    clearTimeout(timer);
    source?.close();
  };
  const connect = (): void => {
    disconnect();
    // A browser allows six connections to a server, so hidden tabs give theirs up, and catch up when they are shown.
    if (document.hidden) return;
    source = new EventSource(address);
    source.onmessage = onChange;
    source.onerror = () => {
      disconnect();
      timer = window.setTimeout(connect, RECONNECT_MS);
      onChange();
    };
  };
  document.addEventListener('visibilitychange', connect);
  connect();
  return () => {
    document.removeEventListener('visibilitychange', connect);
    disconnect();
  };
}
