// The form in which every format hands over an NPC: the engine's own terms, with nothing of our expression language.
import type { Origin } from '../../format.ts';
import type { Npc, Placement } from '../model.ts';

/** A condition or an action, as the constructor call that makes it. */
export interface Code {
  /** A class of the engine's `npc.condition` or `npc.action` package, or `custom` with a class name as its argument. */
  type: string;
  args: Argument[];
  /** Of custom code, where it is known. */
  source?: CustomSource;
}

export interface CustomSource {
  language: 'java' | 'lua';
  /** An expression that gives the condition or action. */
  text: string;
  /** It needs nothing but the NPC's own imports and members, so an export in its language can hold it. */
  standsAlone: boolean;
}

/** An enum constant is its name, and a pair is a list of two. */
export type Argument = string | number | boolean | null | Code | Argument[] | Map<string, Argument>;

/** The action that `addGoodbye` gives its row. */
export const GOODBYE_CLASS = 'SpeakerNPC$1';

/** One call of `add()`. States have the engine's names. */
export interface Row {
  state: string;
  triggers: string[];
  condition: Code | null;
  secondary: boolean;
  nextState: string | null;
  reply: string | null;
  action: Code | null;
  label: string;
  comment?: string;
}

export interface Table<Each extends Row = Row> extends Pick<Npc, 'name' | 'java' | 'leftOut'> {
  transitions: Each[];
  placement?: Partial<Placement>;
  /** The designers' names for states, by the engine's names, where they differ. */
  stateNames?: Map<string, string>;
}

export interface ImportedTable extends Table<Row & { origin: Origin }> {
  origin: Origin;
  /** The file adds these rows to an NPC that is made elsewhere, as a quest does. */
  onlyAdds?: boolean;
}
