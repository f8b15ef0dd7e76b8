import { messageOf } from '../../core/diagnostics.ts';
import { counted } from '../../core/names.ts';
import { addImported, type Batch, clashOf, type OnClash, readBatch } from '../../project/import.ts';
import { EDITORS } from '../editors/editors.ts';
import { openDialog } from '../store/dialogs.ts';
import { notify } from '../store/notices.ts';
import { commit, openDocument, useStudio } from '../store/studio.ts';
import { chooseFiles, inputOf } from './choosing.ts';
import { loadWasm } from './wasm.ts';

export function chooseFilesToImport(): void {
  chooseFiles(importFiles);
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
    const inputs = await Promise.all(files.map(inputOf));
    const readers = EDITORS.flatMap((editor) => editor.files ?? []);
    const claimed = readers.map((reader) => inputs.filter((input) => reader.claims(input)));
    const others = inputs.filter((input) => !claimed.flat().includes(input));
    // These come last, as they may belong to a document that is being imported with them.
    const onImported = (): void => readers.forEach((reader, index) => void reader.take(claimed[index] ?? []));
    if (others.length === 0) return onImported();

    const batch = await readBatch(others, useStudio.getState().project, loadWasm);
    const { project } = useStudio.getState();
    const needsLook =
      batch.refused.length + batch.diagnostics.length > 0 ||
      batch.documents.some((document) => clashOf(project, document));
    if (needsLook) return openDialog({ type: 'import', batch, onImported });
    finishImport(batch, 'keep-both');
    onImported();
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
