import type { Effect } from '../../../world/effects.ts';
import { itemId, type World } from '../../../world/world.ts';
import type { System } from '../model.ts';
import { FACES } from './faces.ts';
import type { LineScreen, MenuScreen, Screen } from './screens.ts';

/** A call that the server makes: its name, then its arguments. */
export type Packet = [name: string, ...args: (string | number)[]];

export const REMOVAL: Packet = ['sendInterfaceRemoval'];
const ITEM_ZOOM = 150;

/** The frame of the first row, for one row, two rows and so on. Every other frame of the interface counts from it. */
export const FIRST_FRAMES = {
  player: [971, 976, 982, 989],
  npcOrItem: [4885, 4890, 4896, 4903],
  plain: [357, 360, 364, 369, 375],
  plainNoContinue: [12789, 12791, 12794, 12798, 12803],
  options: [13760, 2461, 2471, 2482, 2494],
};

export type InterfaceKind = keyof typeof FIRST_FRAMES;

export function interfaceKind(screen: LineScreen | MenuScreen): InterfaceKind {
  if (screen.kind === 'menu') return 'options';
  if (screen.kind === 'plain') return screen.continueText === null ? 'plainNoContinue' : 'plain';
  return screen.kind === 'player' ? 'player' : 'npcOrItem';
}

export function screenPackets(screen: Screen, system: System): Packet[] {
  if (screen.kind === 'end') return [REMOVAL];
  const count = screen.kind === 'menu' ? screen.rows.length : screen.lines.length;
  const first = FIRST_FRAMES[interfaceKind(screen)][count - 1] ?? -1;
  if (screen.kind === 'menu') {
    const packets: Packet[] = [['sendString', first - 1, screen.title]];
    let frame = first;
    for (const { label } of screen.rows) packets.push(['sendString', frame++, label]);
    packets.push(['sendChatboxInterface', first - 2]);
    return packets;
  }

  const packets: Packet[] = [];
  for (const text of screen.lines) packets.push(['sendString', first + packets.length, text]);
  if (screen.kind === 'plain') {
    if (screen.continueText !== null) packets.push(['sendString', first + count, screen.continueText]);
    packets.push(['sendChatboxInterface', first - 1]);
    return packets;
  }
  const head = headPacket(screen, first - 2);
  const name: Packet = ['sendString', first - 1, screen.speaker];
  const face: Packet | undefined = screen.expression
    ? ['sendInterfaceAnimation', first - 2, FACES.get(screen.expression) ?? -1]
    : undefined;
  if (system === 'ruse-json') packets.unshift(head, ...(face ? [face] : []), name);
  else if (face) packets.push(head, name, face);
  else packets.push(head, name);
  packets.push(['sendChatboxInterface', first - 3]);
  return packets;
}

function headPacket({ kind, head = -1 }: LineScreen, frame: number): Packet {
  if (kind === 'player') return ['sendPlayerHeadOnInterface', frame];
  return kind === 'npc' ? ['sendNpcHeadOnInterface', head, frame] : ['sendInterfaceModel', frame, head, ITEM_ZOOM];
}

export function effectPackets(effect: Effect, world: World): Packet[] {
  switch (effect.type) {
    case 'give':
    case 'take':
      return [[`${effect.type}Item`, itemId(world, effect.item) ?? String(effect.item), effect.amount]];
    case 'animate':
      return [['performAnimation', effect.animation]];
    case 'skill-xp':
      return [['addExperience', effect.skill.toUpperCase(), effect.amount]];
    case 'message':
      return [['sendMessage', effect.text]];
    case 'teleport':
      return [['moveTo', effect.x, effect.y, effect.z]];
    case 'close-chatbox':
      return [REMOVAL];
    default:
      // What the server's own code sends cannot be known.
      return [];
  }
}
