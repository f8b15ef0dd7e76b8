import { Flag, Play, Plus, Trash2 } from 'lucide-react';
import * as z from 'zod';
import { noteSchema, positionsSchema } from '../../../content/board-file.ts';
import { clip, paste, pasteRow } from '../../../content/dialogue/clipping.ts';
import { addEntry, removeNodes, removeRow, setLink, startAt } from '../../../content/dialogue/edits.ts';
import { cardSchema, npcSchema } from '../../../content/dialogue/file.ts';
import { EXIT, MENU } from '../../../content/dialogue/model.ts';
import type { Id } from '../../../core/ids.ts';
import { counted } from '../../../core/names.ts';
import { newSpot } from '../../canvas/board.ts';
import { clipboardOperations, deselect, hasSelection, selectedNodes } from '../../canvas/clipboard.ts';
import { loadLater } from '../../store/later.ts';
import { notifyOfLoss } from '../../store/notices.ts';
import { select, useStudio } from '../../store/studio.ts';
import type { Operation } from '../../ui/operation.ts';
import { createCard } from './drawing.ts';
import { dialogueOf, editCard, editDialogue, selectedCard, selectedRow } from './selected.ts';

const hasCard = (): boolean => selectedCard() !== undefined;

export const addCard: Operation = { label: 'Add a card', icon: Plus, keys: ['N'], run: () => createCard(newSpot()) };
export const startHere: Operation = {
  label: 'Start the dialogue here',
  icon: Flag,
  isAvailable: () => hasCard() && dialogueOf()?.entries[0]?.card !== selectedCard()?.id,
  run: () => editCard('Start here', selectedCard()?.id ?? '', (card, dialogue) => startAt(dialogue, card)),
};

export const makeEntry: Operation = {
  label: 'Add a named entry here',
  icon: Flag,
  isAvailable: hasCard,
  run() {
    const id = selectedCard()?.id ?? '';
    editCard('Add entry', id, (card, dialogue) => addEntry(dialogue, card));
    select({ nodes: [id] });
  },
};

export const playFromHere: Operation = {
  label: 'Play from here',
  icon: Play,
  keys: ['Shift+P'],
  isAvailable: hasCard,
  async run() {
    const { playTo } = await loadLater();
    const { openId = '', selection } = useStudio.getState();
    const card = selectedCard();
    const isInMenu =
      card?.exit.type === 'menu' && selection.row !== undefined && selectedRow()?.rows !== card.statements;
    return playTo(
      { document: openId, card: card?.id, row: selection.row },
      { card: card?.id, row: isInMenu ? MENU : selection.row },
    );
  },
};

function removeSelectedNodes(verb: string): void {
  const ids = selectedNodes();
  const entry = dialogueOf()?.entries.find(({ card }) => ids.includes(card));
  editDialogue(`${verb} ${counted(ids.length, 'card')}`, (dialogue) => removeNodes(dialogue, ids));
  if (entry) notifyOfLoss(`The entry “${entry.name}” went with its card.`);
  deselect();
}

export const clipboard = clipboardOperations({
  kind: 'dialogue',
  schema: z.object({
    cards: z.array(cardSchema),
    notes: z.array(noteSchema),
    positions: positionsSchema,
    npc: npcSchema,
    entries: z.array(z.object({ id: z.string(), name: z.string(), card: z.string(), isFirst: z.boolean() })),
    isRow: z.boolean(),
  }),
  clip() {
    const dialogue = dialogueOf();
    return dialogue && clip(dialogue, selectedNodes(), selectedRow()?.row.id);
  },
  paste(label, clipping, at) {
    let ids: Id[] = [];
    editDialogue(label, (dialogue) => {
      const into = clipping.isRow ? dialogue.cards[selectedCard()?.id ?? ''] : undefined;
      ids =
        into && pasteRow(dialogue, clipping, into, selectedRow()?.row.id) ? [into.id] : paste(dialogue, clipping, at);
    });
    return ids;
  },
  remove: (verb) => (selectedRow() ? deleteSelection.run() : removeSelectedNodes(verb)),
});

export const deleteCards: Operation = {
  label: 'Delete the card',
  icon: Trash2,
  isAvailable: hasSelection,
  run: () => removeSelectedNodes('Delete'),
};

/** Takes the smallest thing that is selected: a link, a row, or else the cards. */
export const deleteSelection: Operation = {
  label: 'Delete',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  isAvailable: () => hasSelection() && useStudio.getState().selection.row !== MENU,
  run() {
    const { row, isLink } = useStudio.getState().selection;
    const card = selectedCard();
    if (!card || row === undefined) return removeSelectedNodes('Delete');
    const unlinks = isLink ?? (row === EXIT && card.exit.type !== 'menu');
    editCard(unlinks ? 'Unlink' : 'Delete row', card.id, (draft) =>
      unlinks ? setLink(draft, row, { type: 'none' }) : removeRow(draft, row),
    );
    deselect();
  },
};
