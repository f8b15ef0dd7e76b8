import { fileProblem, messageOf } from '../../core/diagnostics.ts';
import { LIMITS, megabytes } from '../../core/limits.ts';
import { counted } from '../../core/names.ts';
import { addImported, type Batch, clashOf, type OnClash, readBatch } from '../../project/import.ts';
import { openDialog } from '../store/dialogs.ts';
import { notify } from '../store/notices.ts';
import { commit, openDocument, useStudio } from '../store/studio.ts';
import { loadWasm } from './wasm.ts';

export function chooseFilesToImport(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', () => void importFiles([...(input.files ?? [])]));
  input.click();
}

/** Takes dropped files, and all files of dropped folders. */
export async function importDropped({ items, files }: DataTransfer): Promise<void> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  await importFiles(
    entries.some((entry) => entry.isDirectory) ? (await Promise.all(entries.map(filesUnder))).flat() : [...files],
  );
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile)
    return [await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A reader hands out a folder in portions, and ends with an empty one.
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return files;
    files.push(...(await Promise.all(children.map(filesUnder))).flat());
  }
}

/** Adds clean files at once. Anything that needs a look or a decision goes to the import dialog first. */
async function importFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  try {
    const readable = files.filter(({ size }) => size <= LIMITS.archiveBytes);
    const inputs = await Promise.all(
      readable.map(async (file) => ({ path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    const batch = await readBatch(inputs, useStudio.getState().project, loadWasm);
    for (const { name } of files.filter((file) => !readable.includes(file))) {
      batch.refused.push(
        fileProblem('too-large', `No file may pass the limit of ${megabytes(LIMITS.archiveBytes)}.`, { file: name }),
      );
    }
    const { project } = useStudio.getState();
    const needsLook =
      batch.refused.length + batch.diagnostics.length > 0 ||
      batch.documents.some((document) => clashOf(project, document));
    if (needsLook) openDialog({ type: 'import', batch });
    else finishImport(batch, 'keep-both');
  } catch (error) {
    notify(`Nothing was imported. ${messageOf(error)}`);
  }
}

export function finishImport(batch: Batch, onClash: OnClash): void {
  const { project, added } = addImported(useStudio.getState().project, batch, onClash);
  commit('Import', project);
  if (added[0] !== undefined) openDocument(added[0]);
  notify(`Imported ${contentsOf(batch).join(', ') || 'nothing new'}.`);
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
