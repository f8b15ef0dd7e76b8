// The lines, options and transitions that are linked, and that no play came to.
import { type Dialogue, isDialogue, MENU } from '../../content/dialogue/model.ts';
import type { Document } from '../../content/library.ts';
import { ANY, IDLE, isNpc, type Npc } from '../../content/npc/model.ts';
import type { Diagnostic } from '../../core/diagnostics.ts';
import { reachableFrom } from '../../core/graph.ts';
import { report } from './findings.ts';
import { needsCraftedLine, rowsHeardIn } from './npc-lines.ts';
import type { Survey } from './slices.ts';
import { keyOf } from './units.ts';

export type HasReached = (card: string, row?: string) => boolean;

export function unreachedIn(document: Document, hasReached: HasReached, survey: Survey): Diagnostic[] {
  if (isDialogue(document)) return unreachedLines(document, hasReached, survey);
  return isNpc(document) ? unreachedRows(document, hasReached) : [];
}

function unreachedLines({ id: document, cards }: Dialogue, hasReached: HasReached, { linked }: Survey): Diagnostic[] {
  return Object.values(cards)
    .filter(({ id }) => linked.has(keyOf(document, id)))
    .flatMap(({ id: card, statements, exit }) => {
      const lines = statements.filter(({ id, type }) => type === 'line' && !hasReached(card, id));
      const options = exit.type === 'menu' ? exit.options.filter(({ id }) => !hasReached(card, id)) : [];
      const why = (hasOwnCause: boolean): string =>
        hasOwnCause ? 'its condition never holds here' : 'no play comes to it';
      return [
        ...lines.map(({ id, condition }) =>
          report('unreachable', `This line is never shown: ${why(Boolean(condition) && hasReached(card))}.`, {
            document,
            card,
            row: id,
          }),
        ),
        ...options.map(({ id, condition }) =>
          report(
            'unreachable',
            `This option is never offered: ${why(Boolean(condition) && (hasReached(card, MENU) || hasReached(card)))}.`,
            { document, card, row: id },
          ),
        ),
      ];
    });
}

function unreachedRows(npc: Npc, hasReached: HasReached): Diagnostic[] {
  const linked = reachableFrom([IDLE], (state) => rowsHeardIn(npc, state).flatMap(({ next }) => next ?? []));
  return npc.transitions
    .filter(({ id, state }) => (state === ANY ? linked.size > 1 : linked.has(state)) && !hasReached(state, id))
    .map(({ id: row, state: card }) => {
      const why =
        card === IDLE || card === ANY || hasReached(card)
          ? 'its condition never holds, or other rows always win'
          : 'no play comes to its state';
      return report('unreachable', `This transition never fires: ${why}.`, { document: npc.id, card, row });
    });
}

/** Whether a row stayed silent that a line which was not tried might fire. */
export function hasUntriedRow(document: Document, hasReached: HasReached): boolean {
  if (!isNpc(document)) return false;
  return document.transitions.some(
    (row) =>
      needsCraftedLine(row) &&
      !hasReached(row.state, row.id) &&
      ([IDLE, ANY].includes(row.state) || hasReached(row.state)),
  );
}
