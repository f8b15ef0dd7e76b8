// Takes the snapshots of the open project and fills its bin.
import { create } from 'zustand';
import { messageOf } from '../../core/diagnostics.ts';
import { writeProject } from '../../project/files.ts';
import type { Project } from '../../project/project.ts';
import { notify } from '../store/notices.ts';
import { useStudio } from '../store/studio.ts';
import { putInBin } from './bin.ts';
import { storeSnapshot } from './snapshots.ts';

const INTERVAL_MS = 5 * 60_000;
/** Lets the first graph be drawn. */
const OPENING_PAUSE_MS = 1500;

/** `failure` is why the latest snapshot was not taken. */
export const useSafekeeping = create<{ failure?: string }>(() => ({}));

let kept: { id: string; opened?: Project; stop(): void } | undefined;
let queue = Promise.resolve();

/** Call once the project is shown, and `stopKeeping` before another is. */
export function startKeeping(id: string): void {
  const opening = setTimeout(() => void snapshotsTaken(), OPENING_PAUSE_MS);
  let interval: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = useStudio.subscribe(({ project }, { project: before }) => {
    if (project === before) return;
    void snapshotsTaken();
    interval ??= setTimeout(() => {
      interval = undefined;
      takeSnapshot('While editing');
    }, INTERVAL_MS);
    // However it went: deleted, undone, restored away or removed by another writer.
    const gone = Object.values(before.documents).filter((document) => !project.documents[document.id]);
    if (gone.length > 0)
      putInBin(id, gone).catch(() => notify('The bin could not keep what was deleted. Only Undo brings it back.'));
  });
  const stop = (): void => {
    unsubscribe();
    clearTimeout(opening);
    clearTimeout(interval);
  };
  kept = { id, opened: useStudio.getState().project, stop };
}

export function stopKeeping(): void {
  kept?.stop();
  kept = undefined;
}

/** Takes the snapshot of the project as opened, if that is still due, and waits for all that are under way. */
export function snapshotsTaken(): Promise<void> {
  if (kept?.opened) {
    enqueue(kept.id, kept.opened, 'On opening');
    kept.opened = undefined;
  }
  return queue;
}

/** Of what is on screen now. Nothing waits for it, and it never throws. */
export function takeSnapshot(reason: string): void {
  void snapshotsTaken();
  if (kept) enqueue(kept.id, useStudio.getState().project, reason);
}

function enqueue(id: string, project: Project, reason: string): void {
  queue = queue
    .then(() => storeSnapshot(id, writeProject(project), reason))
    .then(
      () => useSafekeeping.setState({ failure: undefined }),
      (error: unknown) => useSafekeeping.setState({ failure: messageOf(error) || 'The storage is full.' }),
    );
}
