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
  name: 'error',
  placement: 'error',
  'too-many-states': 'error',
  'unknown-state': 'error',
  'state-name': 'warning',
  'no-next-state': 'warning',
  unreachable: 'warning',
  'dead-end': 'warning',
  'hidden-goodbye': 'warning',
  'no-trigger': 'warning',
  'bad-trigger': 'error',
  'cut-trigger': 'warning',
  'dead-trigger': 'warning',
  'digit-trigger': 'warning',
  duplicate: 'warning',
  tie: 'warning',
  'unanswered-keyword': 'warning',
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
