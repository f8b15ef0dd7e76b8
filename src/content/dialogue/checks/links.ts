import type { Place } from '../../../core/diagnostics.ts';
import { reachableFrom } from '../../../core/graph.ts';
import { parseExpression } from '../../../world/expression/parse.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { toEnd } from '../build.ts';
import { addEntry, setLink, startAt } from '../edits.ts';
import { type Card, type Dialogue, findDialogue, type Link, linkedCards, portsOf } from '../model.ts';
import { cardLabel, SYSTEM_NAMES } from '../naming.ts';
import { jumpTarget } from '../play/lookups.ts';
import { nodeNamed } from '../play/step.ts';
import { cardFix, dialogueFix, report } from './report.ts';

export function checkEntries({ id, entries, cards }: Dialogue): Problem[] {
  if (entries.length === 0) {
    const [first] = Object.values(cards);
    const fix =
      first &&
      cardFix(`Start at ${cardLabel(first)}`, { document: id, card: first.id }, (card, draft) => startAt(draft, card));
    return [report('no-entry', 'This dialogue has no card to start at.', { document: id }, fix)];
  }
  const names = new Set<string>();
  return entries.flatMap((entry) => {
    const place = { document: id, card: entry.card };
    if (!cards[entry.card]) {
      const fix = dialogueFix('Remove the entry', place, (draft) => {
        draft.entries = draft.entries.filter((other) => other.id !== entry.id);
      });
      return [
        report('broken-link', `The entry “${entry.name}” leads to a card that does not exist.`, { document: id }, fix),
      ];
    }
    if (entry.name.trim() === '') return [report('entry-name', 'This entry has no name.', place)];
    const isRepeat = names.has(entry.name);
    names.add(entry.name);
    return isRepeat ? [report('entry-name', `Two entries are named “${entry.name}”.`, place)] : [];
  });
}

export function checkLinks(dialogue: Dialogue, library: Library): Problem[] {
  return Object.values(dialogue.cards).flatMap((card) =>
    portsOf(card).flatMap(({ id, link }) => {
      const fault = faultOf(link, dialogue, library);
      if (!fault) return [];
      const place: Place = { document: dialogue.id, card: card.id, row: id };
      return [
        report(
          'broken-link',
          fault,
          place,
          cardFix('End the dialogue here', place, (draft) => setLink(draft, id, toEnd())),
        ),
      ];
    }),
  );
}

function faultOf(link: Link, dialogue: Dialogue, library: Library): string | undefined {
  if (link.type === 'card')
    return dialogue.cards[link.card] ? undefined : 'This leads to a card that no longer exists.';
  if (link.type === 'computed') {
    const { tree } = parseExpression(link.expression);
    if (tree?.type !== 'literal') return undefined;
    const exists = jumpTarget(dialogue, tree.value) !== undefined;
    if (!exists && dialogue.system === 'runtime' && nodeNamed(library, String(tree.value))) return undefined;
    return exists ? undefined : `No entry or card is named “${String(tree.value)}”.`;
  }
  if (link.type !== 'entry') return undefined;
  const target = findDialogue(library, link.dialogue);
  if (!target) return 'This leads to a dialogue that no longer exists.';
  if (!target.entries.some(({ id }) => id === link.entry))
    return `This leads to an entry that ${target.name} no longer has.`;
  if (dialogue.system === 'runtime' || target.system === dialogue.system) return undefined;
  return `This leads to ${target.name}, which is made for another system (${SYSTEM_NAMES[target.system]}).`;
}

export function checkReach({ id, entries, cards }: Dialogue): Problem[] {
  if (entries.length === 0) return [];
  const all = Object.values(cards);
  // A computed jump can lead to any card that has a name.
  const hasComputedJump = all.some((card) => portsOf(card).some(({ link }) => link.type === 'computed'));
  const roots = [
    ...entries.map((entry) => cards[entry.card]),
    ...(hasComputedJump ? all.filter((card) => card.name) : []),
  ];
  const reached = reachableFrom<Card | undefined>(roots, (card) =>
    card ? linkedCards(card).map((next) => cards[next]) : [],
  );
  return all
    .filter((card) => !reached.has(card))
    .map((card) => {
      const place = { document: id, card: card.id };
      const fix = cardFix('Make it an entry', place, (draft, dialogue) => addEntry(dialogue, draft));
      return report('unreachable', 'No entry leads to this card, so it never plays.', place, fix);
    });
}
