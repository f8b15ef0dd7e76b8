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
  const texts = screen.kind === 'menu' ? screen.rows.map((row) => row.label) : screen.lines;
  const first = FIRST_FRAMES[interfaceKind(screen)][texts.length - 1] ?? -1;
  const packets: Packet[] = [];
  const sendRows = (): void => texts.forEach((text, index) => packets.push(['sendString', first + index, text]));

  if (screen.kind === 'menu') {
    packets.push(['sendString', first - 1, screen.title]);
    sendRows();
    packets.push(['sendChatboxInterface', first - 2]);
  } else if (screen.kind === 'plain') {
    sendRows();
    if (screen.continueText !== null) packets.push(['sendString', first + texts.length, screen.continueText]);
    packets.push(['sendChatboxInterface', first - 1]);
  } else {
    const head = headPacket(screen, first - 2);
    const name: Packet = ['sendString', first - 1, screen.speaker];
    if (system === 'ruse-json') packets.push(head);
    else {
      sendRows();
      packets.push(head, name);
    }
    if (screen.expression) packets.push(['sendInterfaceAnimation', first - 2, FACES.get(screen.expression) ?? -1]);
    if (system === 'ruse-json') {
      packets.push(name);
      sendRows();
    }
    packets.push(['sendChatboxInterface', first - 3]);
  }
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
