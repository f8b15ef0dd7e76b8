import path from 'node:path';
import type { ImportContext, Origin } from '../content/format.ts';
import type { Document } from '../content/library.ts';
import { type Diagnostic, isError, type Place } from '../core/diagnostics.ts';
import type { Id } from '../core/ids.ts';
import { counted } from '../core/names.ts';
import { addImported, type Batch, readBatch } from '../project/import.ts';
import { kindOf } from '../project/kinds.ts';
import { originsIn } from '../project/own-files.ts';
import { emptyProject, pathOf, type Project } from '../project/project.ts';
import { MANIFEST_PATH, SHARED_PATHS } from '../project/shared-files.ts';
import { type OpenFolder, within } from './folder.ts';
import type { Host } from './host.ts';
import { PathSearch } from './paths.ts';
import { printable } from './report.ts';

type Origins = ReadonlyMap<Id, Origin>;

/** The one project that a command's PATHs form. */
export interface Loaded {
  project: Project;
  /** What the importers had to say. */
  diagnostics: Diagnostic[];
  /** One for each PATH or file that could not be read. While there is any, a command changes nothing. */
  refused: Diagnostic[];
  /** Gives a place in the project a file and a line. */
  originOf(place: Place): Origin;
}

interface LoadOptions extends Pick<ImportContext, 'isForChecking'> {
  base?: OpenFolder;
}

/** Adds everything at the paths to `base`, or without one to the first project among them. */
export async function loadPaths(
  paths: readonly string[],
  host: Host,
  { base, isForChecking }: LoadOptions = {},
): Promise<Loaded> {
  const { projects, files, refused } = await search(paths, host, base);
  const first = base ?? projects.shift();
  const origins = originsByDocument(first);
  let project = first?.project ?? emptyProject('Untitled');
  let diagnostics = first?.warnings.map((warning) => within(first.folder, warning)) ?? [];

  const add = (batch: Batch, originsOf: (index: number) => Origins | undefined): void => {
    const result = addImported(project, batch, 'keep-both');
    project = result.project;
    result.added.forEach((id, index) => {
      const found = originsOf(index) ?? batch.origins;
      const earlier = origins.get(id);
      origins.set(id, earlier ? new Map([...earlier, ...found]) : found);
    });
    diagnostics = diagnostics.concat(batch.diagnostics.map((diagnostic) => inFile(paths[0] ?? '', diagnostic)));
    for (const refusal of batch.refused) refused.push(refusal);
  };
  for (const other of projects) {
    // By position, because a document that has a twin in the project is added under a new id.
    const inOrder = [...originsByDocument(other).values()];
    add(await batchOf(other, project, host), (index) => inOrder[index]);
  }
  add(await readBatch(files, project, host.loadWasm, isForChecking), () => undefined);

  const originOf = ({ document = '', card = '', row = '', file, line }: Place): Origin => {
    const known = origins.get(document);
    // A menu or an exit has no id of its own, so an importer names it after its card.
    const ids = [`${card}/${row}`, row, `${document}/${card}`, card, document];
    const found = ids.map((id) => known?.get(id)).find(Boolean) ?? known?.values().next().value;
    const elsewhere = file !== undefined && first ? path.join(first.folder, file) : (paths[0] ?? '');
    return { file: found?.file ?? elsewhere, line: line ?? found?.line ?? 1 };
  };
  return { project, diagnostics, refused, originOf };
}

/** Diagnostics about the loaded project, each with a file and a line. */
export function located(loaded: Loaded, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, place: loaded.originOf(diagnostic.place) }));
}

async function search(paths: readonly string[], host: Host, base?: OpenFolder): Promise<PathSearch> {
  const found = new PathSearch();
  if (base && base.files.size > 0) await found.leaveOut(base);
  for (const name of paths) await found.add(name);

  const { passedOver } = found;
  if (passedOver.length > 0) {
    const examples = passedOver.slice(0, 3).join(', ') + (passedOver.length > 3 ? ', …' : '');
    host.tell(printable(`Passed over ${counted(passedOver.length, 'file')} that cannot be imported: ${examples}`));
  }
  return found;
}

function originsByDocument(opened: OpenFolder | undefined): Map<Id, Origins> {
  const documents = Object.values(opened?.project.documents ?? {});
  return new Map(opened ? documents.map((document) => [document.id, originsInFolder(document, opened)]) : []);
}

function originsInFolder(document: Document, { folder, files }: OpenFolder): Origins {
  const kind = kindOf(document);
  const file = path.join(folder, pathOf(document));
  const origins = kind.isVerbatim
    ? new Map([[document.id, { file, line: 1 }]])
    : originsIn({ path: file, text: files.get(pathOf(document)) ?? '' });
  for (const companion of kind.companions ?? []) {
    if (companion.card) origins.set(companion.card, { file: path.join(folder, pathOf(document, companion)), line: 1 });
  }
  return origins;
}

/** Its shared files are merged like those of an import. Its documents have been read already. */
async function batchOf({ folder, files, project, warnings }: OpenFolder, into: Project, host: Host): Promise<Batch> {
  const shared = [...files]
    .filter(([file]) => SHARED_PATHS.includes(file))
    .map(([file, text]) => ({ path: file, bytes: Buffer.from(text) }));
  const batch = await readBatch(shared, into, host.loadWasm);
  const inFolder = (diagnostic: Diagnostic): Diagnostic => within(folder, inFile(MANIFEST_PATH, diagnostic));
  return {
    ...batch,
    documents: Object.values(project.documents),
    diagnostics: [...warnings, ...project.unread.filter((problem) => !isError(problem)), ...batch.diagnostics].map(
      inFolder,
    ),
    refused: [...project.unread.filter(isError), ...batch.refused].map(inFolder),
  };
}

/** For a diagnostic that names no file of its own. */
function inFile(file: string, diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, place: { file, ...diagnostic.place } };
}
