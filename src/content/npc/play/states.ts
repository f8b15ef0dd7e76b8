import type { Id } from '../../../core/ids.ts';
import { memoByIdentity } from '../../../core/memo.ts';
import { ANY, IDLE, type Npc } from '../model.ts';

const numbered = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${stem}_${index + 1}`);

/** The engine's closed list. Those that its own code gives no meaning come first, as they are handed out first. */
export const ENGINE_STATES: readonly string[] = [
  ...numbered('INFORMATION', 10),
  ...numbered('QUESTION', 5),
  ...'QUEST_OFFERED QUEST_2_OFFERED QUEST_STARTED QUEST_ITEM_BROUGHT QUEST_ITEM_QUESTION RESTART_OFFERED'.split(' '),
  ...'SERVICE REPAIR PRODUCTION HEAL SELL_PRICE BUY_PRICE'.split(' ').map((stem) => `${stem}_OFFERED`),
  'BUSY',
  'ATTENDING',
  'IDLE',
  'ANY',
];

/** `QUEST_OFFERED` as "Quest offered". */
export function stateLabel(engineName: string): string {
  return engineName.charAt(0) + engineName.slice(1).toLowerCase().replaceAll('_', ' ');
}

/**
 * The engine's name for each state: the pinned one, else the one that its own name spells, else a free one. A state
 * is missing from the result when the engine's have run out.
 */
export const engineNamesOf = memoByIdentity((states: Npc['states']): ReadonlyMap<Id, string> => {
  const names = new Map<Id, string>();
  const free = new Set(ENGINE_STATES);
  const claim = (id: Id, name = ''): unknown => !names.has(id) && free.delete(name) && names.set(id, name);
  // Sorted, so that the result does not depend on the order in which the states were made or read.
  const sorted = Object.values(states).sort((a, b) => (a.name + a.id < b.name + b.id ? -1 : 1));
  claim(IDLE, 'IDLE');
  claim(ANY, 'ANY');
  for (const { id, engineName } of sorted) claim(id, engineName);
  for (const { id, name } of sorted) claim(id, name.trim().toUpperCase().replace(/\s+/g, '_'));
  for (const { id } of sorted) claim(id, free.values().next().value);
  return names;
});
