// Storing megabytes would hold up the typing, so a worker does it, and is sent only what changed.
import { type Splice, spliceBetween } from '../../core/splice.ts';
import type { FileChange } from '../../project/files.ts';
import { ask } from '../jobs/run.ts';
import { NoAnswer, type ProjectStorage, SaveConflict } from './storage.ts';

/** In characters. */
export const LARGE_FILE = 200_000;

export interface LargeSave {
  to: ProjectStorage['target'];
  /** `before` is made of the text last sent for the path, and `after` of `before`. */
  changes: { path: string; before?: Splice; after?: Splice }[];
}

/** Empty when the save was made. */
export interface SaveOutcome {
  failure?: { sort: 'conflict' | 'no-answer' | 'other'; message: string };
}

const ERRORS = { conflict: SaveConflict, 'no-answer': NoAnswer, other: Error };

/** Takes one save at a time. */
export class LargeSaves {
  private readonly storage: ProjectStorage;
  private worker: Worker | undefined;
  private readonly sent = new Map<string, string>();

  constructor(storage: ProjectStorage) {
    this.storage = storage;
  }

  async save(changes: readonly FileChange[]): Promise<void> {
    const isLarge = changes.some(({ after = '' }) => after.length > LARGE_FILE);
    // Making a save twice is safe, so one that the worker may have made is simply made here.
    const outcome = isLarge ? await this.inWorker(changes).catch(() => this.stop()) : undefined;
    if (!outcome) return this.storage.save(changes);
    if (outcome.failure) throw new ERRORS[outcome.failure.sort](outcome.failure.message);
  }

  stop(): undefined {
    this.worker?.terminate();
    this.worker = undefined;
    this.sent.clear();
  }

  private async inWorker(changes: readonly FileChange[]): Promise<SaveOutcome | undefined> {
    this.worker ??= new Worker(new URL('./saving.worker.ts', import.meta.url), { type: 'module' });
    const shortened = changes.map(({ path, before, after }) => {
      const known = this.sent.get(path) ?? '';
      this.sent.set(path, after ?? '');
      return {
        path,
        before: before === undefined ? undefined : spliceBetween(known, before),
        after: after === undefined ? undefined : spliceBetween(before ?? '', after),
      };
    });
    return ask(this.worker, { to: this.storage.target, changes: shortened } satisfies LargeSave);
  }
}
