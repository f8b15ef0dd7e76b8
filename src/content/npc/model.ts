import type { Id } from '../../core/ids.ts';
import type { Board } from '../board.ts';
import type { Document, Library } from '../library.ts';

/** A Stendhal NPC: a table of transitions. The document's name is the NPC's name in the game. */
export interface Npc extends Board {
  kind: 'npc';
  /** Always holds `IDLE` and `ANY`. */
  states: Record<Id, State>;
  /** As they are added, in order. The engine's merging of duplicates is applied only in play. */
  transitions: Transition[];
  placement: Placement;
  /** What custom Java code needs around it in a class, as it was written. */
  java?: { imports: string[]; members: string };
  /** Statements of imported code that add rows which could not be worked out, such as a shop's, as they were written. */
  leftOut?: string[];
}

/** The ids of the two states that every NPC has. It starts idle; the rows of any apply in every state but that. */
export const IDLE = 'idle';
export const ANY = 'any';

export interface State {
  id: Id;
  /** The designer's own. An action that sets a state names it by this. */
  name: string;
  /** Pins it to one of the engine's states, as an import does, because the server's code may name that one. */
  engineName?: string;
}

export interface Transition {
  id: Id;
  state: Id;
  /** As the engine takes them, with any `|FLAGS|` in front. An empty text matches anything. */
  triggers: string[];
  condition?: string;
  /** Ranks with the rows that have no condition. */
  secondary: boolean;
  /** Null leaves it to the action to set the state. */
  next: Id | null;
  /** Null is silence. */
  reply: string | null;
  /** Two or more are the engine's `MultipleActions`. */
  actions: string[];
  label: string;
  comment?: string;
}

export interface Placement {
  zone: string;
  x: number;
  y: number;
  /** The name of a picture in the game's data/sprites/npc. */
  sprite: string;
  /** Empty for the engine's own. */
  description: string;
}

export function isNpc(document: Document | undefined): document is Npc {
  return document?.kind === 'npc';
}

export function findNpc(library: Library, id: Id): Npc | undefined {
  const document = library.documents[id];
  return isNpc(document) ? document : undefined;
}
