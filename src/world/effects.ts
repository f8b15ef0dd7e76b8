import { signed, type Value } from './values.ts';
import { itemName, type World } from './world.ts';

/** Something that an action asks the host game to do. */
export type Effect =
  | { type: 'give' | 'take'; item: Value; amount: number }
  | { type: 'animate'; animation: number }
  | { type: 'skill-xp'; skill: string; amount: number }
  | { type: 'message'; text: string }
  | { type: 'teleport'; x: number; y: number; z: number }
  | { type: 'xp' | 'karma'; amount: number }
  | { type: 'enter-zone'; zone: string; x: number; y: number }
  | { type: 'picture' | 'sound'; name: string }
  | { type: 'close-chatbox' }
  | { type: 'server'; code: string };

export function wordEffect(effect: Effect, world: World): string {
  switch (effect.type) {
    case 'give':
    case 'take':
      return `${effect.type} ${effect.amount} ${itemName(world, effect.item)}`;
    case 'animate':
      return `animation ${effect.animation}`;
    case 'skill-xp':
      return `${effect.skill} xp +${effect.amount}`;
    case 'message':
      return `message “${effect.text}”`;
    case 'teleport':
      return `teleport ${effect.x}, ${effect.y}, ${effect.z}`;
    case 'xp':
    case 'karma':
      return `${effect.type} ${signed(effect.amount)}`;
    case 'enter-zone':
      return `teleport ${effect.zone} ${effect.x}, ${effect.y}`;
    case 'picture':
    case 'sound':
      return `${effect.type} ${effect.name}`;
    case 'close-chatbox':
      return 'close the chatbox';
    case 'server':
      return `server: ${effect.code}`;
  }
}
