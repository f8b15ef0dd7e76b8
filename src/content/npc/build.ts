import { type Id, newId } from '../../core/ids.ts';
import { keyById } from '../../core/records.ts';
import { ANY, IDLE, type Npc, type Placement, type State, type Transition } from './model.ts';

/** A free tile and a picture that every Stendhal server has. */
export const USUAL_PLACEMENT: Placement = {
  zone: '0_semos_city',
  x: 20,
  y: 40,
  sprite: 'woman_000_npc',
  description: '',
};

export function newState(name: string): State {
  return { id: newId(), name };
}

/** Stays in its state, unless `keys` say otherwise. */
export function newTransition(
  state: Id,
  triggers: readonly string[],
  reply: string | null,
  keys: Partial<Transition> = {},
): Transition {
  return {
    id: newId(),
    state,
    triggers: [...triggers],
    secondary: false,
    next: state,
    reply,
    actions: [],
    label: '',
    ...keys,
  };
}

/** Has the idle and the any state besides those given. Nothing has a position yet: see `withPositions`. */
export function newNpc(name: string, states: State[], transitions: Transition[]): Npc {
  return {
    id: newId(),
    kind: 'npc',
    name,
    slug: '',
    states: keyById([{ id: IDLE, name: 'Idle' }, ...states, { id: ANY, name: 'Any state but Idle' }]),
    transitions,
    placement: USUAL_PLACEMENT,
    notes: {},
    positions: {},
  };
}
