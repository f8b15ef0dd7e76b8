import type { ProjectFiles } from '../../project/files.ts';
import { allOrNothing, database, rowsOf, type Snapshot } from './database.ts';
import { thinnedOut } from './thinning.ts';

const STORES = ['snapshots', 'snapshotTexts'] as const;

/** Stores only the files that differ from the latest snapshot, and nothing if none does. */
export async function storeSnapshot(project: string, files: ProjectFiles, reason: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [snapshots, texts] = [transaction.objectStore('snapshots'), transaction.objectStore('snapshotTexts')];
  let times: number[] = [];
  await allOrNothing(transaction, async () => {
    const earlier = await snapshots.getAll(rowsOf(project));
    const latest = earlier.at(-1);
    const takenAt = Math.max(Date.now(), (latest?.takenAt ?? 0) + 1);
    const versions = new Map<string, number>();
    for (const [path, text] of files) {
      const version = latest?.versions.get(path);
      const isShared = version !== undefined && (await texts.get([project, path, version])) === text;
      if (!isShared) await texts.put(text, [project, path, takenAt]);
      versions.set(path, isShared ? version : takenAt);
    }
    if (versions.size === latest?.versions.size && ![...versions.values()].includes(takenAt)) return;
    await snapshots.put({ project, takenAt, reason, versions });
    times = [...earlier.map((snapshot) => snapshot.takenAt), takenAt];
  });
  await dropSnapshots(project, thinnedOut(times, Date.now()));
}

async function dropSnapshots(project: string, times: readonly number[]): Promise<void> {
  if (times.length === 0) return;
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [snapshots, texts] = [transaction.objectStore('snapshots'), transaction.objectStore('snapshotTexts')];
  await allOrNothing(transaction, async () => {
    for (const time of times) await snapshots.delete([project, time]);
    const kept = await snapshots.getAll(rowsOf(project));
    for (const key of await texts.getAllKeys(rowsOf(project))) {
      const [, path, version] = key;
      if (!kept.some(({ versions }) => versions.get(path) === version)) await texts.delete(key);
    }
  });
}

/** Makes room for a save by dropping the older half of all snapshots. Returns whether there were any. */
export async function dropOldSnapshots(): Promise<boolean> {
  const keys = (await (await database()).getAllKeys('snapshots')).sort((a, b) => a[1] - b[1]);
  const older = keys.slice(0, Math.ceil(keys.length / 2));
  for (const project of new Set(older.map(([owner]) => owner))) {
    const times = older.flatMap(([owner, time]) => (owner === project ? time : []));
    await dropSnapshots(project, times);
  }
  return older.length > 0;
}

/** The newest first. */
export async function listSnapshots(project: string): Promise<Snapshot[]> {
  return (await (await database()).getAll('snapshots', rowsOf(project))).reverse();
}

export async function loadSnapshot({ project, versions }: Snapshot): Promise<ProjectFiles> {
  const { store } = (await database()).transaction('snapshotTexts');
  const files = new Map<string, string>();
  for (const [path, version] of versions) {
    const text = await store.get([project, path, version]);
    if (text === undefined) throw new Error('This snapshot is no longer kept.');
    files.set(path, text);
  }
  return files;
}
