import { EMPTY_WORLD } from '../../../world/world.ts';
import { keyById } from '../../../core/records.ts';
import { typeOfValue } from '../../../world/values.ts';
import { newCard, newDialogue, newLine } from '../build.ts';

export const npc = (text, extra = {}) => ({ ...newLine({ kind: 'npc' }, text), ...extra });
export const plain = (text, extra = {}) => ({ ...newLine({ kind: 'plain' }, text), ...extra });
export const to = (card) => ({ type: 'card', card });

/** A card whose id is its name, so that links to it can be written before it. */
export const card = (name, statements = [], exit = undefined) => ({ ...newCard(name, statements, exit), id: name });

export const dialogueOf = (cards, extra = {}) => ({
  ...newDialogue('Test', cards),
  npc: { name: 'Hans', id: 0 },
  ...extra,
});

export function libraryOf(dialogues, variables = {}, extra = {}) {
  return {
    ...EMPTY_WORLD,
    variables: Object.entries(variables).map(([name, initial]) => ({ name, type: typeOfValue(initial), initial })),
    documents: keyById([dialogues].flat()),
    ...extra,
  };
}
