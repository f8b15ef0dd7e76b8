import { sortedById } from '../content/board-file.ts';
import type { Document, Library } from '../content/library.ts';
import { memoOfRecent } from '../core/memo.ts';
import { isRecord, keyById } from '../core/records.ts';
import { documentsOf } from './project.ts';

/** The studio holds documents and cards in the order in which they were made, which no file keeps and no export may show. */
export function inStoredOrder(library: Library): Library {
  return { ...library, documents: keyById(documentsOf(library).map(withSortedParts)) };
}

const withSortedParts = memoOfRecent(
  (document: Document): Document => {
    const tables = Object.entries(document).flatMap(([key, value]: [string, unknown]) =>
      isKeyedById(value) ? [[key, keyById(sortedById(value))] as const] : [],
    );
    return tables.length > 0 ? { ...document, ...Object.fromEntries(tables) } : document;
  },
  ({ id }) => id,
);

function isKeyedById(value: unknown): value is Record<string, { id: string }> {
  return isRecord(value) && Object.entries(value).every(([key, part]) => isRecord(part) && part.id === key);
}
