// These change a draft in place.
import type { Id } from '../../core/ids.ts';
import { unusedName } from '../../core/names.ts';
import { findCall } from '../../world/catalogue/index.ts';
import { rewriteNodes, scriptSources, type Source } from '../../world/expression/source.ts';
import { type Action, type Call, type Expression, literal } from '../../world/expression/tree.ts';
import { newState } from './build.ts';
import { ANY, IDLE, type Npc, type State, type Transition } from './model.ts';
import { statesNamed } from './play/calls.ts';

export const isFixed = (state: Id): boolean => state === IDLE || state === ANY;

export function sourcesOf({ transitions }: Pick<Npc, 'transitions'>): Source[] {
  return transitions.flatMap((row) => scriptSources(row, { card: row.state, row: row.id }));
}

/** Changes an argument from one text to another, wherever `isMeant` says that it names the renamed thing. */
export function renameArgument(
  rows: Pick<Npc, 'transitions'>,
  from: string,
  to: string,
  isMeant: (call: Call, index: number) => boolean,
): void {
  const isOld =
    (call: Call) =>
    (argument: Expression, index: number): boolean =>
      argument.type === 'literal' && argument.value === from && isMeant(call, index);
  const isUse = (node: Expression | Action): node is Call => node.type === 'call' && node.args.some(isOld(node));
  for (const source of sourcesOf(rows)) {
    rewriteNodes(
      source,
      isUse,
      (call) =>
        (call.args = call.args.map((argument, index) => (isOld(call)(argument, index) ? literal(to) : argument))),
    );
  }
}

export const namesState = ({ name }: Call, index: number): boolean =>
  findCall(name)?.parameters[index]?.type === 'state';

export const stateNamed = (npc: Npc, name: string): State | undefined => statesNamed(npc, name)[0];

export function renameState(npc: Npc, id: Id, name: string): void {
  const state = npc.states[id];
  if (!state) return;
  renameArgument(npc, state.name, name, namesState);
  state.name = name;
}

/** It has no position yet. */
export function addState(npc: Npc, wantedName: string): State {
  const state = newState(
    unusedName(
      wantedName,
      Object.values(npc.states).map(({ name }) => name),
    ),
  );
  npc.states[state.id] = state;
  return state;
}

/** The state in which the NPC takes ordinary questions. The engine's shortcuts, such as `addJob`, put their rows there. */
export function attendingState(npc: Npc): State | undefined {
  return Object.values(npc.states).find(({ engineName }) => engineName === 'ATTENDING') ?? stateNamed(npc, 'Attending');
}

/** Adds a row after another, or else after the last of its state, so that the table stays grouped. */
export function insertRow({ transitions }: Npc, row: Transition, after?: Id): void {
  const previous = transitions.findLastIndex(({ id, state }) =>
    after === undefined ? state === row.state : id === after,
  );
  transitions.splice(previous < 0 ? transitions.length : previous + 1, 0, row);
}

/** Moves a row to another place among the rows of its state. */
export function moveRow({ transitions }: Npc, id: Id, toIndex: number): void {
  const from = transitions.findIndex((row) => row.id === id);
  const target = transitions.filter(({ state }) => state === transitions[from]?.state)[toIndex];
  if (!target) return;
  const to = transitions.indexOf(target);
  transitions.splice(to, 0, ...transitions.splice(from, 1));
}

/** A row that stayed in its state goes on staying. */
export function moveRowToState(row: Transition, state: Id): void {
  if (row.next === row.state && state !== ANY) row.next = state;
  row.state = state;
}

/** Removes states with their rows, and notes. The idle and any states only lose their rows. Rows into the others come loose. */
export function removeNodes(npc: Npc, ids: readonly Id[]): void {
  const removed = new Set(ids);
  npc.transitions = npc.transitions.filter(({ state }) => !removed.has(state));
  for (const id of ids.filter((each) => !isFixed(each))) {
    delete npc.states[id];
    delete npc.notes[id];
    delete npc.positions[id];
  }
  for (const row of npc.transitions)
    if (row.next !== null && removed.has(row.next) && !isFixed(row.next)) row.next = null;
}
