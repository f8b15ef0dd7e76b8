import { messageOf } from '../../core/diagnostics.ts';
import { isSameJson } from '../../core/same.ts';
import { damagedSharedFiles, readAroundDamage } from '../../project/damaged.ts';
import { changesBetween, type FileChange, type ProjectFiles, withChanges, writeProject } from '../../project/files.ts';
import { type Merged, mergeProjects, reusing } from '../../project/merge.ts';
import { withPartsFrom } from '../../project/parts.ts';
import { patchesBetween } from '../../project/patches.ts';
import { pathOf, type Project } from '../../project/project.ts';
import type { Unsaved } from './journal.ts';
import { LARGE_FILE, LargeSaves } from './large-saves.ts';
import { NoAnswer, type ProjectStorage, SaveConflict, type StoredProject } from './storage.ts';

export type SaveState = { type: 'saved' | 'saving' } | { type: 'failed'; reason: string; hasEdits: boolean };

export interface AutosaveEvents {
  onState(state: SaveState): void;
  /** Someone else changed the stored project, and this is what to show now. */
  onMerged(merged: Merged): void;
  onSaved(): void;
}

interface Save {
  changes: FileChange[];
  /** What the files hold once it is made. */
  project: Project;
}

const PAUSE_MS = 300;
/** Large files take longer to put together, and are saved less often. */
const PAUSE_MS_PER_MEGABYTE = 150;
const LONGEST_PAUSE_MS = 2000;
const RETRY_MS = 3000;

export function projectIn({ files, unread }: StoredProject): Project {
  return readAroundDamage(files, unread);
}

/** Keeps one storage up to date with one project. It never overwrites what another writer stored: it merges. */
export class Autosave {
  readonly storage: ProjectStorage;
  private readonly events: AutosaveEvents;
  private readonly saves: LargeSaves;
  private files: ProjectFiles;
  /** What `files` hold; undefined while nothing is stored. */
  private saved: Project | undefined;
  private project: Project;
  private queue = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasFailed = false;
  private isStopped = false;
  /** Whether the storage must be read before anything is written. */
  private isStale = false;
  private notText: StoredProject['unread'] | undefined;
  private unanswered: Save | undefined;
  private readonly unwatch: (() => void) | undefined;

  /** With no `files`, the project is new and waits to be saved. */
  constructor(storage: ProjectStorage, project: Project, files: ProjectFiles | undefined, events: AutosaveEvents) {
    this.storage = storage;
    this.saves = new LargeSaves(storage);
    this.project = project;
    this.files = files ?? new Map();
    this.saved = files && project;
    this.events = events;
    this.unwatch = storage.watch?.(() => void this.refresh());
  }

  update(project: Project): void {
    if (project === this.project) return;
    this.project = project;
    if (!this.hasFailed) this.events.onState({ type: 'saving' });
    // Not put off by further edits, so that steady typing is saved too.
    this.timer ??= setTimeout(() => void this.flush(), this.pause());
  }

  /** For a closing page to leave behind. */
  unsaved(): Unsaved {
    const documents = { ...this.project.documents };
    const patches = Object.values(documents).flatMap((document) => {
      const saved = this.saved?.documents[document.id];
      if (!saved || (this.files.get(pathOf(saved))?.length ?? 0) <= LARGE_FILE || saved.slug !== document.slug)
        return [];
      documents[document.id] = saved;
      return patchesBetween(saved, document);
    });
    return { changes: this.changesTo(patches.length > 0 ? { ...this.project, documents } : this.project), patches };
  }

  private pause(): number {
    const largest = [...this.files.values()].reduce((most, { length }) => Math.max(most, length), 0);
    return Math.min(LONGEST_PAUSE_MS, PAUSE_MS + Math.floor(largest / 1e6) * PAUSE_MS_PER_MEGABYTE);
  }

  private changesTo(project: Project): FileChange[] {
    const { saved } = this;
    if (project === saved) return [];
    const damaged = damagedSharedFiles(project);
    return changesBetween(this.files, saved, project).map((change) =>
      saved && damaged.includes(change.path) ? { ...change, before: writeProject(saved).get(change.path) } : change,
    );
  }

  /** Saves now. Resolves to whether everything is stored. */
  async flush(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await this.inTurn(() => this.save());
    return !this.hasFailed;
  }

  /** Takes in what others have stored. */
  refresh(): Promise<void> {
    this.isStale = true;
    return this.inTurn(() => this.save());
  }

  stop(): void {
    this.isStopped = true;
    this.unwatch?.();
    void this.queue.then(() => this.saves.stop());
    clearTimeout(this.timer);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(async () => {
      if (this.isStopped) return;
      try {
        await work();
        this.hasFailed = false;
        this.events.onState({ type: this.project === this.saved ? 'saved' : 'saving' });
      } catch (error) {
        this.hasFailed = true;
        const reason = messageOf(error) || 'The storage is full.';
        this.events.onState({ type: 'failed', reason, hasEdits: this.project !== this.saved });
        this.timer ??= setTimeout(() => void this.flush(), RETRY_MS);
      }
    });
    return this.queue;
  }

  private async save(): Promise<void> {
    try {
      // First, or the part of it that was made would look like someone else's change.
      if (this.unanswered) await this.send(this.unanswered);
      if (this.isStale) await this.takeInStored();
      await this.write();
    } catch (error) {
      if (!(error instanceof SaveConflict)) throw error;
      await this.takeInStored();
      await this.write();
    }
  }

  private async write(): Promise<void> {
    const { project, saved } = this;
    const damaged = damagedSharedFiles(project);
    const unsaved = this.changesTo(project);
    const changes = unsaved.filter(({ path }) => !damaged.includes(path));
    const mustWait = changes.length < unsaved.length;
    await this.send({ changes, project: mustWait && saved ? withPartsFrom(project, saved, damaged) : project });
    if (mustWait) throw new Error(`Those to ${damaged.join(' and ')} wait until it can be read.`);
  }

  private async send(save: Save): Promise<void> {
    const { changes, project } = save;
    this.unanswered = undefined;
    try {
      if (changes.length > 0) await this.saves.save(changes);
    } catch (error) {
      if (error instanceof NoAnswer) this.unanswered = save;
      throw error;
    }
    this.files = withChanges(this.files, changes);
    this.saved = project;
    if (changes.length > 0) this.events.onSaved();
  }

  private async takeInStored(): Promise<void> {
    this.isStale = false;
    try {
      const stored = await this.storage.load();
      if (!this.isStopped) this.merge(stored);
    } catch (error) {
      this.isStale = true;
      throw error;
    }
  }

  private merge({ files, unread }: StoredProject): void {
    const { saved, project } = this;
    const isKnown = files.size === this.files.size && [...files].every(([path, text]) => this.files.get(path) === text);
    if (isKnown && isSameJson(unread, this.notText ?? [])) return;
    if (files.size === 0 && unread.length === 0) {
      // The project was deleted under us, and what is on screen is the only copy.
      if (project !== saved) [this.files, this.saved] = [files, undefined];
      return;
    }
    const theirs = reusing(saved ?? project, readAroundDamage(files, unread, saved ?? project));
    const merged =
      project === saved
        ? { project: theirs, copies: [], clashes: [] }
        : mergeProjects(saved ?? theirs, project, theirs);
    [this.files, this.notText, this.saved, this.project] = [files, unread, theirs, merged.project];
    this.events.onMerged(merged);
  }
}
