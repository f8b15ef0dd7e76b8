// What drawing a dialogue does: each function is one undo step, and leaves the cursor where typing goes on.
import { go, newAction, newArm, newCard, newLine, newOption, toCard } from '../../../content/dialogue/build.ts';
import { addEntry, locateRow, moveRow, setExitType, setLink } from '../../../content/dialogue/edits.ts';
import { CARD_WIDTH } from '../../../content/board.ts';
import {
  type Card,
  choicesOf,
  type Line,
  type Link,
  portsOf,
  type Speaker,
  type Statement,
} from '../../../content/dialogue/model.ts';
import type { Id } from '../../../core/ids.ts';
import type { Point } from '../../../core/layout.ts';
import { moveNodes, rounded, spotBeside } from '../../canvas/board.ts';
import type { Outlet } from '../../canvas/graph.ts';
import type { Reorder } from '../../canvas/parts.tsx';
import type { GraphEdits } from '../../canvas/useGestures.ts';
import { notifyOfLoss } from '../../store/notices.ts';
import { asOneStep, goTo } from '../../store/studio.ts';
import { dialogueOf, editCard, editDialogue, editRow } from './selected.ts';

export const graphEdits: GraphEdits = {
  move: (positions) => moveNodes(positions),
  link: (from, to) => relink(from, toCard({ id: to })),
  create: createCard,
};

function linkAt({ node, port }: Outlet): Link | undefined {
  const card = dialogueOf()?.cards[node];
  return card && portsOf(card).find(({ id }) => id === port)?.link;
}

const hasClosingActions = (link: Link | undefined): boolean => link?.type === 'end' && link.actions.length > 0;

export function relink(from: Outlet, link: Link): void {
  const losesActions = hasClosingActions(linkAt(from)) && link.type !== 'end';
  editCard('Link', from.node, (card) => setLink(card, from.port, link));
  if (losesActions) notifyOfLoss('The actions of that ending went with it.');
}

/** An ending with actions moves to the new card. With `isBetween`, so does any other way on. */
export function createCard(at: Point, from?: Outlet, isBetween = false): void {
  const line = newLine(npcSpeakerIn(dialogueOf()?.cards[from?.node ?? '']));
  const earlier = from && linkAt(from);
  const goesOn = earlier && earlier.type !== 'none' && (isBetween || hasClosingActions(earlier));
  const card = newCard('', [line], goesOn ? go(earlier) : undefined);
  editDialogue('Add card', (dialogue) => {
    dialogue.cards[card.id] = card;
    dialogue.positions[card.id] = rounded(at);
    const source = from && dialogue.cards[from.node];
    if (source) setLink(source, from.port, toCard(card));
    if (dialogue.entries.length === 0) addEntry(dialogue, source ?? card);
  });
  goTo({ card: card.id, row: line.id }, 'start');
}

export function createLinkedCard(from: Outlet): void {
  createCard(spotBeside(from.node, CARD_WIDTH), from, true);
}

/** The NPC who last spoke in a card goes on speaking in the next. */
function npcSpeakerIn(card: Card | undefined): Speaker {
  const speakers = card?.statements.flatMap((statement) => (statement.type === 'line' ? [statement.speaker] : []));
  const npc = speakers?.findLast((speaker) => speaker.kind === 'npc')?.npc;
  return { kind: 'npc', ...(npc && { npc }) };
}

function insertStatement(label: string, card: Id, after: Id | undefined, statement: Statement): void {
  editCard(label, card, ({ statements }) => {
    const previous = statements.findIndex(({ id }) => id === after);
    statements.splice(previous < 0 ? statements.length : previous + 1, 0, statement);
  });
  goTo({ card, row: statement.id }, statement.type === 'line' ? 'start' : undefined);
}

/** Adds a line after a statement, or last. */
export function addLine(card: Card, after?: Id): void {
  const previous = card.statements.find(
    (statement): statement is Line => statement.id === after && statement.type === 'line',
  );
  const kind = previous?.speaker.kind;
  const speaker: Speaker =
    kind === 'player' || kind === 'plain'
      ? { kind }
      : npcSpeakerIn(previous ? { ...card, statements: [previous] } : card);
  insertStatement('Add line', card.id, after, newLine(speaker));
}

/** Both halves keep the speaker and the condition. */
export function splitLine(card: Card, line: Line, at: number): void {
  const rest = {
    ...newLine(line.speaker, line.text.slice(at).trimStart()),
    ...(line.condition && { condition: line.condition }),
  };
  asOneStep(() => {
    editRow('Split line', card.id, line, (draft) => (draft.text = line.text.slice(0, at).trimEnd()));
    insertStatement('Split line', card.id, line.id, rest);
  });
}

export function addLineAbove(card: Card, line: Line): void {
  const above = newLine(line.speaker.kind === 'player' ? { kind: 'player' } : npcSpeakerIn(card));
  editCard('Add line', card.id, ({ statements }) => statements.splice(card.statements.indexOf(line), 0, above));
  goTo({ card: card.id, row: above.id }, 'start');
}

export function addAction(card: Card, after?: Id): void {
  insertStatement('Add action', card.id, after, newAction(''));
}

/** Adds an option or a test after another, or last. A plain exit becomes the menu or the branch. */
export function addChoice(card: Card, type: 'menu' | 'branch', after?: Id): void {
  let row: Id | undefined;
  editCard(type === 'menu' ? 'Add option' : 'Add test', card.id, (draft) => {
    const choices = choicesOf(draft);
    if (draft.exit.type === 'go') {
      setExitType(draft, type);
      row = choicesOf(draft)[0]?.id;
      return;
    }
    const choice = draft.exit.type === 'menu' ? newOption() : newArm();
    const previous = locateRow(draft, after);
    choices.splice(previous?.rows === choices ? previous.index + 1 : choices.length, 0, choice);
    row = choice.id;
  });
  goTo({ card: card.id, row }, type === 'menu' ? 'start' : undefined);
}

export function reorderIn(group: 'statements' | 'choices', card: Id, row: Id): Reorder {
  return { group, moveTo: (index) => editCard('Reorder', card, (draft) => moveRow(draft, row, index)) };
}
