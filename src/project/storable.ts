// Keeps out of a project whatever could be saved and then not read back.
import type { Document } from '../content/library.ts';
import { LIMITS, megabytes } from '../core/limits.ts';
import { memoByIdentity } from '../core/memo.ts';
import { isRecord, valuesOf } from '../core/records.ts';
import { filesOf } from './files.ts';
import type { Project } from './project.ts';
import { LIST_NAMES, writeList, writeManifest } from './shared-files.ts';

interface Bulk {
  /** At least what it takes as indented JSON. */
  bytes: number;
  lines: number;
  /** The length of the longest collection in it. */
  rows: number;
}

/** These have an entry for each card, and listing their keys at every edit would slow the typing. */
const TABLES = ['cards', 'positions'];
const LONGEST_ID = 64;

/** A sentence on the first part of `project` that is new since `before` and passes a limit. */
export function limitPassed(project: Project, before: Project): string | undefined {
  for (const document of Object.values(project.documents)) {
    const fault = document === before.documents[document.id] ? undefined : limitPassedBy(document);
    if (fault) return fault;
  }
  for (const list of LIST_NAMES.filter((name) => project[name] !== before[name])) {
    const fault = faultOf(`The list of ${list}`, project[list], () => [writeList[list](project[list])]);
    if (fault) return fault;
  }
  if (project.variables === before.variables) return undefined;
  return faultOf('The list of variables', project.variables, () => [writeManifest(project)]);
}

export function limitPassedBy(document: Document): string | undefined {
  return faultOf(document.name, document, () => [...filesOf(document).values()]);
}

/** In bytes, and never too little. */
export const roughSizeOf = (content: object): number => bulkOfObject(content).bytes;

function faultOf(name: string, content: object, write: () => string[]): string | undefined {
  const { bytes, rows } = bulkOfObject(content);
  if (rows > LIMITS.cardsInDocument)
    return `${name} would pass the limit of ${LIMITS.cardsInDocument.toLocaleString('en')} cards or rows.`;
  // Writing is too slow for every keystroke, so it is done only where the estimate leaves a doubt.
  const isTooLarge = (text: string): boolean => new TextEncoder().encode(text).length > LIMITS.textFileBytes;
  if (bytes < 0.9 * LIMITS.textFileBytes || !write().some(isTooLarge)) return undefined;
  return `${name} would pass the limit of ${megabytes(LIMITS.textFileBytes)} for a text file.`;
}

function bulkOf(value: unknown, ofObject: (value: object) => Bulk): Bulk {
  if (typeof value === 'object' && value !== null) return ofObject(value);
  const text = String(value);
  return {
    bytes: text.length * (/^[ !#-[\]-~]*$/.test(text) ? 1 : /\p{Cc}|\p{Cs}/u.test(text) ? 6 : 3) + 2,
    lines: 1,
    rows: 0,
  };
}

const bulkOfObject: (value: object) => Bulk = memoByIdentity((value: object) => bulkOfChildren(value, bulkOfObject));

/** Remembering what is inside a card would cost more than measuring it again. */
const bulkAfresh = (value: object): Bulk => bulkOfChildren(value, bulkAfresh);
const bulkOfPart = memoByIdentity(bulkAfresh);

function bulkOfChildren(value: object, ofObject: (value: object) => Bulk): Bulk {
  const keys = Object.keys(value);
  const sum = { bytes: 3, lines: 2, rows: keys.length };
  for (const key of keys) {
    const child = (value as Record<string, unknown>)[key];
    const { bytes, lines, rows } =
      isRecord(child) && TABLES.includes(key) ? bulkOfTable(child) : bulkOf(child, ofObject);
    // Cards and notes share one table of positions.
    add(sum, { bytes: bytes + key.length, lines, rows: key === 'positions' ? 0 : rows });
  }
  return sum;
}

const bulkOfTable = memoByIdentity((table: Record<string, unknown>): Bulk => {
  const values = valuesOf(table);
  const sum = { bytes: 3 + values.length * LONGEST_ID, lines: 2, rows: values.length };
  for (const value of values) add(sum, bulkOf(value, bulkOfPart));
  return sum;
});

function add(sum: Bulk, { bytes, lines, rows }: Bulk): void {
  sum.bytes += 6 + bytes + 2 * lines;
  sum.lines += lines;
  sum.rows = Math.max(sum.rows, rows);
}
