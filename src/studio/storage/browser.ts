import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { MANIFEST_PATH } from '../../project/shared-files.ts';
import { isRecord } from '../../core/records.ts';
import { type ProjectStorage, SaveConflict } from './storage.ts';

export interface ProjectSummary {
  id: string;
  name: string;
  savedAt: number;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectSummary };
  files: { key: [project: string, path: string]; value: { project: string; path: string; text: string } };
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('questwright', 1, {
    upgrade(created) {
      created.createObjectStore('projects', { keyPath: 'id' });
      created.createObjectStore('files', { keyPath: ['project', 'path'] });
    },
    // A newer studio in another tab waits for this connection to close.
    blocking: () => void opening?.then((open) => open.close()),
    terminated: () => (opening = undefined),
  });
  return opening;
}

/** Arrays sort after all strings, so this spans every path of one project. */
const filesOf = (project: string): IDBKeyRange => IDBKeyRange.bound([project], [project, []]);

export function browserStorage(id: string): ProjectStorage {
  return {
    id,
    where: 'in this browser',
    async load() {
      const rows = await (await database()).getAll('files', filesOf(id));
      return { files: new Map(rows.map(({ path, text }) => [path, text])), unread: [] };
    },
    async save(changes) {
      const transaction = (await database()).transaction(['projects', 'files'], 'readwrite');
      const [projects, files] = [transaction.objectStore('projects'), transaction.objectStore('files')];
      const write = async (): Promise<void> => {
        for (const { path, before, after } of changes) {
          const stored = (await files.get([id, path]))?.text;
          if (stored !== before && stored !== after) throw new SaveConflict(`${path} was changed in another tab.`);
        }
        for (const { path, after } of changes) {
          await (after === undefined ? files.delete([id, path]) : files.put({ project: id, path, text: after }));
        }
        await projects.put({ id, name: nameIn((await files.get([id, MANIFEST_PATH]))?.text), savedAt: Date.now() });
      };
      await Promise.all([write(), transaction.done]);
    },
  };
}

function nameIn(manifest = '{}'): string {
  const json: unknown = JSON.parse(manifest);
  return isRecord(json) && typeof json.name === 'string' ? json.name : 'Untitled';
}

/** The most recently saved first. */
export async function listProjects(): Promise<ProjectSummary[]> {
  return (await (await database()).getAll('projects')).sort((a, b) => b.savedAt - a.savedAt);
}

export async function removeProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(['projects', 'files'], 'readwrite');
  await Promise.all([
    transaction.objectStore('projects').delete(id),
    transaction.objectStore('files').delete(filesOf(id)),
    transaction.done,
  ]);
}
