import type { Effect } from '../../../world/effects.ts';
import type { Circumstances } from '../../../world/situation.ts';
import type { Library } from '../../library.ts';
import { findDialogue, type System } from '../model.ts';
import { effectPackets, type Packet, REMOVAL, screenPackets } from './packets.ts';
import { type LineScreen, lineScreens, type MenuScreen, menuScreens, type Screen, wholeScreen } from './screens.ts';
import { type Move, type Spot, step } from './step.ts';

/** A dialogue in progress. Plain JSON. */
export interface Chatbox {
  /** The screens of one line or menu, of which `page` is showing. */
  screens: (LineScreen | MenuScreen)[];
  page: number;
  system: System;
  closeable: boolean;
}

/** What reaches the server while a dialogue is in progress. `close` is the server's own forced close. */
export type Press = { type: 'continue' | 'walk' | 'close' } | { type: 'option'; index: number };

export interface ChatboxTurn {
  circumstances: Circumstances;
  /** Like the engine's iterator, this outlives walking away. */
  chatbox?: Chatbox;
  screen: Screen;
  effects: Effect[];
  packets: Packet[];
}

export function openChatbox(library: Library, circumstances: Circumstances, at: Spot): ChatboxTurn {
  return advance(library, circumstances, { type: 'start', at });
}

export function pressChatbox(
  library: Library,
  circumstances: Circumstances,
  chatbox: Chatbox,
  press: Press,
): ChatboxTurn {
  const screen = screenOf(chatbox);
  const closed: ChatboxTurn = { circumstances, screen: { kind: 'end' }, effects: [], packets: [REMOVAL] };
  if (press.type === 'walk')
    return chatbox.closeable ? { ...closed, chatbox } : { ...closed, chatbox, screen, packets: [] };
  if (press.type === 'close' || screen.kind === 'end') return closed;

  if (screen.kind !== 'menu') {
    if (press.type === 'option') return { ...closed, chatbox, screen, packets: [] };
    if (chatbox.page < chatbox.screens.length - 1) return turnPage(circumstances, chatbox);
    return advance(library, circumstances, { type: 'continue', from: screen.at });
  }

  // The engine closes a menu that gets a continue, or a button that it does not have.
  const row = press.type === 'option' ? screen.rows[press.index] : undefined;
  if (row?.does === 'choose')
    return advance(library, circumstances, { type: 'choose', from: screen.at, option: row.option });
  return row?.does === 'more' ? turnPage(circumstances, chatbox) : closed;
}

export function screenOf(chatbox: Chatbox | undefined): Screen {
  return chatbox?.screens[chatbox.page] ?? { kind: 'end' };
}

function turnPage(circumstances: Circumstances, previous: Chatbox): ChatboxTurn {
  const chatbox = { ...previous, page: previous.page + 1 };
  const screen = screenOf(chatbox);
  return { circumstances, chatbox, screen, effects: [], packets: screenPackets(screen, chatbox.system) };
}

function advance(library: Library, previous: Circumstances, move: Move): ChatboxTurn {
  const { circumstances, before, stop, after } = step(library, previous, move);
  const dialogue = findDialogue(library, stop.at.dialogue);
  let chatbox: Chatbox | undefined;
  if (dialogue && stop.type !== 'end') {
    const { system, closeable } = dialogue;
    const screens = library.wholeLines
      ? [wholeScreen(stop, dialogue, library, circumstances.player)]
      : stop.type === 'line'
        ? lineScreens(stop, dialogue, library, circumstances.player)
        : menuScreens(stop, system);
    chatbox = { screens, page: 0, system, closeable };
  }
  const screen: Screen =
    stop.type === 'end'
      ? { kind: 'end', at: stop.at, fault: stop.fault, unlinked: stop.unlinked, isEndless: stop.isEndless }
      : screenOf(chatbox);

  const earlier = before.filter((event) => event.type !== 'menu');
  const effects = after.length > 0 ? earlier.concat(after) : earlier;
  if (library.wholeLines) return { circumstances, chatbox, screen, effects, packets: [] };
  const packets = screenPackets(screen, chatbox?.system ?? 'runtime');
  if (effects.length === 0) return { circumstances, chatbox, screen, effects, packets };
  const packetsOf = (done: Effect[]): Packet[] => done.flatMap((effect) => effectPackets(effect, library));
  return { circumstances, chatbox, screen, effects, packets: packetsOf(earlier).concat(packets, packetsOf(after)) };
}
