// What drawing an NPC does: each function is one undo step, and leaves the cursor where typing goes on.
import { newTransition } from '../../../content/npc/build.ts';
import {
  addState,
  attendingState,
  insertRow,
  moveRowToState,
  renameState,
  stateNamed,
} from '../../../content/npc/edits.ts';
import { ANY, IDLE, type Transition } from '../../../content/npc/model.ts';
import type { Id } from '../../../core/ids.ts';
import type { Point } from '../../../core/layout.ts';
import { moveNodes, rounded } from '../../canvas/board.ts';
import type { Outlet } from '../../canvas/graph.ts';
import type { GraphEdits } from '../../canvas/useGestures.ts';
import { goTo } from '../../store/studio.ts';
import { editNpc, editRow, npcOf } from './selected.ts';

export const graphEdits: GraphEdits = {
  move: (positions) => moveNodes(positions),
  link: ({ port }, to) => setNext(port, to),
  create: createState,
};

export function setNext(row: Id, next: Id | null): void {
  editRow('Link', row, (draft) => (draft.next = next));
}

export function createState(at: Point, from?: Outlet): void {
  let card: Id | undefined;
  editNpc('Add state', (npc) => {
    card = addState(npc, 'New state').id;
    npc.positions[card] = rounded(at);
    const source = npc.transitions.find(({ id }) => id === from?.port);
    if (source) source.next = card;
  });
  goTo({ card }, 'end');
}

/** Actions name states, so a name must tell its state from all others. Returns whether it was taken. */
export function rename(id: Id, typed: string): boolean {
  const npc = npcOf();
  const name = typed.trim();
  if (!npc || name === '' || (stateNamed(npc, name)?.id ?? id) !== id) return false;
  editNpc('Rename state', (draft) => renameState(draft, id, name), 'typed');
  return true;
}

export function addRow(state: Id, after?: Id): void {
  const npc = npcOf();
  // A row that stayed in the any state would leave the NPC there.
  const next = state === ANY ? ((npc && attendingState(npc)?.id) ?? IDLE) : state;
  const row = newTransition(state, [], null, { next });
  editNpc('Add transition', (draft) => insertRow(draft, row, after));
  goTo({ card: state, row: row.id }, 'start');
}

export function setState(row: Transition, state: Id): void {
  editRow('Move transition', row.id, (draft) => moveRowToState(draft, state));
  goTo({ card: state, row: row.id });
}

export function typeReply(row: Id, text: string): void {
  editRow('Edit reply', row, (draft) => (draft.reply = text === '' ? null : text), 'typed');
}
