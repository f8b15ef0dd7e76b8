import { EXIT, findDialogue, isDialogue, portsOf } from '../../content/dialogue/model.ts';
import type { Document, Library } from '../../content/library.ts';
import { isNpc } from '../../content/npc/model.ts';
import type { Place } from '../../core/diagnostics.ts';
import type { Id } from '../../core/ids.ts';
import { placesShownIn } from '../coverage.ts';
import type { Run } from './run.ts';

export const placeKey = ({ document, card, row }: Place): string => `${document} ${card} ${row}`;

/** The keys of the cards and rows that the runs played. */
export function coveredBy(runs: Iterable<Run>, library: Library): Set<string> {
  const covered = new Set<string>();
  for (const { reached, turn } of [...runs].flatMap(({ replayed }) => replayed)) {
    const shown = placesShownIn(turn);
    for (const place of [...reached, ...shown]) covered.add(placeKey({ ...place, row: undefined }));
    for (const place of shown) covered.add(placeKey(place));
    reached.forEach((place, index) => wasTaken(place, reached[index + 1], library) && covered.add(placeKey(place)));
  }
  return covered;
}

/** Play comes to a line or an arm before it tests the condition. If that fails, it goes on to the row below. */
function wasTaken({ document = '', card: id = '', row }: Place, next: Place | undefined, library: Library): boolean {
  const card = findDialogue(library, document)?.cards[id];
  if (!card) return true;
  if (card.statements.some((each) => each.id === row && each.type === 'line')) return next === undefined;
  const arms = card.exit.type === 'branch' ? portsOf(card).map((port) => port.id) : [];
  const index = arms.indexOf(row ?? '');
  return index < 0 || next?.card !== id || next.row !== arms[index + 1];
}

/** The rows that a test can cover: lines, actions, options, arms and transitions. */
export function coverableRows(document: Document | undefined): Required<Pick<Place, 'document' | 'card' | 'row'>>[] {
  if (!document) return [];
  const at = (card: Id, row: Id): { document: Id; card: Id; row: Id } => ({ document: document.id, card, row });
  if (isNpc(document)) return document.transitions.map(({ state, id }) => at(state, id));
  return Object.values(isDialogue(document) ? document.cards : {}).flatMap((card) =>
    [...card.statements, ...portsOf(card)]
      .filter(({ id }) => id !== EXIT || card.exit.type !== 'go')
      .map(({ id }) => at(card.id, id)),
  );
}
