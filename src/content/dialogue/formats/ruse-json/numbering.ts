import type { Diagnostic, Place } from '../../../../core/diagnostics.ts';
import { reachableFrom } from '../../../../core/graph.ts';
import type { Id } from '../../../../core/ids.ts';
import { parseJavaInt } from '../../../../source/lenient-json-values.ts';
import type { Library } from '../../../library.ts';
import { cardFix } from '../../checks/report.ts';
import { type Card, type Dialogue, isDialogue, type Line, linkedCards, MENU, type Menu } from '../../model.ts';
import { describePlace } from '../../naming.ts';
import { NO_ID } from './entry-types.ts';
import { report } from './report.ts';

/** What becomes one entry of dialogues.json. */
interface Shown {
  content: Line | Menu;
  /** The line or menu below it on its card. */
  following: Line | Menu | undefined;
  dialogue: Dialogue;
  card: Card;
  place: Place;
}

export interface Numbered extends Shown {
  id: number;
}

/**
 * Gives every line and menu its id. New ones count on from the highest that the project mentions, because the server's
 * Java may mean something by any gap below it.
 */
export function numberEntries(
  dialogues: readonly Dialogue[],
  library: Library,
  firstId: number,
  diagnostics: Diagnostic[],
): Numbered[] {
  const everything = [...dialogues, ...Object.values(library.documents).filter(isDialogue)].flatMap(shownIn);
  let free = everything.reduce(
    (least, { content }) => Math.max(least, (content.json?.id ?? NO_ID) + 1, danglingNext(content) + 1),
    firstId,
  );

  const owners = new Map<number, Shown>();
  return dialogues.flatMap(shownIn).map((shown) => {
    const claimed = shown.content.json?.id;
    const owner = claimed === undefined ? undefined : owners.get(claimed);
    const id = claimed === undefined || owner ? free++ : claimed;
    if (owner) diagnostics.push(clash(shown, owner));
    if (id < 0 || parseJavaInt(String(id)) === undefined) {
      const message = `The id ${id} is not a whole number from 0 to ${2 ** 31 - 1}, as the server needs.`;
      diagnostics.push(report('bad-entry', message, shown.place));
    }
    owners.set(id, shown);
    return { ...shown, id };
  });
}

/** The `next` that led nowhere in the imported file. */
export function danglingNext({ json }: Line | Menu): number {
  return parseJavaInt(json?.kept?.find(({ key }) => key === 'next')?.json ?? '') ?? NO_ID;
}

export function contentsOf({ statements, exit }: Card): (Line | Menu)[] {
  const lines = statements.filter((statement) => statement.type === 'line');
  // Play passes a menu that has no options.
  return exit.type === 'menu' && exit.options.length > 0 ? [...lines, exit] : lines;
}

/** In an order that saving and loading the project does not change. */
function shownIn(dialogue: Dialogue): Shown[] {
  const { cards, entries } = dialogue;
  const next = (id: Id): Id[] => (cards[id] ? linkedCards(cards[id]) : []);
  const reached = reachableFrom(
    entries.map((entry) => entry.card),
    next,
  );
  const inOrder = [...new Set([...reached, ...Object.keys(cards).sort()])].flatMap((id) => cards[id] ?? []);
  return inOrder.flatMap((card) =>
    contentsOf(card).map((content, index, all) => {
      const place = { document: dialogue.id, card: card.id, row: rowOf(content) };
      return { content, following: all[index + 1], dialogue, card, place };
    }),
  );
}

function rowOf(content: Line | Menu): Id {
  return content.type === 'line' ? content.id : MENU;
}

function clash({ content, place }: Shown, owner: Shown): Diagnostic {
  const other = `${owner.dialogue.name}, ${describePlace(owner.dialogue, owner.place)}`;
  const fix = cardFix('Give this one a new id', place, (card) => {
    for (const draft of contentsOf(card)) if (rowOf(draft) === place.row) delete draft.json;
  });
  const message = `The id ${content.json?.id} also belongs to ${other}, and the server keeps only one of them.`;
  return report('duplicate-id', message, place, fix);
}
