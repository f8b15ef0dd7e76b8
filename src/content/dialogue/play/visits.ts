import type { Id } from '../../../core/ids.ts';
import { memoByIdentity, RecentResults } from '../../../core/memo.ts';
import { own, withEntry } from '../../../core/records.ts';
import { parseExpression } from '../../../world/expression/parse.ts';
import type { Situation } from '../../../world/situation.ts';
import type { Library } from '../../library.ts';
import { type Dialogue, findDialogue, isDialogue, type Link, linkedCards } from '../model.ts';

const QUESTION = /\bvisited(?:_count)?\s*\(\s*(?:("(?:[^"\\]|\\.)*")\s*\))?/g;
/** Stands for a name that is computed, and so may be any. No node has this name. */
const ANY = '';

function questionsIn(value: unknown): string[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(questionsIn);
  if (typeof value !== 'string' || !value.includes('visited')) return [];
  return Array.from(value.matchAll(QUESTION), ([, quoted]) => {
    const { tree } = parseExpression(quoted ?? '');
    return tree?.type === 'literal' ? String(tree.value) : ANY;
  });
}

const askedIn = memoByIdentity((part: object) => new Set(questionsIn(part)));
const askedInDialogues = memoByIdentity((documents: Library['documents']) => {
  const cards = Object.values(documents).flatMap((each) => (isDialogue(each) ? Object.values(each.cards) : []));
  return new Set(cards.flatMap((card) => [...askedIn(card)]));
});
const askedAnywhere = memoByIdentity(
  ({ documents, variables }: Library) => new Set([...askedInDialogues(documents), ...askedIn(variables)]),
);

/** A node is a named card with the nameless cards that it leads to. */
function nodeNamesOf(cards: Dialogue['cards']): Map<Id, string> {
  const names = new Map<Id, string>(Object.values(cards).flatMap(({ id, name }) => (name ? [[id, name]] : [])));
  for (const [id, name] of names) {
    for (const next of cards[id] ? linkedCards(cards[id]) : []) if (!names.has(next)) names.set(next, name);
  }
  return names;
}

const nodeNames = new RecentResults<Dialogue['cards'], Map<Id, string>>();

/** As in Yarn, a visit counts when play leaves the node. Only nodes that something asks about are counted. */
export function countVisit(library: Library, from: { dialogue: Id; card: Id }, link: Link, situation: Situation): void {
  const asked = askedAnywhere(library);
  if (asked.size === 0) return;
  const cards = findDialogue(library, from.dialogue)?.cards;
  if (!cards || (link.type === 'card' && cards[link.card]?.name === '')) return;
  const name = nodeNames.get(from.dialogue, cards, [], () => nodeNamesOf(cards)).get(from.card);
  if (name === undefined || !(asked.has(name) || asked.has(ANY))) return;
  const { visits = {} } = situation.player;
  situation.change({ visits: withEntry(visits, name, (own(visits, name) ?? 0) + 1) });
}
