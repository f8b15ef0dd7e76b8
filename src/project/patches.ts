// A few edits to a large document, in far less room than its file takes.
import type { Document } from '../content/library.ts';
import type { Id } from '../core/ids.ts';
import { isRecord, own, withEntry } from '../core/records.ts';
import type { Project } from './project.ts';

/** Sets one key of a document, or one `entry` of the table under that key, such as a card. No value removes it. */
export interface Patch {
  document: Id;
  key: string;
  entry?: string;
  value?: unknown;
}

type Table = Record<string, unknown>;

const changedKeys = (before: Table, after: Table): string[] =>
  Object.keys({ ...before, ...after }).filter((key) => own(before, key) !== own(after, key));

export function patchesBetween(before: Document, after: Document): Patch[] {
  const [old, now]: [Table, Table] = [{ ...before }, { ...after }];
  return changedKeys(old, now).flatMap((key): Patch[] => {
    const [was, value] = [old[key], now[key]];
    if (!isRecord(was) || !isRecord(value)) return [{ document: after.id, key, value }];
    return changedKeys(was, value).map((entry) => ({ document: after.id, key, entry, value: own(value, entry) }));
  });
}

export function withPatches(project: Project, patches: readonly Patch[]): Project {
  const documents = { ...project.documents };
  const copies = new Set<unknown>();
  for (const { document: id, key, entry, value } of patches) {
    if (!documents[id]) continue;
    const document: Table = { ...documents[id] };
    let next = value;
    if (entry !== undefined) {
      // Copied once, as a move of every card has a patch for each.
      const table = (copies.has(document[key]) ? document[key] : { ...(document[key] as Table) }) as Table;
      if (value === undefined) delete table[entry];
      else table[entry] = value;
      copies.add((next = table));
    }
    documents[id] = withEntry(document, key, next) as unknown as Document;
  }
  return patches.length > 0 ? { ...project, documents } : project;
}
