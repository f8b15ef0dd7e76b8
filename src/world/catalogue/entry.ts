import type { Situation } from '../situation.ts';
import type { Value, ValueType } from '../values.ts';
import type { Engine } from '../world.ts';

/** What a call can name in another document. A dialogue is named as `Name` or `Name/entry`. */
export type Referent = 'dialogue' | 'event' | 'timer' | 'frame' | 'resource';

export interface Parameter {
  name: string;
  /**
   * `whole` is a 32-bit whole number; a computed value loses its fraction. `item` is an id or a name from the item
   * list. `quest` names a quest slot. `code` is source text for the server, and `choice` one of `choices`.
   * An `item`, `code` or `choice` is written out, not computed, except that an item may be a computed id.
   * A `reference` is the written-out name of what `to` says, and a `value` is handed to that.
   *
   * Only Stendhal's calls have the rest. `flag` is true or false, and `state` the designer's name for a state of the
   * NPC. `amounts` is a map such as `{"wood": 5}`, and `kills` one such as `{"rat": [1, 4]}`. `any` is any constant,
   * list, map, condition or action.
   */
  type:
    | 'whole'
    | 'text'
    | 'item'
    | 'quest'
    | 'code'
    | 'choice'
    | 'reference'
    | 'value'
    | 'decimal'
    | 'flag'
    | 'state'
    | 'condition'
    | 'action'
    | 'amounts'
    | 'kills'
    | 'any';
  to?: Referent;
  choices?: readonly string[];
  /** The least value of a `whole`. */
  least?: number;
  /** Makes the parameter optional. */
  fallback?: Value;
  /** The last parameter may take any number of arguments, or none. */
  repeats?: boolean;
}

/** A condition or an action comes as a function, so that the call decides whether it runs. An `any` comes printed. */
export type Argument = Value | ReadonlyMap<string, number[]> | (() => boolean) | (() => void);

/** One call of the expression language. Each exporter maps the entries of its engine to that engine's code. */
export interface CatalogueEntry {
  name: string;
  /** What a picker calls it. */
  label: string;
  /** An action has no result. */
  result?: ValueType;
  parameters: readonly Parameter[];
  engines: readonly Exclude<Engine, 'runtime'>[];
  /** The call in plain words, given its arguments in plain words. */
  wording(...args: string[]): string;
  /** Gets one value for each parameter, with fallbacks filled in. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- actions simply return nothing
  run(situation: Situation, ...args: Argument[]): Value | void;
}

/** The parameter of each argument of a call that has this many, followed by those that it leaves out. */
export function parametersFor({ parameters }: CatalogueEntry, count: number): readonly Parameter[] {
  const last = parameters.at(-1);
  if (!last?.repeats) return parameters;
  const fixed = parameters.slice(0, -1);
  return [...fixed, ...Array.from({ length: count - fixed.length }, () => last)];
}
