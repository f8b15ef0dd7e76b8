import type { AnyImporter, ImportContext, Imported, Importer, Origin, ReadFiles } from '../content/format.ts';
import type { Document } from '../content/library.ts';
import { type InputFile, refuseOversized, type TextFile } from '../core/decode.ts';
import { defineCodes, type Diagnostic, fileProblem, Refusal, unreadable } from '../core/diagnostics.ts';
import { type Id, newId, withSeededIds } from '../core/ids.ts';
import { keyById } from '../core/records.ts';
import { isBundle } from '../source/bundle.ts';
import type { LoadWasm } from '../source/wasm.ts';
import { printValue } from '../world/expression/print.ts';
import { findListing, findVariable, type Listing, type NameList, type Variable } from '../world/world.ts';
import { isJar, isZip, unzip } from './archive.ts';
import { readBackup } from './backup.ts';
import { readBundle, withoutBundleExtras } from './bundle/read.ts';
import { importSeed } from './import-seed.ts';
import { kindOf } from './kinds.ts';
import { type Project, withDocuments } from './project.ts';
import { IMPORTERS, isBinary, recognise } from './recognise.ts';
import { withCallsAmong } from './rename.ts';
import { limitPassed, limitPassedBy } from './storable.ts';

const report = defineCodes('import', {
  /** A variable is declared otherwise already, and that declaration is kept. */
  'variable-kept': 'warning',
});

/** All that a batch of files holds. Reading changes no project; `addImported` does. */
export interface Batch {
  parts: Imported[];
  documents: Document[];
  /** Documents of the project, with what the files add to them. */
  extended: Document[];
  diagnostics: Diagnostic[];
  /** One for each file that could not be read. */
  refused: Diagnostic[];
  /** The incidental files that no importer knows. */
  passedOver: string[];
  origins: Map<Id, Origin>;
  /** The project of the first bundle or backup among the files. */
  bundled?: Project;
}

/** The same files give the same ids, so that what is exported from them has the same bytes every time. */
export function readBatch(
  files: readonly InputFile[],
  project: Project,
  loadWasm: LoadWasm,
  isForChecking = false,
): Promise<Batch> {
  const read = (): Promise<Batch> => readFiles(files, project, { loadWasm, isForChecking });
  // Ids that are never stored need only differ from the project's.
  return files.length > 0 ? withSeededIds(importSeed(isForChecking ? [] : files, project), read) : read();
}

async function readFiles(
  files: readonly InputFile[],
  project: Project,
  context: Omit<ImportContext, 'library'>,
): Promise<Batch> {
  const batch: Batch = {
    parts: [],
    documents: [],
    extended: [],
    diagnostics: [],
    refused: [],
    passedOver: [],
    origins: new Map(),
  };
  const claimed = sortByImporter(files, batch);
  const borrowed = lend(claimed.texts);
  let library = batch.parts.reduce((sum, part) => addPart(sum, part, 'keep-both'), project);
  const readAll = async <File extends { path: string }>(
    load: () => Promise<ReadFiles<File>>,
    all: File[] = [],
    isShared = false,
  ): Promise<void> => {
    let left = all;
    while (left.length > 0) {
      try {
        const part = await (await load())(left, { ...context, library, isShared });
        const grown = addPart(library, part, 'keep-both');
        const fault = limitPassed(grown, library);
        if (fault) {
          const culprit = part.documents?.find(limitPassedBy);
          const file = part.origins?.get(culprit?.id ?? '')?.file ?? left[0]?.path;
          throw new Refusal(fileProblem('too-large', fault, { file, line: 1 }));
        }
        record(part, batch);
        library = grown;
        left = [];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        batch.refused.push(error.diagnostic);
        // Read the others again without it, so that one bad file hides neither their content nor their faults.
        const others = left.filter(({ path }) => path !== error.diagnostic.place.file);
        left = others.length < left.length ? others : [];
      }
    }
  };
  for (const importer of IMPORTERS) {
    if (isBinary(importer)) {
      await readAll(() => importer.load(), claimed.binaries.get(importer));
      continue;
    }
    const refused = new Set(batch.refused.map(({ place }) => place.file));
    const own = claimed.texts.get(importer) ?? [];
    const isShared = [...borrowed.values()].some((lent) => own.some((file) => lent.has(file)));
    const texts = [...own, ...[...(borrowed.get(importer) ?? [])].filter(({ path }) => !refused.has(path))];
    await readAll(() => importer.load(), texts, isShared);
  }
  batch.diagnostics = batch.diagnostics.concat(variableClashes(batch.parts, project));
  return batch;
}

function lend(claimed: Claimed['texts']): Map<AnyImporter, Set<TextFile>> {
  const borrowedBy = (borrower: Importer): TextFile[] | undefined =>
    borrower.borrows?.([...claimed].flatMap(([owner, files]) => (owner === borrower ? [] : files)));
  return new Map(IMPORTERS.map((importer) => [importer, new Set(isBinary(importer) ? [] : borrowedBy(importer))]));
}

interface Claimed {
  texts: Map<AnyImporter, TextFile[]>;
  binaries: Map<AnyImporter, InputFile[]>;
}

function sortByImporter(given: readonly InputFile[], batch: Batch): Claimed {
  const orRefused = <Result>(file: InputFile, read: () => Result): Result | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (file.isIncidental) batch.passedOver.push(file.path);
      else batch.refused.push(error.diagnostic);
      return undefined;
    }
  };
  const open = (file: InputFile): InputFile[] => {
    const fits = (path: string, size: number): boolean =>
      orRefused({ ...file, path }, () => {
        refuseOversized(path, size);
        return true;
      }) ?? false;
    if (!isBundle(file)) {
      const entries = unzip(file, fits);
      const backup = file.isIncidental ? undefined : readBackup(entries);
      if (!backup) return entries;
      batch.bundled ??= backup.project;
      record(backup.part, batch);
      return [];
    }
    // One that lies in a folder was most likely exported from what lies around it.
    if (file.isIncidental) throw unreadable('A bundle is imported by itself.', file.path);
    const { project, part } = readBundle(file);
    batch.bundled ??= project;
    record(part, batch);
    return [];
  };
  const opened = given.flatMap((file) =>
    isZip(file) && !isJar(file) ? (orRefused(file, () => open(file)) ?? []) : [file],
  );
  const files = withoutBundleExtras(opened);
  const paths = new Set(files.map(({ path }) => path));
  const claimed: Claimed = {
    texts: new Map(IMPORTERS.map((importer) => [importer, []])),
    binaries: new Map(IMPORTERS.map((importer) => [importer, []])),
  };
  const take = (file: InputFile): void => {
    const { importer, text } = recognise(file, paths);
    if (text?.warning) batch.diagnostics.push(text.warning);
    if (text) claimed.texts.get(importer)?.push(text);
    else claimed.binaries.get(importer)?.push(file);
  };
  for (const file of files) orRefused(file, () => take(file));
  return claimed;
}

function record(part: Imported, batch: Batch): void {
  batch.parts.push(part);
  batch.documents = batch.documents.concat(part.documents ?? []);
  for (const document of part.extended ?? []) {
    const list = batch.documents.some(({ id }) => id === document.id) ? batch.documents : batch.extended;
    const index = list.findIndex(({ id }) => id === document.id);
    list[index < 0 ? list.length : index] = document;
  }
  batch.diagnostics = batch.diagnostics.concat(part.diagnostics ?? []);
  if (part.origins)
    batch.origins = batch.origins.size > 0 ? new Map([...batch.origins, ...part.origins]) : part.origins;
}

function variableClashes(parts: readonly Imported[], project: Project): Diagnostic[] {
  const definition = ({ formula, initial }: Variable): string => formula ?? printValue(initial);
  const known = new Map(project.variables.map((variable) => [variable.name, variable]));
  return parts.flatMap(({ variables = [], origins }) =>
    variables.flatMap((variable) => {
      const first = known.get(variable.name) ?? variable;
      known.set(variable.name, first);
      if (definition(first) === definition(variable)) return [];
      const message = `$${variable.name} is already declared as ${definition(first)}, which is kept in place of ${definition(variable)}.`;
      return [report('variable-kept', message, { ...origins?.values().next().value })];
    }),
  );
}

/** What to do with a document that has the id or the name of one in the project. */
export type OnClash = 'replace' | 'keep-both';

export function clashOf(project: Project, incoming: Document): Document | undefined {
  const sameName = ({ kind, name }: Document): boolean =>
    kind === incoming.kind && name.toLowerCase() === incoming.name.toLowerCase();
  return project.documents[incoming.id] ?? Object.values(project.documents).find(sameName);
}

/** Returns the project with the batch in it, and the ids that its documents have there. */
export function addImported(project: Project, batch: Batch, onClash: OnClash): { project: Project; added: Id[] } {
  const { bundled } = batch;
  const whole = wholeProjectIn(batch);
  if (whole && isBlank(project)) return { project: whole, added: Object.keys(whole.documents) };
  const shared = batch.parts.reduce(
    (sum, part) => addPart(sum, { ...part, documents: [], extended: [] }, onClash),
    bundled ? { ...project, exportSettings: { ...bundled.exportSettings, ...project.exportSettings } } : project,
  );
  const result = addPart(shared, { documents: batch.documents, extended: batch.extended }, onClash);
  return {
    project: result,
    added: Object.keys(result.documents).filter((id) => result.documents[id] !== project.documents[id]),
  };
}

/** When the batch is one bundle or backup, and nothing else. */
export function wholeProjectIn({ bundled, parts }: Batch): Project | undefined {
  return parts.length === 1 ? bundled : undefined;
}

/** Such a project has nothing to lose, so it becomes a bundle's project, with its name and its files' names. */
export function isBlank({
  documents,
  variables,
  npcs,
  items,
  words,
  unread,
  exportSettings,
  bakesClasses,
}: Project): boolean {
  const lists = [Object.keys(documents), Object.keys(exportSettings), variables, npcs.entries, items.entries, unread];
  return lists.every(({ length }) => length === 0) && words === undefined && !bakesClasses;
}

function addPart(
  project: Project,
  { documents = [], extended = [], variables = [], npcs, items, words, bakesClasses, serverSlots = [] }: Imported,
  onClash: OnClash,
): Project {
  const newVariables = new Map(variables.toReversed().map((variable) => [variable.name, variable]));
  const undeclared = [...newVariables.values()].reverse().filter(({ name }) => !findVariable(project, name));
  const result: Project = {
    ...project,
    variables: undeclared.length > 0 ? [...project.variables, ...undeclared] : project.variables,
    npcs: mergeLists(project.npcs, npcs),
    items: mergeLists(project.items, items),
    ...(words !== undefined && { words }),
    ...(bakesClasses && { bakesClasses }),
    ...(serverSlots.length > 0 && { serverSlots: [...new Set(serverSlots.concat(project.serverSlots ?? []))].sort() }),
    documents: { ...project.documents, ...keyById(extended) },
  };

  const changed = idChanges(project, documents, onClash);
  const added = new Set<Id>();
  const arriving = documents.map((incoming) => {
    const kind = kindOf(incoming);
    const linked = changed.size > 0 ? kind.withIds(incoming, changed) : incoming;
    const replaced = project.documents[linked.id];
    const document = (replaced?.kind === kind.kind && kind.replacing?.(linked, replaced)) || linked;
    const isRepeat = added.has(document.id);
    added.add(document.id);
    return isRepeat ? { ...document, id: newId() } : document;
  });
  return withCallsAmong(withDocuments(result, arriving), arriving);
}

/** A replacing document takes the old one's ids, so that links to it hold. One kept beside its twin takes a new id. */
function idChanges(project: Project, documents: readonly Document[], onClash: OnClash): Map<Id, Id> {
  const changed = new Map<Id, Id>();
  for (const incoming of documents) {
    const existing = clashOf(project, incoming);
    if (existing && onClash === 'replace') {
      changed.set(incoming.id, existing.id);
      for (const [id, oldId] of kindOf(incoming).inheritedIds(incoming, existing)) changed.set(id, oldId);
    } else if (existing?.id === incoming.id) changed.set(incoming.id, newId());
  }
  return changed;
}

/**
 * The server's own list replaces an earlier one. Names that the designers gave stay, after the server's, because
 * conditions and actions may use them. A partial list only fills gaps.
 */
function mergeLists(current: NameList, incoming: NameList | undefined): NameList {
  if (!incoming) return current;
  const [first, second] = incoming.complete ? [incoming, current] : [current, incoming];
  const isWorthKeeping = ({ id, name }: Listing): boolean => {
    if (id !== undefined && second.complete) return false;
    return id === undefined || findListing(first, id) ? !findListing(first, name) : !first.complete;
  };
  // Only Stendhal's list says what stacks, and it may name an item that Ruse's list has too.
  const withStacking = (entry: Listing): Listing => {
    const stacks = findListing(incoming, entry.name)?.stacks ?? findListing(current, entry.name)?.stacks;
    return stacks === undefined ? entry : { ...entry, stacks };
  };
  return {
    complete: first.complete,
    entries: [...first.entries.map(withStacking), ...second.entries.filter(isWorthKeeping)],
  };
}
