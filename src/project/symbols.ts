// The things that documents know by name, and which uses belong to each.
import type { Declaration, Reference } from '../content/kind.ts';
import type { Library } from '../content/library.ts';
import type { Id } from '../core/ids.ts';
import { memoOfRecent } from '../core/memo.ts';
import { findListing, type Listing } from '../world/world.ts';
import { allDeclarationsOf, declarationsOf, findDeclaration } from './declarations.ts';
import { allUses, type Use } from './use-index.ts';

export type Sort = Exclude<Reference['sort'], 'code'>;

/** In the order in which they are listed. */
export const SORT_WORDS: Record<Sort, { noun: string; heading: string }> = {
  variable: { noun: 'variable', heading: 'Variables' },
  quest: { noun: 'quest slot', heading: 'Quest slots' },
  dialogue: { noun: 'dialogue', heading: 'Dialogues' },
  entry: { noun: 'entry', heading: 'Entries' },
  event: { noun: 'event', heading: 'Events' },
  timer: { noun: 'timer', heading: 'Timers' },
  frame: { noun: 'frame', heading: 'Frames' },
  resource: { noun: 'resource', heading: 'Resources' },
  item: { noun: 'item', heading: 'Items' },
};

export interface Named {
  sort: Sort;
  /** An entry's is `Dialogue/entry`, and that of an item known only by id is the id. */
  name: string;
  /** Of the declared part, to tell namesakes apart. */
  id?: Id;
  /** An item's position in the item list, likewise. */
  listing?: number;
}

export const isItemId = (name: string | number): boolean => typeof name === 'number' || /^\d+$/.test(name);

export function declarationOf(library: Library, { sort, name, id }: Named): Declaration | undefined {
  const byId = (each: Declaration): boolean => each.id === id && each.name === name;
  return (id === undefined ? undefined : declarationsOf(library).find(byId)) ?? findDeclaration(library, sort, name);
}

export function listingOf({ items }: Library, { name, listing }: Omit<Named, 'sort'>): Listing | undefined {
  return listing === undefined ? findListing(items, isItemId(name) ? Number(name) : name) : items.entries[listing];
}

const sortOf = ({ referent, within }: Declaration): Sort => (within === undefined ? referent : 'entry');

/** What a name in a document stands for. */
export function meaningOf(library: Library, { sort, name }: Pick<Use, 'sort' | 'name'>): Named | undefined {
  if (sort === 'code' || sort === 'computed-quest') return undefined;
  const declared = sort === 'dialogue' ? findDeclaration(library, sort, String(name)) : undefined;
  return { sort: declared ? sortOf(declared) : sort, name: String(name) };
}

/** One for each symbol, however it is spelt. A namesake that the name does not stand for has its own. */
export function keyOf(library: Library, symbol: Named): string {
  const { sort, name, id } = symbol;
  if (sort === 'item') {
    const listing = listingOf(library, symbol);
    if (listing?.id !== undefined) return `item ${listing.id}`;
    const isHidden = listing && findListing(library.items, listing.name) !== listing;
    return `item ${listing?.name ?? name}${isHidden ? `\n${symbol.listing}` : ''}`;
  }
  const first = id === undefined ? undefined : findDeclaration(library, sort, name)?.id;
  return `${sort} ${name}${first === undefined || first === id ? '' : `\n${id}`}`;
}

const usesByKey = memoOfRecent((library: Library) => {
  const index = new Map<string, Use[]>();
  const add = (symbol: Named, use: Use): void => {
    const key = keyOf(library, symbol);
    if (!index.get(key)?.push(use)) index.set(key, [use]);
  };
  for (const use of allUses(library)) {
    const symbol = meaningOf(library, use);
    if (symbol) add(symbol, use);
    const within = symbol?.sort === 'entry' ? declarationOf(library, symbol)?.within : undefined;
    if (within !== undefined) add({ sort: 'dialogue', name: within }, use);
  }
  return index;
});

/** A dialogue's uses include those of its entries. */
export function usesOf(library: Library, symbol: Named): Use[] {
  return usesByKey(library).get(keyOf(library, symbol)) ?? [];
}

/** The server's own code that has a slot's or an item's name between quotes. No rename reaches into it. */
export function codeNaming(library: Library, { sort, name }: Named): Use[] {
  if (sort !== 'quest' && sort !== 'item') return [];
  const quoted = [`"${name}"`, `"${name}\\"`, `'${name}'`];
  return codeOf(library).filter((use) => quoted.some((text) => String(use.name).includes(text)));
}

const codeOf = memoOfRecent((library: Library) => allUses(library).filter(({ sort }) => sort === 'code'));

/** All that is declared or used, by sort and then by name. The engine's own are there once they are used. */
export const symbolsOf = memoOfRecent((library: Library): Named[] => {
  const all: Named[] = [
    ...library.variables.map(({ name }): Named => ({ sort: 'variable', name })),
    ...allDeclarationsOf(library).flatMap((each): Named[] =>
      each.place.document ? [{ sort: sortOf(each), name: each.name, id: each.id }] : [],
    ),
    ...library.items.entries.map(({ name }, listing): Named => ({ sort: 'item', name, listing })),
    ...allUses(library).flatMap((use) => (use.isGuess ? [] : (meaningOf(library, use) ?? []))),
  ];
  const distinct = new Map(all.toReversed().map((symbol) => [keyOf(library, symbol), symbol]));
  const sorts = Object.keys(SORT_WORDS);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...distinct.values()]
    .filter(({ name }) => name !== '')
    .sort((a, b) => sorts.indexOf(a.sort) - sorts.indexOf(b.sort) || compare(a.name, b.name));
});

/** The part of a name that a rename changes: an entry's is without its dialogue's. */
export function ownName(library: Library, symbol: Named): string {
  const within = symbol.sort === 'entry' ? declarationOf(library, symbol)?.within : undefined;
  return within === undefined ? symbol.name : symbol.name.slice(within.length + 1);
}

/** The symbol as it will be known under another name of its own. */
export function underName(library: Library, symbol: Named, name: string): Named {
  const front = symbol.name.slice(0, symbol.name.length - ownName(library, symbol).length);
  return { ...symbol, name: front + name };
}
