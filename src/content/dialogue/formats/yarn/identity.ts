import { type Id, newId } from '../../../../core/ids.ts';
import { addTo } from '../../../../core/records.ts';
import { type Arm, type Card, choicesOf, type Entry, type Option, portsOf, type Statement } from '../../model.ts';
import type { Story } from './story.ts';

type Row = Statement | Option | Arm;

export const rowsIn = (card: Card): Row[] => [...card.statements, ...choicesOf(card)];

const sortOf = (row: Row): string => ('type' in row ? row.type : 'text' in row ? 'option' : 'arm');
const wordsOf = (row: Row): string =>
  `${sortOf(row)} ${'text' in row ? row.text : 'action' in row ? row.action : row.condition}`;

/** Pairs new things with old ones, in rounds from the surest likeness to the least. */
class Pairing<Item> {
  readonly pairs = new Map<Item, Item>();
  private readonly taken = new Set<Item>();

  byKeys(fresh: readonly Item[], old: readonly Item[], keysOf: (item: Item) => string[]): void {
    const waiting = new Map<string, Item[]>();
    for (const item of old.toReversed())
      if (!this.taken.has(item)) for (const key of keysOf(item)) addTo(waiting, key, item);
    if (waiting.size === 0) return;
    for (const item of fresh) {
      for (const key of this.pairs.has(item) ? [] : keysOf(item)) {
        const list = waiting.get(key) ?? [];
        let match = list.pop();
        while (match && this.taken.has(match)) match = list.pop();
        if (match && this.pair(item, match)) break;
      }
    }
  }

  /** What stands where an old thing stood is that thing, edited. */
  byPlace(fresh: readonly Item[], old: readonly Item[], sort: (item: Item) => unknown): void {
    const indexes = new Map(old.map((item, index) => [item, index]));
    let index = 0;
    for (const item of fresh) {
      const candidate = old[index];
      if (!this.pairs.has(item) && candidate && !this.taken.has(candidate) && sort(candidate) === sort(item))
        this.pair(item, candidate);
      const match = this.pairs.get(item);
      if (match) index = (indexes.get(match) ?? index - 1) + 1;
    }
  }

  private pair(item: Item, match: Item): true {
    this.pairs.set(item, match);
    this.taken.add(match);
    return true;
  }
}

/** The old id for each new card and row that has one. Each list holds a node's card and then those nested in it. */
export function inheritedIds(freshNodes: readonly Card[][], oldNodes: readonly Card[][]): Map<Id, Id> {
  const nodeOf = new Map(
    [...freshNodes, ...oldNodes].flatMap((cards) => cards.map((card) => [card, cards[0]] as const)),
  );
  const [fresh, old] = [freshNodes.flat(), oldNodes.flat()];
  const content = (card: Card): string => rowsIn(card).map(wordsOf).join('\n');
  const isNode = (card: Card): boolean => nodeOf.get(card) === card;
  const cards = new Pairing<Card>();
  cards.byKeys(fresh, old, (card) => [`${nodeOf.get(card)?.name}\n${isNode(card)}\n${content(card)}`]);
  cards.byKeys(fresh, old, ({ name }) => (name === '' ? [] : [name]));
  cards.byKeys(fresh, old, (card) => (content(card) === '' ? [] : [content(card)]));
  cards.byKeys(fresh, old, (card) => rowsIn(card).map((row) => `${isNode(card)} ${wordsOf(row)}`));
  cards.byPlace(fresh, old, isNode);

  const rows = new Pairing<Row>();
  for (const [card, match] of cards.pairs) rows.byKeys(rowsIn(card), rowsIn(match), (row) => [wordsOf(row)]);
  // A row that went to another card keeps its id.
  rows.byKeys(fresh.flatMap(rowsIn), old.flatMap(rowsIn), (row) => [wordsOf(row)]);
  for (const [card, match] of cards.pairs) rows.byPlace(rowsIn(card), rowsIn(match), sortOf);

  const ids = new Map<Id, Id>();
  for (const [card, match] of cards.pairs) ids.set(card.id, match.id);
  for (const card of fresh) {
    // Row ids are unique only within a card, and one card may take rows from several.
    const own = new Set<Id>();
    for (const row of rowsIn(card)) {
      const id = rows.pairs.get(row)?.id;
      if (id !== undefined && !own.has(id)) ids.set(row.id, id);
      if (id !== undefined) own.add(id);
    }
  }
  return ids;
}

/** Changes ids throughout a story that has just been read. */
export function renumber({ nodes, places }: Story, ids: ReadonlyMap<Id, Id>): void {
  if (ids.size === 0) return;
  const renamed = (id: Id): Id => ids.get(id) ?? id;
  for (const card of nodes.flatMap(({ cards }) => cards)) {
    for (const part of [card, ...rowsIn(card)]) part.id = renamed(part.id);
    for (const { link } of portsOf(card)) if (link.type === 'card') link.card = renamed(link.card);
  }
  for (const place of places) Object.assign(place, { card: renamed(place.card), row: place.row && renamed(place.row) });
}

/** The entries that the headers name, with their old ids and in their old order. A lost one has no card to name it, and is kept. */
export function entriesOf({ nodes }: Story, old: readonly Entry[], isLost: (entry: Entry) => boolean): Entry[] {
  const fresh = nodes.flatMap(({ entries, cards }) =>
    entries.map((name) => ({ id: newId(), name, card: cards[0].id })),
  );
  const pairing = new Pairing<Entry>();
  const written = old.filter((entry) => !isLost(entry));
  pairing.byKeys(fresh, written, ({ name, card }) => [`${card} ${name}`]);
  pairing.byKeys(fresh, written, ({ name }) => [name]);
  pairing.byKeys(fresh, written, ({ card }) => [card]);
  const heirs = new Map(Array.from(pairing.pairs, ([entry, match]) => [match, { ...entry, id: match.id }]));
  return [
    ...old.flatMap((entry) => heirs.get(entry) ?? (isLost(entry) ? entry : [])),
    ...fresh.filter((entry) => !pairing.pairs.has(entry)),
  ];
}
