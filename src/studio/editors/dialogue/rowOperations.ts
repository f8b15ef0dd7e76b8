import { ArrowDown, ArrowUp, CornerDownRight, GitBranch, List, MessageSquare, Zap } from 'lucide-react';
import { moveRow } from '../../../content/dialogue/edits.ts';
import { type Card, EXIT, portsOf } from '../../../content/dialogue/model.ts';
import type { Id } from '../../../core/ids.ts';
import { LINK_TO } from '../../canvas/linking.ts';
import { useLater } from '../../store/later.ts';
import { goTo, useStudio } from '../../store/studio.ts';
import type { Operation } from '../../ui/operation.ts';
import { addAction, addChoice, addLine, createLinkedCard } from './drawing.ts';
import { dialogueOf, editCard, selectedCard, selectedRow } from './selected.ts';

/** An operation on the one selected card, and on its selected row if it has one. */
function onCard(
  shown: Omit<Operation, 'run' | 'isAvailable'>,
  run: (card: Card, row: Id | undefined) => void,
  applies: (card: Card, row: Id | undefined) => boolean = () => true,
): Operation {
  const withSelection = <Result>(act: (card: Card, row: Id | undefined) => Result): Result | undefined => {
    const card = selectedCard();
    return card && act(card, useStudio.getState().selection.row);
  };
  return { ...shown, isAvailable: () => withSelection(applies) ?? false, run: () => withSelection(run) };
}

const hasLogic = (): boolean => dialogueOf()?.system !== 'ruse-json';

export const newLineRow = onCard({ label: 'Add a line', icon: MessageSquare, keys: ['L'] }, addLine);
export const newActionRow = onCard({ label: 'Add an action', icon: Zap, keys: ['A'] }, addAction, hasLogic);

export const newOptionRow = onCard(
  { label: 'Add an option', icon: List, keys: ['O'] },
  (card, row) => addChoice(card, 'menu', row),
  ({ exit }) => exit.type !== 'branch',
);

export const newTestRow = onCard(
  { label: 'Add a test to branch on', icon: GitBranch, keys: ['B'] },
  (card, row) => addChoice(card, 'branch', row),
  ({ exit }) => exit.type !== 'menu' && hasLogic(),
);

function portAt(card: Card, row: Id | undefined): Id | undefined {
  return portsOf(card).find(({ id }) => id === row)?.id ?? (card.exit.type === 'go' ? EXIT : undefined);
}

export const continueInNewCard = onCard(
  { label: 'Go on in a new card', icon: CornerDownRight, keys: ['Mod+Enter'], whileTyping: true },
  (card, row) => createLinkedCard({ node: card.id, port: portAt(card, row) ?? EXIT }),
  (card, row) => portAt(card, row) !== undefined,
);

export const linkTo = onCard(
  LINK_TO,
  () => useLater.getState().askDialogueLink?.(),
  (card) => portsOf(card).length > 0,
);

const firstText = ({ statements, exit }: Card): Id | undefined =>
  (statements.find(({ type }) => type === 'line') ?? (exit.type === 'menu' ? exit.options[0] : undefined))?.id;

export const editText = onCard(
  { label: 'Edit the card’s text', keys: ['Enter'] },
  (card) => goTo({ card: card.id, row: firstText(card) }, 'end'),
  (card) => firstText(card) !== undefined,
);

function mover(direction: 'Up' | 'Down', offset: number): Operation {
  const label = `Move the row ${direction.toLowerCase()}`;
  return onCard(
    { label, icon: offset < 0 ? ArrowUp : ArrowDown, keys: [`Alt+Arrow${direction}`], whileTyping: true },
    (card, row = '') =>
      editCard('Reorder', card.id, (draft) => moveRow(draft, row, (selectedRow()?.index ?? 0) + offset)),
    () => {
      const found = selectedRow();
      return found?.rows[found.index + offset] !== undefined;
    },
  );
}

export const moveUp = mover('Up', -1);
export const moveDown = mover('Down', 1);
