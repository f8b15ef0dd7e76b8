import { type Id, newId } from '../../core/ids.ts';
import type { Point } from '../../core/layout.ts';
import { type BoardClipping, clipBoard, pasteBoard } from '../board.ts';
import { addState, insertRow, isFixed, moveRowToState, namesState, renameArgument, stateNamed } from './edits.ts';
import { withPositions } from './layout.ts';
import type { Npc, State, Transition } from './model.ts';

/** Rows and notes as they were copied. A state is copied if it has a position here; the others only give their names. */
export interface Clipping extends BoardClipping {
  states: State[];
  transitions: Transition[];
  npcName: string;
}

/** Copies states with all their rows, or one row alone. */
export function clip(npc: Npc, ids: readonly Id[], row?: Id): Clipping {
  return {
    ...clipBoard(npc, row === undefined ? ids.filter((id) => !isFixed(id)) : []),
    states: Object.values(npc.states),
    transitions: npc.transitions.filter(({ id, state }) => (row === undefined ? ids.includes(state) : id === row)),
    npcName: npc.name,
  };
}

/**
 * Adds a copy to a draft, and returns the cards that got something. A state that was not copied is found by its id or
 * its name, or else made. A single row goes into the state `into`, if one is given.
 */
export function paste(npc: Npc, clipping: Clipping, at: Point, into?: Id): Id[] {
  const copy = structuredClone(clipping);
  const stateIds = new Map<Id, Id>();
  const stateOf = (id: Id): Id => {
    const name = copy.states.find((state) => state.id === id)?.name ?? 'State';
    const found = stateIds.get(id) ?? (npc.states[id] ?? stateNamed(npc, name) ?? addState(npc, name)).id;
    stateIds.set(id, found);
    return found;
  };
  for (const { id, name } of copy.states.filter((state) => copy.positions[state.id])) {
    const added = addState(npc, name);
    stateIds.set(id, added.id);
    renameArgument(copy, name, added.name, namesState);
  }
  renameArgument(copy, copy.npcName, npc.name, ({ name }) => name === 'greets');
  const pasted = pasteBoard(npc, copy, at, stateIds);

  for (const row of copy.transitions) {
    if (into !== undefined && pasted.length === 0 && copy.transitions.length === 1) moveRowToState(row, into);
    Object.assign(row, { id: newId(), state: stateOf(row.state), next: row.next && stateOf(row.next) });
    insertRow(npc, row);
  }
  npc.positions = withPositions({ ...npc, transitions: [...npc.transitions] }).positions;
  return [...new Set([...pasted, ...copy.transitions.map(({ state }) => state)])];
}
