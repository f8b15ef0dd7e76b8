import type { Id } from '../../../core/ids.ts';
import type { Effect } from '../../../world/effects.ts';
import type { Circumstances } from '../../../world/situation.ts';

/** What an NPC holds between lines. Plain JSON. */
export interface Conversation {
  npc: Id;
  /** Null after a row with no next state, if its action set none. */
  state: Id | null;
  /** The words that the engine has added to its list from the player's lines. */
  learnt: string[];
  /** When the NPC last heard the player, by the simulated clock. */
  lastHeard: number;
}

/** Why a line had the result that it had, in the designer's words. */
export interface Explanation {
  /** One short sentence, such as "Similar to “quest” · Attending → Quest offered". */
  summary: string;
  /** Which word was taken as the trigger, which tier matched, and why each other row that came close lost. */
  details: { text: string; row?: Id }[];
}

export interface Speech {
  kind: 'speech';
  npc: Id;
  state: Id | null;
  /** The engine's name for the state. */
  engineState: string | null;
  /** Every line that the NPC spoke, with markup as written. */
  said: string[];
  /** The rows that the engine chose among at random, by their place in the document, from 0. */
  candidates: number[];
  fired?: Id;
  explanation?: Explanation;
  /** Why the engine would throw here, or why the content cannot be played. */
  fault?: string;
}

export interface NpcTurn {
  circumstances: Circumstances;
  conversation: Conversation;
  speech: Speech;
  effects: Effect[];
}
