import type { Diagnostic } from '../../core/diagnostics.ts';
import { type ProjectStorage, SaveConflict } from './storage.ts';

/** The folder that `questwright FOLDER` serves, if this page came from there. */
export function servedFolder(): ProjectStorage | undefined {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="questwright-folder"]');
  if (!meta) return undefined;
  const id = meta.dataset.id ?? '';
  const request = async (init?: RequestInit): Promise<Response> => {
    const response = await fetch(`api/files?folder=${id}`, init).catch(() => {
      throw new Error('The Questwright server does not answer. Start it again, and saving will go on.');
    });
    if (response.ok) return response;
    const { message } = (await response.json()) as { message: string };
    throw response.status === 409 ? new SaveConflict(message) : new Error(message);
  };
  return {
    id,
    where: `to ${meta.content}/`,
    async load() {
      const { files, unread } = (await (await request()).json()) as {
        files: Record<string, string>;
        unread: Diagnostic[];
      };
      return { files: new Map(Object.entries(files)), unread };
    },
    async save(changes) {
      await request({
        method: 'PUT',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ changes }),
      });
    },
  };
}
