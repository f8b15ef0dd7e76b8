// What goes into one step of the game, and what comes out.
import type { Chatbox } from '../content/dialogue/play/chatbox.ts';
import type { Packet } from '../content/dialogue/play/packets.ts';
import type { Screen } from '../content/dialogue/play/screens.ts';
import type { EventTurn, RunningTimer } from '../content/event/play/step.ts';
import type { Conversation, Speech } from '../content/npc/play/turn.ts';
import type { Id } from '../core/ids.ts';
import type { Effect } from '../world/effects.ts';
import type { PlayerPatch } from '../world/player.ts';
import type { Circumstances } from '../world/situation.ts';
import type { Value } from '../world/values.ts';

/** One player's game, across all documents. Plain JSON. */
export interface Game {
  circumstances: Circumstances;
  /** At most one of these two is in progress. */
  chatbox?: Chatbox;
  conversation?: Conversation;
  timers?: RunningTimer[];
}

export type Input =
  /** Begins at the document's first entry or idle state, unless a card is given. */
  | { type: 'talk'; document: Id; card?: Id; row?: Id }
  | { type: 'continue' }
  /** Counted from 1. */
  | { type: 'option'; number: number }
  | { type: 'say'; line: string }
  /** With its `::`. */
  | { type: 'command'; line: string }
  /** With a value for each of the event's fields. */
  | { type: 'event'; name: string; values: Value[] }
  | { type: 'walk' }
  | { type: 'wait'; milliseconds: number }
  /** The next random numbers, each from 0. */
  | { type: 'roll'; rolls: number[] }
  | { type: 'set'; patch: PlayerPatch };

/** Game messages, with markup as written. A chatbox or a conversation goes on behind them. */
export interface Messages {
  kind: 'messages';
  said: string[];
}

export interface Turn {
  game: Game;
  screen: Screen | Speech | Messages;
  effects: Effect[];
  packets: Packet[];
  /** The commands, handlers and timers that ran. */
  ran: EventTurn['ran'];
  /** Where content could not go on as its author meant. */
  faults: EventTurn['faults'];
  /** Why the input did nothing. */
  refusal?: string;
}

export function messagesOf({ effects }: Turn): string[] {
  return effects.flatMap((effect) => (effect.type === 'message' ? [effect.text] : []));
}
