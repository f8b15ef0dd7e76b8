// Java allows 64 KB of code in a method and 65,535 constants in a class, so a big schema is written in portions.
import { claimName, className } from '../../../../../source/java/writing.ts';
import { type Definition, parentsFirst, type SchemaClass } from '../../../model.ts';

/** A unit of weight is one call, which takes at most 15 bytes of code and 5 constants. */
const MOST_IN_METHOD = 2000;
const MOST_IN_CLASS = 8000;
/** The call of a method, the constructor and `isA`. */
const WEIGHT_OF_METHOD = 3;
/** A longer text is written as several literals. */
const CHARACTERS_IN_UNIT = 10_000;
const LONGEST_NAME = 60;

export interface Method {
  name: string;
  owner: SchemaClass;
  /** The first of its RPClass, which constructs it. */
  isFirst: boolean;
  definitions: Definition[];
}

/** The methods that define the classes, in the order of their calls, in groups that each fit one Java class. */
export function planMethods(classes: SchemaClass[]): Method[][] {
  const taken = new Set<string>();
  const methods = parentsFirst(classes).flatMap((owner) =>
    portions(owner.definitions, MOST_IN_METHOD, weightOf).map((definitions, index) => ({
      name: claimName(`define${className(owner.name, 'Class').slice(0, LONGEST_NAME)}`, taken),
      owner,
      isFirst: index === 0,
      definitions,
    })),
  );
  return portions(methods, MOST_IN_CLASS, ({ definitions }) =>
    definitions.reduce((sum, definition) => sum + weightOf(definition), WEIGHT_OF_METHOD),
  );
}

function weightOf({ name, value = '' }: Definition): number {
  return 1 + Math.floor((name.length + value.length) / CHARACTERS_IN_UNIT);
}

/** At least one, even of nothing. */
function portions<Item>(items: readonly Item[], most: number, weigh: (item: Item) => number): Item[][] {
  const all: Item[][] = [[]];
  let weight = 0;
  for (const item of items) {
    if (weight > 0 && weight + weigh(item) > most) {
      all.push([]);
      weight = 0;
    }
    all.at(-1)?.push(item);
    weight += weigh(item);
  }
  return all;
}
