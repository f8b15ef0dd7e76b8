import { isRecord } from '../../core/records.ts';
import type { FileChange } from '../../project/files.ts';
import { MANIFEST_PATH } from '../../project/shared-files.ts';
import { allOrNothing, database, type ProjectSummary, rowsOf } from './database.ts';
import { dropOldSnapshots } from './snapshots.ts';
import { type ProjectStorage, SaveConflict } from './storage.ts';

export function browserStorage(id: string): ProjectStorage {
  return {
    id,
    where: 'in this browser',
    target: { project: id },
    async load() {
      const rows = await (await database()).getAll('files', rowsOf(id));
      return { files: new Map(rows.map(({ path, text }) => [path, text])), unread: [] };
    },
    async save(changes) {
      for (;;) {
        try {
          return await write(id, changes);
        } catch (error) {
          if (!(error instanceof DOMException && error.name === 'QuotaExceededError')) throw error;
          if (!(await dropOldSnapshots())) throw new Error('This browser’s storage is full.', { cause: error });
        }
      }
    },
  };
}

/** Also takes the project out of the bin, as someone is still working on it. */
async function write(id: string, changes: readonly FileChange[]): Promise<void> {
  const transaction = (await database()).transaction(['projects', 'files'], 'readwrite');
  const [projects, files] = [transaction.objectStore('projects'), transaction.objectStore('files')];
  await allOrNothing(transaction, async () => {
    for (const { path, before, after } of changes) {
      const stored = (await files.get([id, path]))?.text;
      if (stored !== before && stored !== after) throw new SaveConflict(`${path} was changed in another tab.`);
    }
    for (const { path, after } of changes) {
      await (after === undefined ? files.delete([id, path]) : files.put({ project: id, path, text: after }));
    }
    const manifest = await files.get([id, MANIFEST_PATH]);
    if (!manifest) throw new SaveConflict('The project was deleted in another tab.');
    await projects.put({ id, name: nameIn(manifest.text), savedAt: Date.now() });
  });
}

function nameIn(manifest: string): string {
  const json: unknown = JSON.parse(manifest);
  return isRecord(json) && typeof json.name === 'string' ? json.name : 'Untitled';
}

/** The most recently saved first. */
export async function listProjects(where: 'in-use' | 'in-bin' = 'in-use'): Promise<ProjectSummary[]> {
  return (await (await database()).getAll('projects'))
    .filter(({ deletedAt }) => (deletedAt !== undefined) === (where === 'in-bin'))
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Only marks the project, so that it needs no room and keeps its snapshots. */
export async function setBinned(id: string, isBinned: boolean): Promise<void> {
  const transaction = (await database()).transaction('projects', 'readwrite');
  await allOrNothing(transaction, async () => {
    const summary = await transaction.store.get(id);
    if (summary) await transaction.store.put({ ...summary, deletedAt: isBinned ? Date.now() : undefined });
  });
}

/** Does nothing if another tab has taken the project out of the bin meanwhile. */
export async function eraseProject(id: string): Promise<void> {
  const contents = ['files', 'snapshots', 'snapshotTexts', 'bin'] as const;
  const transaction = (await database()).transaction(['projects', ...contents], 'readwrite');
  const projects = transaction.objectStore('projects');
  await allOrNothing(transaction, async () => {
    if ((await projects.get(id))?.deletedAt === undefined) return;
    await projects.delete(id);
    for (const name of contents) await transaction.objectStore(name).delete(rowsOf(id));
  });
}
