import { withCompanions } from '../content/kind.ts';
import type { Document } from '../content/library.ts';
import { decodeExactly, decodeText, type InputFile, type TextFile } from '../core/decode.ts';
import { fileProblem, Refusal, unreadable } from '../core/diagnostics.ts';
import { idFrom } from '../core/ids.ts';
import { memoOfRecent } from '../core/memo.ts';
import { unusedName } from '../core/names.ts';
import { documentAt, kindOf } from './kinds.ts';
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
  return SHARED_PATHS.includes(path) || documentAt(path) !== undefined;
}

/** The text of a project's file, as `ProjectFiles` holds it. */
export function decodeProjectFile(file: InputFile): TextFile {
  const at = documentAt(file.path);
  return (at?.companion ?? at?.kind)?.isVerbatim ? decodeExactly(file) : decodeText(file);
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
  readDocuments(files, project);
  return project;
}

function readDocuments(files: ProjectFiles, { documents, unread }: Project): void {
  const withoutId: Document[] = [];
  for (const [path, text] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const { kind, slug, companion } = documentAt(path) ?? {};
    if (!kind || slug === undefined) continue;
    const stem = `${kind.folder}/${slug}`;
    if (companion) {
      const message = `This file belongs with ${stem}${kind.extension}, which is missing. Give both one name, or remove it.`;
      if (!files.has(stem + kind.extension)) unread.push(fileProblem('left-over', message, { file: path, line: 1 }));
      continue;
    }
    try {
      const document = { ...withCompanions(kind.read({ path, text }), kind.companions, stem, files), slug };
      const twin = documents[document.id];
      if (twin)
        throw unreadable(`This file has the same id as ${pathOf(twin)}. Give it another "id" to use both.`, path);
      if (document.id === '') withoutId.push(document);
      else documents[document.id] = document;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unread.push(error.diagnostic);
    }
  }
  // Last, because a document that was renamed keeps the id that its old path gave it.
  for (const document of withoutId) {
    const id = unusedName(idFrom(pathOf(document)), Object.keys(documents), '-');
    documents[id] = { ...document, id };
  }
}

/** The texts of a document by their extensions. */
export const filesOf = memoOfRecent(
  (document: Document): ReadonlyMap<string, string> => {
    const kind = kindOf(document);
    const files = new Map([[kind.extension, kind.write(document)]]);
    for (const companion of kind.companions ?? []) {
      const text = companion.write(document);
      if (text !== undefined) files.set(companion.extension, text);
    }
    return files;
  },
  ({ id }) => id,
);

export function writeProject(project: Project): ProjectFiles {
  const files = new Map([[MANIFEST_PATH, writeManifest(project)]]);
  for (const list of LIST_NAMES) {
    if (project[list].entries.length > 0) files.set(listPath(list), writeList[list](project[list]));
  }
  if (project.words !== undefined) files.set(WORDS_PATH, project.words);
  for (const document of Object.values(project.documents)) {
    for (const [extension, text] of filesOf(document)) files.set(pathOf(document, { extension }), text);
  }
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
    .filter((path) => old.get(path) !== current.get(path) && (current.has(path) || stored.has(path)))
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
