// Reading a project whose manifest or lists are damaged.
import { type Diagnostic, fileProblem, isError, Refusal } from '../core/diagnostics.ts';
import { type ProjectFiles, readProject } from './files.ts';
import { withPartsFrom } from './parts.ts';
import { emptyProject, type Project } from './project.ts';
import { MANIFEST_PATH, SHARED_PATHS, writeManifest } from './shared-files.ts';

export function isUnreadable({ unread }: Project, file: string): boolean {
  return unread.some((problem) => problem.place.file === file && isError(problem));
}

/** The manifest and lists that cannot be read, and so must not be written. */
export function damagedSharedFiles(project: Project): string[] {
  return SHARED_PATHS.filter((file) => isUnreadable(project, file));
}

/**
 * Reads all that can be read. What a damaged manifest or list holds is taken from `lastKnown`, or is empty. Throws a
 * `Refusal` for a project of a newer format, and for files that never were a project.
 */
export function readAroundDamage(
  files: ProjectFiles,
  notText: readonly Diagnostic[] = [],
  lastKnown?: Project,
): Project {
  const readable = new Map(files);
  const unread = [...notText];
  if (lastKnown && !files.has(MANIFEST_PATH) && !unread.some(({ place }) => place.file === MANIFEST_PATH))
    unread.push(fileProblem('unreadable', 'This file is missing.', { file: MANIFEST_PATH, line: 1 }));
  for (;;) {
    if (unread.some(({ place }) => place.file === MANIFEST_PATH))
      readable.set(MANIFEST_PATH, writeManifest(emptyProject('Untitled')));
    try {
      const read = readProject(readable);
      const project = { ...read, unread: [...unread, ...read.unread] };
      return lastKnown ? withPartsFrom(project, lastKnown, damagedSharedFiles(project)) : project;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { code, place } = error.diagnostic;
      const isNewer = code === 'file/newer-version' && place.file === MANIFEST_PATH;
      if (isNewer || !readable.delete(place.file ?? '')) throw error;
      unread.push(error.diagnostic);
    }
  }
}
