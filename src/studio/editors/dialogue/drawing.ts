// What drawing a dialogue does: each function is one undo step, and leaves the cursor where typing goes on.
import { newAction, newArm, newCard, newLine, newOption, toCard } from '../../../content/dialogue/build.ts';
import { addEntry, locateRow, setExitType, setLink } from '../../../content/dialogue/edits.ts';
import { CARD_WIDTH } from '../../../content/board.ts';
import { cardShape } from '../../../content/dialogue/layout.ts';
import { type Card, choicesOf, type Line, type Speaker, type Statement } from '../../../content/dialogue/model.ts';
import { type Id, newId } from '../../../core/ids.ts';
import { GAP, type Point } from '../../../core/layout.ts';
import type { Outlet } from '../../canvas/graph.ts';
import type { GraphEdits } from '../../canvas/useGestures.ts';
import { CanvasView } from '../../canvas/view.ts';
import { goTo } from '../../store/studio.ts';
import { dialogueOf, editCard, editDialogue } from './selected.ts';

export const NEW_CARD_SIZE = cardShape(newCard('', [newLine({ kind: 'npc' })]));

const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

export const graphEdits: GraphEdits = {
  move(positions) {
    const label = positions.size === 1 ? 'Move card' : 'Move cards';
    editDialogue(label, (dialogue) => placeNodes(dialogue.positions, positions));
  },
  link: ({ node, port }, to) => editCard('Link', node, (card) => setLink(card, port, toCard({ id: to }))),
  create: createCard,
};

export function placeNodes(draft: Record<Id, Point>, positions: ReadonlyMap<Id, Point>): void {
  for (const [id, position] of positions) if (draft[id]) Object.assign(draft[id], rounded(position));
}

export function createCard(at: Point, from?: Outlet): void {
  const line = newLine(npcSpeakerIn(dialogueOf()?.cards[from?.node ?? '']));
  const card = newCard('', [line]);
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
  const { x, y } = dialogueOf()?.positions[from.node] ?? { x: 0, y: 0 };
  const beside = { x: x + CARD_WIDTH + GAP.x, y };
  createCard(CanvasView.current?.freeSpot(beside, NEW_CARD_SIZE) ?? beside, from);
}

export function createNote(at: Point): void {
  const id = newId();
  editDialogue('Add note', (dialogue) => {
    dialogue.notes[id] = { id, text: '' };
    dialogue.positions[id] = rounded(at);
  });
  goTo({ card: id }, 'start');
}

/** The NPC who last spoke in a card goes on speaking in the next. */
function npcSpeakerIn(card: Card | undefined): Speaker {
  const speakers = card?.statements.flatMap((statement) => (statement.type === 'line' ? [statement.speaker] : []));
  const npc = speakers?.findLast((speaker) => speaker.kind === 'npc')?.npc;
  return { kind: 'npc', ...(npc && { npc }) };
}

function insertStatement(
  label: string,
  card: Id,
  after: Id | undefined,
  statement: Statement,
  prepare?: (previous: Statement) => void,
): void {
  editCard(label, card, ({ statements }) => {
    const previous = statements.find(({ id }) => id === after);
    if (previous) prepare?.(previous);
    statements.splice(previous ? statements.indexOf(previous) + 1 : statements.length, 0, statement);
  });
  goTo({ card, row: statement.id }, statement.type === 'line' ? 'start' : undefined);
}

/** Adds a line after a statement, or last. With `cutAt`, it takes the rest of that line's text with it. */
export function addLine(card: Card, after?: Id, cutAt?: number): void {
  const previous = card.statements.find(
    (statement): statement is Line => statement.id === after && statement.type === 'line',
  );
  const kind = previous?.speaker.kind;
  const speaker: Speaker =
    kind === 'player' || kind === 'plain'
      ? { kind }
      : npcSpeakerIn(previous ? { ...card, statements: [previous] } : card);
  const rest = cutAt === undefined ? '' : (previous?.text.slice(cutAt) ?? '');
  insertStatement('Add line', card.id, after, newLine(speaker, rest.trimStart()), (draft) => {
    if (rest !== '' && draft.type === 'line') draft.text = draft.text.slice(0, cutAt).trimEnd();
  });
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
