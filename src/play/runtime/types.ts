// The public types of `questwright/runtime`.
import type { Effect } from '../../world/effects.ts';
import type { Player, PlayerPatch } from '../../world/player.ts';
import type { Value } from '../../world/values.ts';

export interface Bundle {
  /** The project's. */
  readonly name: string;
  /** A new player. Throws an error that names a wrong option. */
  start(options?: StartOptions, host?: Host): Session;
  /** Takes what `save` gave, under this bundle or another version of it. Throws if it is damaged or newer. */
  resume(saved: SavedGame, host?: Host): Session;
}

export interface LoadOptions {
  /** Each line and each menu is one output, with no rows, pages or packets of Ruse's chatbox. */
  wholeLines?: boolean;
}

export interface StartOptions {
  player?: PlayerPatch;
  /** Decides everything random. 1 unless given. */
  seed?: number;
  /** Where this player's clock starts, in milliseconds since 1970. */
  now?: number;
}

/** The game around one player. `ask` and `read` get the player as it was before the input, and `effect` after it. */
export interface Host {
  /** Answers a call into the server's code. With no answer, the player's `host` table is asked. */
  ask?(code: string, player: Player): Value | undefined;
  /** The text of a resource's file. With none, its sample is used. */
  read?(path: string, player: Player): string | undefined;
  effect?(effect: Effect, player: Player): void;
}

/** One player's game. */
export interface Session {
  /** A string is read as a line of `questwright play`, `/set` included, so give what players type as typed inputs. */
  send(input: Input | string): Output;
  /** What is showing, with nothing happening. */
  look(): Output;
  /** Milliseconds on this player's clock, or undefined when no timer runs. */
  nextTimerIn(): number | undefined;
  save(): SavedGame;
}

export type Input =
  | { type: 'talk'; name: string }
  | { type: 'continue' | 'walk' }
  /** Counted from 1. */
  | { type: 'option'; number: number }
  /** A command's line has its `::`. */
  | { type: 'say' | 'command'; line: string }
  | { type: 'event'; name: string; fields?: Record<string, Value> }
  | { type: 'wait'; milliseconds: number }
  | { type: 'set'; player: PlayerPatch };

type Packets = [name: string, ...args: (string | number)[]][];

/** As `questwright play --json` prints it. */
export type Report = (
  | { kind: 'npc' | 'player' | 'item' | 'plain'; speaker: string; text: string; lines: string[]; packets: Packets }
  | { kind: 'menu'; options: string[]; packets: Packets }
  | { kind: 'end'; packets: Packets }
  | { kind: 'speech'; state: string | null; said: string[]; candidates: number[] }
  | { kind: 'messages'; said: string[] }
) & { messages?: string[]; frames?: { name: string; bytes: number[] }[]; player: Player };

/** To read and not to change: it shares objects with the game. */
export type Output = Report & {
  effects: Effect[];
  /** Why the input did nothing. */
  refusal?: string;
  /** Where the content could not go on as its author meant. */
  faults?: string[];
};

/** Plain JSON, to be stored whole. */
export interface SavedGame {
  format: number;
  player: Player;
  /** Not public. */
  progress: unknown;
}
