// A project's files in a folder. Links are never followed, so nothing outside the folder is read or written.
import type { Stats } from 'node:fs';
import { lstat, readdir, realpath, rm } from 'node:fs/promises';
import path from 'node:path';
import type { TextFile } from '../core/decode.ts';
import { type Diagnostic, Refusal, unreadable } from '../core/diagnostics.ts';
import { bytesOf } from '../core/encode.ts';
import { LIMITS, megabytes } from '../core/limits.ts';
import { decodeProjectFile, type FileChange, isProjectPath, type ProjectFiles, readProject } from '../project/files.ts';
import { KINDS } from '../project/kinds.ts';
import type { Project } from '../project/project.ts';
import { MANIFEST_PATH, SHARED_PATHS } from '../project/shared-files.ts';
import { causeOf, codeOf, exists, orRefused, reading, readInputFile, writeWhole } from './disk.ts';
import { Failure } from './host.ts';

/** The places of its diagnostics are relative to the folder. */
interface FolderContent {
  files: ProjectFiles;
  /** One for each file that could not be made into text. */
  unread: Diagnostic[];
  warnings: Diagnostic[];
}

export interface OpenFolder extends Omit<FolderContent, 'unread'> {
  folder: string;
  project: Project;
}

/** A file on disk is not what a save expected. */
export class Conflict extends Failure {}

export function isProjectFolder(folder: string): Promise<boolean> {
  return exists(path.join(folder, MANIFEST_PATH));
}

/** The diagnostic with its file named as the user knows it. */
export function within(folder: string, diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, place: { ...diagnostic.place, file: path.join(folder, diagnostic.place.file ?? '') } };
}

/** Throws a `Refusal` when what all documents share is unreadable. */
export async function openFolder(folder: string): Promise<OpenFolder> {
  const { files, unread, warnings } = await readFolder(folder);
  try {
    const shared = unread.find(({ place }) => SHARED_PATHS.includes(place.file ?? ''));
    if (shared) throw new Refusal(shared);
    const project = readProject(files);
    return { folder, files, warnings, project: { ...project, unread: [...unread, ...project.unread] } };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(within(folder, error.diagnostic)) : error;
  }
}

export async function readFolder(folder: string): Promise<FolderContent> {
  const files = new Map<string, string>();
  const unread: Diagnostic[] = [];
  const warnings: Diagnostic[] = [];
  const listed = await Promise.all(KINDS.map((kind) => orRefused(unread, () => list(folder, `${kind.folder}/`))));
  for (const file of [...SHARED_PATHS, ...listed.flatMap((names) => names ?? [])]) {
    const found = await orRefused(unread, () => readText(folder, file));
    if (found) files.set(file, found.text);
    if (found?.warning) warnings.push(found.warning);
  }
  return { files, unread, warnings };
}

/**
 * Writes nothing unless every file holds its `before`, or already its `after`: a save that was cut short can be sent
 * again. Deletions come last, so that an interrupted rename loses nothing.
 */
export async function saveChanges(folder: string, changes: readonly FileChange[]): Promise<void> {
  const due: FileChange[] = [];
  const removed = new Map(changes.filter(({ after }) => after === undefined).map((each) => [folded(each.path), each]));
  for (const change of changes) {
    // Where names ignore case, a file renamed from Ferry to ferry is already there, with its old text.
    const old = change.before === undefined ? removed.get(folded(change.path)) : undefined;
    const isThere = old && (await isStored(folder, change.path, old.before));
    if (await isDue(folder, isThere ? { ...change, before: old.before } : change)) due.push(change);
  }
  await refuseLookalikes(folder, due);

  for (const { path: file, after } of due) if (after !== undefined) await writeWhole(path.join(folder, file), after);

  // Where names ignore case, the old name of a renamed file may be the new file.
  const written = changes.filter(({ after }) => after !== undefined);
  const kept = await Promise.all(written.map((change) => realpath(path.join(folder, change.path))));
  for (const change of due.filter(({ after }) => after === undefined)) {
    const file = path.join(folder, change.path);
    try {
      if (!kept.includes(await realpath(file))) await rm(file);
    } catch (error) {
      throw new Failure(`${file} cannot be deleted: ${causeOf(error)}.`);
    }
  }
}

const folded = (file: string): string => file.normalize().toLowerCase();

/** Names that differ only in case or Unicode form are one file on macOS and Windows, where a team-mate may work. */
async function refuseLookalikes(folder: string, changes: readonly FileChange[]): Promise<void> {
  const added = changes.filter(({ before }) => before === undefined).map((change) => change.path);
  const gone = new Set(changes.filter(({ after }) => after === undefined).map((change) => change.path));
  const kinds = KINDS.filter((kind) => added.some((file) => file.startsWith(`${kind.folder}/`)));
  const listed = (await Promise.all(kinds.map((kind) => list(folder, `${kind.folder}/`)))).flat();
  const taken = new Map(listed.filter((file) => !gone.has(file)).map((file) => [folded(file), file]));
  for (const file of added) {
    const twin = taken.get(folded(file));
    if (twin) throw new Conflict(`Nothing was written, because ${file} and ${twin} are one name on some systems.`);
    taken.set(folded(file), file);
  }
}

/** Whether the file holds the text. With no text, whether it is absent. */
export function isStored(folder: string, file: string, text: string | undefined): Promise<boolean> {
  return readText(folder, file).then(
    (found) => holds(file, found?.text, text),
    () => false,
  );
}

async function isDue(folder: string, { path: file, before, after }: FileChange): Promise<boolean> {
  const shown = path.join(folder, file);
  if (!isProjectPath(file)) throw new Failure(`${file} is not a file of a project.`);
  if (after !== undefined && Buffer.byteLength(after) > LIMITS.textFileBytes) {
    throw new Failure(`${shown} would pass the limit of ${megabytes(LIMITS.textFileBytes)} for a text file.`);
  }
  const refused: Diagnostic[] = [];
  const text = (await orRefused(refused, () => readText(folder, file)))?.text;
  if (refused[0]) throw new Conflict(`Nothing was written, because of ${shown}. ${refused[0].message}`);
  if (holds(file, text, after)) return false;
  if (holds(file, text, before)) return true;
  const state = before === undefined ? 'is already there' : 'was changed or removed by something else';
  throw new Conflict(`Nothing was written, because ${shown} ${state}.`);
}

/** Two texts may be one file: a character that its encoding lacks is read back as a character reference. */
function holds(file: string, found: string | undefined, expected: string | undefined): boolean {
  if (found === expected || found === undefined || expected === undefined) return found === expected;
  return Buffer.compare(bytesOf({ path: file, text: found }), bytesOf({ path: file, text: expected })) === 0;
}

async function list(folder: string, subfolder: string): Promise<string[]> {
  if (!(await statInside(folder, subfolder))) return [];
  const names = await reading(subfolder, () => readdir(path.join(folder, subfolder)));
  return names.map((name) => subfolder + name).filter(isProjectPath);
}

async function readText(folder: string, file: string): Promise<TextFile | undefined> {
  const stats = await statInside(folder, file);
  if (!stats) return undefined;
  if (!stats.isFile()) throw unreadable('This is not an ordinary file.', file);
  return decodeProjectFile(await readInputFile(path.join(folder, file), file));
}

/** Undefined when nothing is there. Refuses a link anywhere on the way. */
function statInside(folder: string, file: string): Promise<Stats | undefined> {
  return reading(file, async () => {
    let reached = folder;
    let stats: Stats | undefined;
    for (const name of file.split('/').filter(Boolean)) {
      reached = path.join(reached, name);
      stats = await lstat(reached).catch((error: unknown) => {
        if (codeOf(error) === 'ENOENT') return undefined;
        throw error;
      });
      if (stats?.isSymbolicLink()) throw unreadable(`${name} is a link, and a project follows none.`, file);
    }
    return stats;
  });
}
