import { defineCodes, type Fix, type Place } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import { mayDoAnything } from '../../../world/custom.ts';
import type { Library } from '../../library.ts';
import { newTransition } from '../build.ts';
import { insertRow } from '../edits.ts';
import { ANY, findNpc, IDLE, type Npc, type Transition } from '../model.ts';
import { callsOfRow, statesNamed, textsOf } from '../play/calls.ts';
import type { Machine } from '../play/machine.ts';

export const report = defineCodes('npc', {
  /** The NPC's name is empty, or another NPC has it in any case. */
  name: 'error',
  /** The zone, the position or the sprite cannot be used. */
  placement: 'error',
  /** The engine's 31 states have run out. */
  'too-many-states': 'error',
  /** A row or an action names a state that is missing or ambiguous. */
  'unknown-state': 'error',
  /** A state's name is empty or repeated. */
  'state-name': 'warning',
  /** A row leads to no state or to any state, after which only the rows of any state answer. */
  'no-next-state': 'warning',
  /** No row leads to a state, or Idle has no rows. */
  unreachable: 'warning',
  /** Nothing leads from a state back to Idle, or the state has no rows. */
  'dead-end': 'warning',
  /** A catch-all answers goodbye, so the player cannot leave by saying it. */
  'hidden-goodbye': 'warning',
  /** A row has no trigger, so the engine leaves it out. */
  'no-trigger': 'warning',
  /** The engine throws at a joker pattern, or at flags with no word. */
  'bad-trigger': 'error',
  /** The engine keeps only the start of a trigger, or none of it. */
  'cut-trigger': 'warning',
  /** A trigger has a misspelt flag, `TYPE` with no type, or `*` with no `JOKER`. */
  'dead-trigger': 'warning',
  /** A trigger is a number in digits, which matches every number. */
  'digit-trigger': 'warning',
  /** The engine merges a row into an earlier one. */
  duplicate: 'warning',
  /** The engine picks between two rows at random, for the player that the message describes. */
  tie: 'warning',
  /** A reply offers a `#keyword` that its next state does not answer. */
  'unanswered-keyword': 'warning',
  /** A reply holds `[name]`, `[quest.slot]` or `[daylightphase]`, which only `say()` fills in. */
  'literal-placeholder': 'warning',
});

/** What every check looks at. */
export interface Subject {
  npc: Npc;
  library: Library;
  machine: Machine;
}

export function placeOf({ id }: Npc, row: Transition): Place {
  return { document: id, card: row.state, row: row.id };
}

export function runsCustomCode({ actions }: Transition): boolean {
  return actions.some(mayDoAnything);
}

/** Where a row and the actions that we understand may leave the NPC. */
export function statesAfter(row: Transition, npc: Npc): Id[] {
  const entered = textsOf(callsOfRow(row), 'state').flatMap((name) => statesNamed(npc, name));
  return [...(row.next === null ? [] : [row.next]), ...entered.map(({ id }) => id)];
}

export function npcFix(label: string, { id }: Npc, change: (draft: Npc) => void): Fix<Library> {
  return {
    label,
    apply(library) {
      const draft = findNpc(library, id);
      if (draft) change(draft);
    },
  };
}

export function rowFix(label: string, npc: Npc, { id }: Transition, change: (draft: Transition) => void): Fix<Library> {
  return npcFix(label, npc, ({ transitions }) => transitions.filter((row) => row.id === id).forEach(change));
}

export function removalFix(npc: Npc, { id }: Transition): Fix<Library> {
  return npcFix(
    'Remove the row',
    npc,
    (draft) => (draft.transitions = draft.transitions.filter((row) => row.id !== id)),
  );
}

/** Only the goodbye of any state is the NPC's own, whose text also ends a conversation that times out. */
export function goodbyeFix(npc: Npc, state: Id, triggers: string[], reply: string | null): Fix<Library> {
  return npcFix(state === ANY ? 'Add goodbye' : 'Add goodbye here', npc, (draft) =>
    insertRow(
      draft,
      newTransition(state, triggers, reply, { next: IDLE, actions: state === ANY ? ['goodbye()'] : [] }),
    ),
  );
}
