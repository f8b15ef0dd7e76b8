import type { Id } from '../../core/ids.ts';
import type { PlayerPatch } from '../../world/player.ts';
import type { Value } from '../../world/values.ts';
import type { Document } from '../library.ts';

/** A play that was saved as a test. `play/recorded/` makes and runs it. */
export interface Recording extends Document {
  kind: 'playtest';
  comment?: string;
  /** How the first player differs from a new one. */
  player: PlayerPatch;
  seed: number;
  steps: Step[];
}

export interface Step {
  id: Id;
  input: StoredInput;
  /** The row of the menu that was picked, by which it is found after a move. */
  chose?: { option?: Id; label: string };
  outcome: Outcome;
}

/** The game's inputs, as files hold them. */
export type StoredInput =
  | { type: 'talk'; document: Id; card?: Id; row?: Id }
  | { type: 'continue' }
  | { type: 'walk' }
  | { type: 'option'; number: number }
  | { type: 'say'; line: string }
  | { type: 'command'; line: string }
  | { type: 'event'; name: string; values: Value[] }
  | { type: 'wait'; milliseconds: number }
  | { type: 'roll'; rolls: number[] }
  | { type: 'set'; patch: PlayerPatch };

/** What an input led to. Whatever did not happen is absent. */
export interface Outcome {
  speaker?: string;
  /** What one screen shows of a line, or a menu's title. */
  text?: string;
  options?: string[];
  /** An NPC's lines. */
  said?: string[];
  /** The NPC's state afterwards. Either of the two is enough to know it by. */
  state?: { key: Id; name: string };
  ends?: true;
  messages?: string[];
  /** What the server is asked to do, besides changing the player. */
  effects?: string[];
  faults?: string[];
  /** The new values of what changed in the player. */
  changes?: PlayerPatch;
}

export function isRecording(document: Document | undefined): document is Recording {
  return document?.kind === 'playtest';
}
