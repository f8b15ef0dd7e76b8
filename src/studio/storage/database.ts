import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { ProjectFiles } from '../../project/files.ts';

export interface ProjectSummary {
  id: string;
  name: string;
  savedAt: number;
  /** Set while it is in the bin. */
  deletedAt?: number;
}

export interface Snapshot {
  project: string;
  /** Unique within the project. */
  takenAt: number;
  /** Such as "Before an import". */
  reason: string;
  /** By path, the `takenAt` of the snapshot that first stored this text. */
  versions: Map<string, number>;
}

export interface BinnedDocument {
  project: string;
  id: string;
  name: string;
  noun: string;
  deletedAt: number;
  /** A project of this one document. */
  files: ProjectFiles;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectSummary };
  files: { key: [project: string, path: string]; value: { project: string; path: string; text: string } };
  snapshots: { key: [project: string, takenAt: number]; value: Snapshot };
  snapshotTexts: { key: [project: string, path: string, version: number]; value: string };
  bin: { key: [project: string, id: string]; value: BinnedDocument };
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

export function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('questwright', 2, {
    upgrade(stores, from) {
      if (from < 1) {
        stores.createObjectStore('projects', { keyPath: 'id' });
        stores.createObjectStore('files', { keyPath: ['project', 'path'] });
      }
      if (from < 2) {
        stores.createObjectStore('snapshots', { keyPath: ['project', 'takenAt'] });
        stores.createObjectStore('snapshotTexts');
        stores.createObjectStore('bin', { keyPath: ['project', 'id'] });
      }
    },
    // A newer studio in another tab, or a wipe, waits for this connection to close.
    blocking() {
      void opening?.then((open) => open.close());
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  }).catch((error: unknown) => {
    opening = undefined;
    if (!(error instanceof DOMException && error.name === 'VersionError')) throw error;
    throw new NewerStorage('A newer Questwright has used this browser’s storage. Reload the page to get it.');
  });
  return opening;
}

export class NewerStorage extends Error {}

/** Arrays sort after all strings and numbers, so this spans every row of one project. */
export const rowsOf = (project: string): IDBKeyRange => IDBKeyRange.bound([project], [project, []]);

/** Makes all of the writes or none. Left alone, a transaction would commit those made before an exception. */
export async function allOrNothing(
  transaction: { done: Promise<void>; abort(): void },
  write: () => Promise<unknown>,
): Promise<void> {
  const ended = transaction.done.catch((error: unknown) => error);
  try {
    await write();
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') throw await ended;
    try {
      transaction.abort();
    } catch {
      // It has aborted by itself.
    }
    throw error;
  }
  await transaction.done;
}
