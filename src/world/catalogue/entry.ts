import type { Situation } from '../situation.ts';
import type { Value, ValueType } from '../values.ts';
import type { Engine } from '../world.ts';

export interface Parameter {
  name: string;
  /**
   * `whole` is a 32-bit whole number; a computed value loses its fraction. `item` is an id or a name from the item
   * list. `quest` names a quest slot. `code` is source text for the server, and `choice` one of `choices`.
   * An `item`, `code` or `choice` is written out, not computed, except that an item may be a computed id.
   */
  type: 'whole' | 'text' | 'item' | 'quest' | 'code' | 'choice';
  choices?: readonly string[];
  /** The least value of a `whole`. */
  least?: number;
  /** Makes the parameter optional. */
  fallback?: Value;
}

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
  run(situation: Situation, ...args: Value[]): Value | void;
}
