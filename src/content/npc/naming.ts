import type { Place } from '../../core/diagnostics.ts';
import { shortened } from '../../core/names.ts';
import { wordAction, wordCondition } from '../../world/expression/wording.ts';
import type { World } from '../../world/world.ts';
import type { DrawnCard } from '../board.ts';
import { type Passage, passagesIn, type PlacedText, type Reference } from '../kind.ts';
import { rowsByState, STATE_WIDTH } from './layout.ts';
import type { Npc, Transition } from './model.ts';
import { splitFlags } from './play/trigger-text.ts';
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

export function passagesOf({ id: document, transitions, notes, placement }: Npc): Passage[] {
  return [
    ...passagesIn(placement, { document }, 'description'),
    ...transitions.flatMap((row) => {
      const place = { document, card: row.state, row: row.id };
      const triggers = row.triggers.map((trigger, index): Passage => {
        const { text } = splitFlags(trigger);
        const flags = trigger.slice(0, trigger.length - text.length);
        return { text, place, isRequired: true, set: (next) => (row.triggers[index] = flags + next) };
      });
      return [...triggers, ...passagesIn(row, place, 'reply', 'label', 'comment')];
    }),
    ...Object.values(notes).flatMap((note) => passagesIn(note, { document, card: note.id }, 'text')),
  ];
}

export function referencesOf({ id: document, java, leftOut = [] }: Npc): Reference[] {
  return [java?.members, ...leftOut].flatMap((name): Reference[] =>
    name ? [{ sort: 'code', name, place: { document }, wording: 'imported code' }] : [],
  );
}
