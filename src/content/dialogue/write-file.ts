// A dialogue's file is written after every edit, so the text of whatever the edit left alone is remembered.
import type { Id } from '../../core/ids.ts';
import type { Point } from '../../core/layout.ts';
import { memoByIdentity, RecentResults } from '../../core/memo.ts';
import { indentedJson, keyOrderer, writeStored, Written } from '../../source/stored-json.ts';
import { sortedById } from '../board-file.ts';
import { cardsOf } from './card-list.ts';
import type { Card, Dialogue } from './model.ts';

const KEY_ORDER = (
  'kind id type name system closeable speaker npc item title text expression condition action actions statements ' +
  'options arms link otherwise fallback exit kotlin entries cards notes positions script unfinished'
).split(' ');
const ordered = keyOrderer(KEY_ORDER);

/** Indenting doubles a file, which would take the largest dialogues past the limit for a text file. */
const MOST_INDENTED_CARDS = 10_000;

interface Layout {
  card: (card: Card) => string;
  point: (point: Point) => string;
  /** Before each card or position, between two, and after the last. */
  before: string;
  between: string;
  after: string;
}

const INDENTED: Layout = {
  card: memoByIdentity((card: Card) => indentedJson(ordered(card), 2)),
  point: memoByIdentity((point: Point) => ` ${indentedJson(ordered(point), 2)}`),
  before: '\n    ',
  between: ',',
  after: '\n  ',
};

/** A comma has a line of its own, because git merges two changes only if an unchanged line parts them. */
const PACKED: Layout = {
  card: memoByIdentity((card: Card) => JSON.stringify(ordered(card))),
  point: memoByIdentity((point: Point) => JSON.stringify(ordered(point))),
  before: '\n',
  between: '\n,',
  after: '\n  ',
};

const tables = { cards: new RecentResults<object, Written>(), positions: new RecentResults<object, Written>() };

export function writeDialogue(dialogue: Dialogue): string {
  const { slug: _fileName, id, cards, positions, notes, script, unfinished, ...settings } = dialogue;
  const list = cardsOf(dialogue);
  const layout = list.length > MOST_INDENTED_CARDS ? PACKED : INDENTED;
  const content = {
    ...settings,
    id,
    cards: tables.cards.get(id, cards, [], () => writeCards(list, layout)),
    notes: sortedById(notes),
    positions: tables.positions.get(id, positions, [layout], () => writePositions(positions, layout)),
    script: script?.split('\n'),
    unfinished: unfinished?.split('\n'),
  };
  return writeStored(content, KEY_ORDER);
}

function writeCards(cards: readonly Card[], layout: Layout): Written {
  const ids = cards.map(({ id }) => id);
  return new Written(`[${joinSorted(ids, cards.map(layout.card), layout)}]`);
}

function writePositions(positions: Dialogue['positions'], layout: Layout): Written {
  const ids = Object.keys(positions);
  const texts = ids.map((id) => `"${id}":${layout.point(positions[id] as Point)}`);
  return new Written(`{${joinSorted(ids, texts, layout)}}`);
}

/** Adding strings copies nothing until the whole file is used, where `join` would copy megabytes once more. */
function joinSorted(ids: Id[], texts: string[], { before, between, after }: Layout): string {
  const parting = between + before;
  let joined = '';
  for (const index of sortedIndexes(ids)) joined += (joined ? parting : before) + texts[index];
  return joined && joined + after;
}

/** The last two orders, which serve the cards and the positions of the dialogue that is being edited. */
let orders: { ids: Id[]; indexes: number[] }[] = [];

function sortedIndexes(ids: Id[]): number[] {
  const known = orders.find((order) => order.ids.length === ids.length && order.ids.every((id, at) => id === ids[at]));
  if (known) return known.indexes;
  const indexes = [...ids.keys()].sort((a, b) => ((ids[a] ?? '') < (ids[b] ?? '') ? -1 : 1));
  orders = [{ ids, indexes }, ...orders.slice(0, 1)];
  return indexes;
}
