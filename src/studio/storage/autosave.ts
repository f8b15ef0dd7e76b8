import { messageOf } from '../../core/diagnostics.ts';
import { changesBetween, type FileChange, type ProjectFiles, readProject, withChanges } from '../../project/files.ts';
import { type Merged, mergeProjects } from '../../project/merge.ts';
import type { Project } from '../../project/project.ts';
import { MANIFEST_PATH } from '../../project/shared-files.ts';
import { type ProjectStorage, SaveConflict, type StoredProject } from './storage.ts';

export type SaveState = { type: 'saved' | 'saving' } | { type: 'failed'; reason: string };

export interface AutosaveEvents {
  onState(state: SaveState): void;
  /** Someone else changed the stored project, and this is what to show now. */
  onMerged(merged: Merged): void;
  onSaved(): void;
}

const PAUSE_MS = 300;
const RETRY_MS = 3000;

export function projectIn({ files, unread }: StoredProject): Project {
  const project = readProject(files);
  return { ...project, unread: [...project.unread, ...unread] };
}

/** Keeps one storage up to date with one project. It never overwrites what another writer stored: it merges. */
export class Autosave {
  readonly storage: ProjectStorage;
  private readonly events: AutosaveEvents;
  private files: ProjectFiles;
  /** What `files` hold; undefined while nothing is stored. */
  private saved: Project | undefined;
  private project: Project;
  private queue = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasFailed = false;
  private isStopped = false;

  /** With no `files`, the project is new and waits to be saved. */
  constructor(storage: ProjectStorage, project: Project, files: ProjectFiles | undefined, events: AutosaveEvents) {
    this.storage = storage;
    this.project = project;
    this.files = files ?? new Map();
    this.saved = files && project;
    this.events = events;
  }

  update(project: Project): void {
    if (project === this.project) return;
    this.project = project;
    if (!this.hasFailed) this.events.onState({ type: 'saving' });
    // Not put off by further edits, so that steady typing is saved too.
    this.timer ??= setTimeout(() => void this.flush(), PAUSE_MS);
  }

  unsaved(): FileChange[] {
    return this.project === this.saved ? [] : changesBetween(this.files, this.saved, this.project);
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
    return this.inTurn(async () => {
      await this.mergeStored();
      await this.save();
    });
  }

  stop(): void {
    this.isStopped = true;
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
        this.events.onState({ type: 'failed', reason: messageOf(error) || 'The storage is full.' });
        this.timer ??= setTimeout(() => void this.flush(), RETRY_MS);
      }
    });
    return this.queue;
  }

  private async save(): Promise<void> {
    try {
      await this.write();
    } catch (error) {
      if (!(error instanceof SaveConflict)) throw error;
      await this.mergeStored();
      await this.write();
    }
  }

  private async write(): Promise<void> {
    const { project } = this;
    const changes = this.unsaved();
    if (changes.length > 0) await this.storage.save(changes);
    this.files = withChanges(this.files, changes);
    this.saved = project;
    if (changes.length > 0) this.events.onSaved();
  }

  private async mergeStored(): Promise<void> {
    const stored = await this.storage.load();
    const { files } = stored;
    if (files.size === this.files.size && [...files].every(([path, text]) => this.files.get(path) === text)) return;
    if (!files.has(MANIFEST_PATH) && stored.unread.length === 0) {
      // The project was deleted under us, and what is on screen is the only copy.
      if (this.project !== this.saved) [this.files, this.saved] = [files, undefined];
      return;
    }
    const theirs = projectIn(stored);
    const merged =
      this.project === this.saved
        ? { project: theirs, copies: [] }
        : mergeProjects(this.saved ?? theirs, this.project, theirs);
    [this.files, this.saved, this.project] = [files, theirs, merged.project];
    this.events.onMerged(merged);
  }
}
