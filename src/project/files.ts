import type { Document } from '../content/library.ts';
import { fileProblem, Refusal, unreadable } from '../core/diagnostics.ts';
import { memoByIdentity } from '../core/memo.ts';
import { KINDS, kindOf } from './kinds.ts';
import { emptyProject, pathOf, type Project } from './project.ts';
import {
  LIST_NAMES,
  listPath,
  MANIFEST_PATH,
  readList,
  readManifest,
  SHARED_PATHS,
  WORDS_PATH,
  writeList,
  writeManifest,
} from './shared-files.ts';

/** Texts by relative path, with forward slashes. A folder, browser storage and a backup all hold the same. */
export type ProjectFiles = ReadonlyMap<string, string>;

/** One file of a save. `before` is what the writer believes is stored, so that a store can refuse to overwrite. */
export interface FileChange {
  path: string;
  /** Undefined for a new file. */
  before: string | undefined;
  /** Undefined to delete the file. */
  after: string | undefined;
}

/** Whether a relative path is one that a project reads and writes. Nothing else in its folder is ever touched. */
export function isProjectPath(path: string): boolean {
  return SHARED_PATHS.includes(path) || kindAt(path) !== undefined;
}

function kindAt(path: string): (typeof KINDS)[number] | undefined {
  const [, folder, name] = /^([^/]+)\/([^/\\:\0.][^/\\:\0]*)$/.exec(path) ?? [];
  return KINDS.find((kind) => kind.folder === folder && name?.endsWith(kind.extension));
}

/** Throws a `Refusal` when what all documents share is unreadable. An unreadable document goes to `unread`. */
export function readProject(files: ProjectFiles): Project {
  const manifest = files.get(MANIFEST_PATH);
  if (manifest === undefined) throw unreadable('This is not a project, because this file is missing.', MANIFEST_PATH);
  const project = { ...emptyProject(''), ...readManifest({ path: MANIFEST_PATH, text: manifest }) };

  if (files.has(WORDS_PATH)) project.words = files.get(WORDS_PATH);
  for (const list of LIST_NAMES) {
    const text = files.get(listPath(list));
    if (text !== undefined) project[list] = readList({ path: listPath(list), text });
  }
  for (const [path, text] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const kind = kindAt(path);
    if (!kind) continue;
    try {
      const document = kind.read({ path, text });
      const twin = project.documents[document.id];
      if (twin) {
        const message = `This file has the same id as ${pathOf(twin)}. Give it another "id" to use both.`;
        throw new Refusal(fileProblem('unreadable', message, { file: path, line: 1 }));
      }
      project.documents[document.id] = {
        ...document,
        slug: path.slice(kind.folder.length + 1, -kind.extension.length),
      };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      project.unread.push(error.diagnostic);
    }
  }
  return project;
}

const documentText = memoByIdentity((document: Document) => kindOf(document).write(document));

export function writeProject(project: Project): ProjectFiles {
  const files = new Map([[MANIFEST_PATH, writeManifest(project)]]);
  for (const list of LIST_NAMES) {
    if (project[list].entries.length > 0) files.set(listPath(list), writeList[list](project[list]));
  }
  if (project.words !== undefined) files.set(WORDS_PATH, project.words);
  for (const document of Object.values(project.documents)) files.set(pathOf(document), documentText(document));
  return files;
}

/**
 * What to write so that the files which hold `saved` come to hold `project`. A file whose content is the same keeps
 * its bytes, however it is formatted. Deletions come last, so that an interrupted rename loses nothing.
 */
export function changesBetween(stored: ProjectFiles, saved: Project | undefined, project: Project): FileChange[] {
  const old: ProjectFiles = saved ? writeProject(saved) : new Map();
  const current = writeProject(project);
  return [...new Set([...current.keys(), ...old.keys()])]
    .filter((path) => old.get(path) !== current.get(path))
    .map((path) => ({ path, before: stored.get(path), after: current.get(path) }));
}

export function withChanges(files: ProjectFiles, changes: readonly FileChange[]): ProjectFiles {
  const changed = new Map(files);
  for (const { path, after } of changes) {
    if (after === undefined) changed.delete(path);
    else changed.set(path, after);
  }
  return changed;
}
