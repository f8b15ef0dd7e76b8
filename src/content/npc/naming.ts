import type { Place } from '../../core/diagnostics.ts';
import { shortened } from '../../core/names.ts';
import { wordAction, wordCondition } from '../../world/expression/wording.ts';
import type { World } from '../../world/world.ts';
import type { DrawnCard } from '../board.ts';
import type { PlacedText } from '../kind.ts';
import { rowsByState, STATE_WIDTH } from './layout.ts';
import type { Npc, Transition } from './model.ts';
import { printTriggers } from './trigger-line.ts';

function rowLabel({ triggers }: Transition): string {
  return shortened(printTriggers(triggers), 28) || 'no trigger';
}

/** Where a row leads, in words. */
export function nextLabel({ state, next }: Transition, { states }: Npc): string {
  if (next === null) return 'no next state';
  return next === state ? 'stays' : (states[next]?.name ?? 'a missing state');
}

export function describePlace(npc: Npc, { card = '', row }: Place): string {
  if (npc.notes[card]) return 'Note';
  const transition = npc.transitions.find(({ id }) => id === row);
  return [npc.states[card]?.name, transition && rowLabel(transition)].filter(Boolean).join(', ');
}

export function textsOf({ id: document, states, transitions, notes }: Npc): PlacedText[] {
  return [
    ...Object.values(states).map(({ id, name }) => ({ text: name, place: { document, card: id } })),
    ...transitions.flatMap(({ id, state, triggers, reply, condition, actions, label, comment }) =>
      [triggers.join(', '), reply, condition, ...actions, label, comment].flatMap((text) =>
        text ? [{ text, place: { document, card: state, row: id } }] : [],
      ),
    ),
    ...Object.values(notes).map(({ id, text }) => ({ text, place: { document, card: id } })),
  ];
}

export function drawNpc(npc: Npc, world: World): DrawnCard[] {
  return Object.values(npc.states).map(({ id, name }) => ({
    id,
    title: name,
    width: STATE_WIDTH,
    rows: (rowsByState(npc.transitions).get(id) ?? []).map((row) => ({
      caption: printTriggers(row.triggers),
      condition: row.condition && wordCondition(row.condition, world),
      text: row.reply ?? '',
      actions: row.actions.map((action) => wordAction(action, world)),
      ...(row.next !== id && { way: { label: nextLabel(row, npc), to: row.next ?? undefined } }),
    })),
  }));
}
