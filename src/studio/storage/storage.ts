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
  load(): Promise<StoredProject>;
  /** Makes all of the changes, or throws a `SaveConflict` and makes none when a file is not as its `before` says. */
  save(changes: readonly FileChange[]): Promise<void>;
}

export class SaveConflict extends Error {}
