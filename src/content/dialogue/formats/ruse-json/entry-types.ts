import type { Speaker } from '../../model.ts';

/** The constants of Ruse's `DialogueType`, by what they are in the model. */
export const ENTRY_TYPES = {
  npc: 'NPC_STATEMENT',
  player: 'PLAYER_STATEMENT',
  item: 'ITEM_STATEMENT',
  plain: 'STATEMENT',
  menu: 'OPTION',
} as const satisfies Record<Speaker['kind'] | 'menu', string>;

export type EntryKind = keyof typeof ENTRY_TYPES;

/** As a `next`, closes the chatbox. As an `npcId`, names nobody. */
export const NO_ID = -1;

export function kindOfType(type: string | undefined): EntryKind | undefined {
  return (Object.keys(ENTRY_TYPES) as EntryKind[]).find((kind) => ENTRY_TYPES[kind] === type);
}
