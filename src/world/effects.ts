import { showValue, signed, type Value } from './values.ts';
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
  | { type: 'graphic'; graphic: number }
  | { type: 'dialogue' | 'resource'; name: string }
  | { type: 'event' | 'frame'; name: string; values: Value[] }
  | { type: 'timer'; does: 'start' | 'stop' | 'restart'; name: string }
  | { type: 'timer-delay'; name: string; delay: number }
  /** A frame as it goes on the wire, with its header. */
  | { type: 'bytes'; frame: string; bytes: number[] }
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
    case 'graphic':
      return `graphic ${effect.graphic}`;
    case 'dialogue':
      return `start dialogue ${effect.name}`;
    case 'resource':
      return `load ${effect.name}`;
    case 'event':
    case 'frame':
      return [effect.type === 'event' ? 'post' : 'send', effect.name, ...effect.values.map(showValue)].join(' ');
    case 'timer':
      return `${effect.does} timer ${effect.name}`;
    case 'timer-delay':
      return `timer ${effect.name} every ${effect.delay} ms`;
    case 'bytes':
      return `${effect.frame}: ${effect.bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(' ')}`;
    case 'server':
      return `server: ${effect.code}`;
  }
}
