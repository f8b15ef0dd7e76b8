import type { Declaration } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import { memoByIdentity, memoOfRecent } from '../core/memo.ts';
import { KINDS, kindOf } from './kinds.ts';
import { documentsOf } from './project.ts';

export const declarationsIn = memoByIdentity(
  (document: Document): Declaration[] => kindOf(document).declares?.(document) ?? [],
);

/** All that the documents declare for calls to name. */
export const declarationsOf = memoOfRecent((library: Library): Declaration[] =>
  documentsOf(library).flatMap(declarationsIn),
);

/** With the engines' own. */
export const allDeclarationsOf = memoOfRecent((library: Library): Declaration[] => [
  ...declarationsOf(library),
  ...KINDS.flatMap(({ builtIn }) => builtIn ?? []),
]);

const byName = memoOfRecent(
  (library: Library) =>
    new Map(
      allDeclarationsOf(library)
        .toReversed()
        .map((each) => [`${each.referent} ${each.name}`, each]),
    ),
);

/** Of several with one name, the first is the one that the name stands for. */
export function findDeclaration(library: Library, sort: string, name: string): Declaration | undefined {
  return byName(library).get(`${sort === 'entry' ? 'dialogue' : sort} ${name}`);
}
