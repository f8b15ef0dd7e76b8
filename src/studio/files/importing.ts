import type { InputFile } from '../../core/decode.ts';
import { messageOf } from '../../core/diagnostics.ts';
import { LIMITS } from '../../core/limits.ts';
import { counted } from '../../core/names.ts';
import { keyById } from '../../core/records.ts';
import { addImported, type Batch, clashOf, isBlank, type OnClash } from '../../project/import.ts';
import { firstDocumentOf } from '../../project/project.ts';
import { EDITORS } from '../editors/all.ts';
import { useSession } from '../storage/projects.ts';
import { takeSnapshot } from '../storage/safekeeping.ts';
import { openDialog } from '../store/dialogs.ts';
import { notify, withProgress } from '../store/notices.ts';
import { commit, openDocument, useStudio } from '../store/studio.ts';
import { chooseFiles, inputOf } from './choosing.ts';
import { readFiles } from './formats.ts';

export function chooseFilesToImport(): void {
  chooseFiles((files) => importFiles(() => Promise.all(files.map(inputOf))));
}

/** Takes dropped files, and all files of dropped folders. */
export async function importDropped({ items, files }: DataTransfer): Promise<void> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const loose = [...files];
  await importFiles(async () =>
    entries.some((entry) => entry.isDirectory)
      ? (await Promise.all(entries.map((entry) => filesUnder(entry, false)))).flat()
      : Promise.all(loose.map(inputOf)),
  );
}

async function filesUnder(entry: FileSystemEntry, isIncidental: boolean): Promise<InputFile[]> {
  if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    // Left empty, it is passed over like any other file that cannot be imported.
    const { bytes } = await inputOf(isIncidental && file.size > LIMITS.archiveBytes ? new File([], file.name) : file);
    return [{ path: entry.fullPath.slice(1), bytes, isIncidental }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: InputFile[] = [];
  // A reader hands out a folder in portions, and ends with an empty one.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return files.sort((a, b) => (a.path < b.path ? -1 : 1));
    files.push(...(await Promise.all(children.map((child) => filesUnder(child, true)))).flat());
  }
}

/** Adds clean files at once. Anything that needs a look or a decision goes to the import dialog first. */
async function importFiles(read: () => Promise<InputFile[]>): Promise<void> {
  try {
    const inputs = await withProgress('Opening the files…', read());
    if (inputs.length === 0) return;
    const readers = EDITORS.flatMap(({ kind, files }) => (files ? { kind, ...files } : []));
    let claimed = readers.map((reader) => inputs.filter((input) => reader.claims(input)));
    const taken = new Set(claimed.flat());
    const others = inputs.filter((input) => !taken.has(input));
    // These come last, as they may belong to a document that is being imported with them.
    const onImported = (): void => readers.forEach((reader, index) => void reader.take(claimed[index] ?? []));
    if (others.length === 0) return onImported();

    const batch = await batchOf(others);
    if (!batch) return;
    // The jars in a server's folder are its libraries, unless a document that can use them comes along.
    claimed = readers.map(({ kind }, index) => {
      const isWanted = batch.documents.some((document) => document.kind === kind);
      const unwanted = claimed[index]?.filter(({ isIncidental }) => isIncidental && !isWanted) ?? [];
      batch.passedOver.push(...unwanted.map(({ path }) => path));
      return claimed[index]?.filter((input) => !unwanted.includes(input)) ?? [];
    });
    const { project } = useStudio.getState();
    const needsLook =
      (batch.bundled !== undefined && !isBlank(project)) ||
      batch.refused.length + batch.diagnostics.length > 0 ||
      batch.documents.some((document) => clashOf(project, document));
    if (needsLook) return openDialog({ type: 'import', batch, onImported });
    finishImport(batch, 'keep-both');
    onImported();
  } catch (error) {
    notify(`Nothing was imported. ${messageOf(error)}`);
  }
}

/** Undefined if the user cancels, or goes to another project meanwhile. */
async function batchOf(files: InputFile[]): Promise<Batch | undefined> {
  const reading = new AbortController();
  const cancel = (): void => reading.abort();
  const unsubscribe = useSession.subscribe((now, before) => now.storage !== before.storage && cancel());
  const work = readFiles(files, useStudio.getState().project, reading.signal).finally(unsubscribe);
  return withProgress(`Reading ${counted(files.length, 'file')}…`, work, cancel);
}

export function finishImport(batch: Batch, onClash: OnClash): void {
  const { project, added } = addImported(useStudio.getState().project, batch, onClash);
  takeSnapshot('Before an import');
  commit('Import', project);
  const first = firstDocumentOf({ ...project, documents: keyById(added.flatMap((id) => project.documents[id] ?? [])) });
  if (first) openDocument(first.id);
  notify(`Imported ${contentsOf(batch).join(', ') || 'nothing new'}.${passedOverIn(batch)}`);
}

/** A sentence to follow another, or nothing. */
export function passedOverIn({ passedOver }: Batch): string {
  return passedOver.length > 0 ? ` Passed over ${counted(passedOver.length, 'file')} that cannot be imported.` : '';
}

export function contentsOf({ documents, extended, parts }: Batch): string[] {
  return [
    ...(documents.length > 4 ? [counted(documents.length, 'document')] : documents.map(({ name }) => name)),
    ...extended.map(({ name }) => `more for ${name}`),
    ...parts.flatMap(({ npcs, items, variables, words }) => [
      ...(words === undefined ? [] : ['the word list']),
      ...(npcs ? [counted(npcs.entries.length, 'NPC name')] : []),
      ...(items ? [counted(items.entries.length, 'item name')] : []),
      ...(variables?.length ? [counted(variables.length, 'variable')] : []),
    ]),
  ];
}
