import type { Imported, Importer, Origin } from '../content/format.ts';
import { lineFinder, type TextFile } from '../core/decode.ts';
import { unreadable } from '../core/diagnostics.ts';
import type { Id } from '../core/ids.ts';
import { openingBracket, valueAt } from '../source/lenient-json-signs.ts';
import { strictened } from '../source/lenient-json-strict.ts';
import { KINDS } from './kinds.ts';
import { LIST_NAMES, readList, readManifest } from './shared-files.ts';

/** Imports files of another Questwright project: its documents, its lists, and the variables of its manifest. */
export const ownFilesImporter: Importer = {
  label: 'a project’s own files',
  recognises: (text) =>
    openingBracket(text) === '{' && valueAt(text, 'format', '\\d+') !== undefined && kindNamedIn(text) !== undefined,
  load: () => Promise.resolve(readOwnFiles),
};

// A kind whose documents are several files imports them itself.
const SINGLE_FILE_KINDS = KINDS.filter(({ companions }) => !companions);

function kindNamedIn(text: string): string | undefined {
  const known = ['project', ...LIST_NAMES, ...SINGLE_FILE_KINDS.map(({ kind }) => kind)];
  return valueAt(text, 'kind', known.join('|'));
}

function readOwnFiles(files: TextFile[]): Imported {
  const imported: Imported & Required<Pick<Imported, 'documents' | 'variables' | 'origins'>> = {
    documents: [],
    variables: [],
    origins: new Map(),
  };
  for (const file of files.map(strictened)) {
    const named = kindNamedIn(file.text);
    const list = LIST_NAMES.find((name) => name === named);
    const kind = SINGLE_FILE_KINDS.find((candidate) => candidate.kind === named);
    if (named === 'project') {
      const { variables, bakesClasses, serverSlots = [] } = readManifest(file);
      imported.variables = imported.variables.concat(variables);
      imported.serverSlots = serverSlots.concat(imported.serverSlots ?? []);
      if (bakesClasses) imported.bakesClasses = true;
    } else if (list) imported[list] = readList(file);
    else if (kind) imported.documents.push(kind.read(file));
    else throw unreadable('This is not a file of a project.', file.path);
    for (const [id, origin] of originsIn(file)) imported.origins.set(id, origin);
  }
  return imported;
}

/** The line on which each id is declared in one of a project's own files. */
export function originsIn({ path, text }: TextFile): Map<Id, Origin> {
  const lineAt = lineFinder(text);
  const matches = text.matchAll(/"id"\s*:\s*"([\w-]+)"/g);
  return new Map(Array.from(matches, ({ 1: id = '', index }) => [id, { file: path, line: lineAt(index) }]));
}
