import { ArrowDown, ArrowUp, CornerDownRight, ListPlus, Play, Plus, Trash2 } from 'lucide-react';
import * as z from 'zod';
import { noteSchema, positionsSchema } from '../../../content/board-file.ts';
import { clip, paste } from '../../../content/npc/clipping.ts';
import { attendingState, isFixed, moveRow, removeNodes } from '../../../content/npc/edits.ts';
import { stateSchema, transitionSchema } from '../../../content/npc/file.ts';
import { rowsByState, STATE_WIDTH } from '../../../content/npc/layout.ts';
import { ANY, IDLE, type Transition } from '../../../content/npc/model.ts';
import type { Id } from '../../../core/ids.ts';
import { counted } from '../../../core/names.ts';
import { newSpot, spotBeside } from '../../canvas/board.ts';
import { clipboardOperations, deselect, hasSelection, selectedNodes } from '../../canvas/clipboard.ts';
import { playTo } from '../../explorer/operations.tsx';
import { notify } from '../../store/notices.ts';
import { goTo, useStudio } from '../../store/studio.ts';
import type { Operation } from '../../ui/operation.ts';
import { addRow, createState, setNext } from './drawing.ts';
import { editNpc, npcOf, selectedRow, selectedState } from './selected.ts';

const rowsOf = (state: Id | undefined): Transition[] => rowsByState(npcOf()?.transitions ?? []).get(state ?? '') ?? [];

export const addStateCard: Operation = {
  label: 'Add a state',
  icon: Plus,
  keys: ['N'],
  run: () => createState(newSpot()),
};

export const addTransition: Operation = {
  label: 'Add a transition',
  icon: ListPlus,
  keys: ['L'],
  run() {
    const npc = npcOf();
    addRow((selectedState() ?? (npc && attendingState(npc)))?.id ?? IDLE, selectedRow()?.id);
  },
};

export const editText: Operation = {
  label: 'Edit the state’s first row',
  keys: ['Enter'],
  isAvailable: () => selectedState() !== undefined,
  run() {
    const card = selectedState()?.id ?? IDLE;
    const [first] = rowsOf(card);
    if (first) goTo({ card, row: first.id }, 'end');
    else addRow(card);
  },
};

export const continueInNewState: Operation = {
  label: 'Go on in a new state',
  icon: CornerDownRight,
  keys: ['Mod+Enter'],
  whileTyping: true,
  isAvailable: () => selectedRow() !== undefined,
  run() {
    const row = selectedRow();
    if (row) createState(spotBeside(row.state, STATE_WIDTH), { node: row.state, port: row.id });
  },
};

function mover(direction: 'Up' | 'Down', offset: number): Operation {
  const target = (): number => {
    const row = selectedRow();
    const index = row ? rowsOf(row.state).indexOf(row) + offset : -1;
    return rowsOf(row?.state)[index] ? index : -1;
  };
  return {
    label: `Move the row ${direction.toLowerCase()}`,
    icon: offset < 0 ? ArrowUp : ArrowDown,
    keys: [`Alt+Arrow${direction}`],
    whileTyping: true,
    isAvailable: () => target() >= 0,
    run: () => editNpc('Reorder', (npc) => moveRow(npc, selectedRow()?.id ?? '', target())),
  };
}

export const moveUp = mover('Up', -1);
export const moveDown = mover('Down', 1);

export const playFromHere: Operation = {
  label: 'Play from here',
  icon: Play,
  keys: ['Shift+P'],
  isAvailable: () => selectedRow() !== undefined || (selectedState()?.id ?? ANY) !== ANY,
  run() {
    const [npc, card] = [npcOf(), selectedState()?.id];
    const start = card === ANY ? npc && attendingState(npc)?.id : card;
    return playTo({ document: npc?.id ?? '', card, row: selectedRow()?.id }, { card: start });
  },
};

export function removeRow(label: string, id: Id): void {
  editNpc(label, (npc) => (npc.transitions = npc.transitions.filter((row) => row.id !== id)));
}

function removeSelected(verb: string): void {
  const [row, ids] = [selectedRow(), selectedNodes()];
  if (row) removeRow(`${verb} transition`, row.id);
  else {
    editNpc(`${verb} ${counted(ids.length, 'card')}`, (npc) => removeNodes(npc, ids));
    if (ids.some(isFixed)) notify('Every NPC has the idle and the any state, so only their rows were removed.');
  }
  deselect();
}

export const deleteSelection: Operation = {
  label: 'Delete',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  isAvailable: hasSelection,
  run() {
    const row = selectedRow();
    if (!row || !useStudio.getState().selection.isLink) return removeSelected('Delete');
    setNext(row.id, row.state === ANY ? null : row.state);
    deselect();
  },
};

export const clipboard = clipboardOperations({
  kind: 'npc',
  schema: z.object({
    states: z.array(stateSchema),
    transitions: z.array(transitionSchema),
    notes: z.array(noteSchema),
    positions: positionsSchema,
    npcName: z.string(),
  }),
  clip() {
    const npc = npcOf();
    return npc && clip(npc, selectedNodes(), selectedRow()?.id);
  },
  paste(label, clipping, at) {
    let ids: Id[] = [];
    editNpc(label, (npc) => (ids = paste(npc, clipping, at, selectedState()?.id)));
    return ids;
  },
  remove: removeSelected,
});
