import type { Diagnostic } from '../../core/diagnostics.ts';
import type { FileChange, ProjectFiles } from '../../project/files.ts';

export interface StoredProject {
  files: ProjectFiles;
  /** Files that are there but are not text. */
  unread: Diagnostic[];
}

/** Where one project's files live. */
export interface ProjectStorage {
  /** Tells this project from every other that the same address has shown. */
  id: string;
  /** Completes "Saved…". */
  where: string;
  /** Tells a worker where to save. */
  target: { project: string } | { address: string };
  load(): Promise<StoredProject>;
  /** Makes all of the changes, or throws a `SaveConflict` and makes none when a file is not as its `before` says. */
  save(changes: readonly FileChange[]): Promise<void>;
  /** Calls back when the files may have changed, or can no longer be reached. Returns the function that stops it. */
  watch?(onChange: () => void): () => void;
}

export class SaveConflict extends Error {}

/** No answer came, so all, some or none of a save was made. Sending it again is safe. */
export class NoAnswer extends Error {}
