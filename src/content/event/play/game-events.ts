import type { Local } from '../../../world/locals.ts';
import type { Library } from '../../library.ts';
import { partsOf } from '../model.ts';

export interface GameEvent {
  name: string;
  javaPackage: string;
  /** Those of its record's components that are plain values, under their own names. */
  fields: Local[];
  /** The game has a handler for it, which a plugin's would replace. */
  isHandledByGame?: true;
  /** The game never posts it, and it names no player. */
  isNeverPosted?: true;
}

const PLAYER = 'versions.ver637.model.player';
const MAP = 'versions.ver637.map';
const OPTION: Local = { name: 'option', type: 'text' };

/** The events of the revision 637 game that comes with Aristotle. */
export const GAME_EVENTS: readonly GameEvent[] = [
  { name: 'LoginEvent', javaPackage: PLAYER, fields: [{ name: 'lobby', type: 'boolean' }], isHandledByGame: true },
  { name: 'PlayerLocationChangeEvent', javaPackage: PLAYER, fields: [], isHandledByGame: true },
  {
    name: 'PlayerUseItemEvent',
    javaPackage: PLAYER,
    fields: [{ name: 'slot', type: 'whole' }, OPTION],
    isNeverPosted: true,
  },
  {
    name: 'SkillLevelUpEvent',
    javaPackage: `${PLAYER}.skills`,
    fields: [
      { name: 'oldLevel', type: 'whole' },
      { name: 'newLevel', type: 'whole' },
    ],
  },
  { name: 'PlayerClickObjectEvent', javaPackage: MAP, fields: [OPTION] },
  { name: 'PlayerReachObjectEvent', javaPackage: MAP, fields: [OPTION] },
];

/** All that can be handled: the declared events, and then the game's own. */
export function eventsOf(library: Library): { name: string; fields: Local[] }[] {
  return [...partsOf(library, 'events'), ...GAME_EVENTS];
}
