import { defineCodes, type Diagnostic } from '../../../../../core/diagnostics.ts';
import { type Node, placeOf, quoted } from '../../../../../source/java/tree.ts';
import { is, type Value } from '../../../../../source/java/values.ts';

const SEVERITIES = {
  /** `isA` after an add, or a second time, gives two names one code. The schema has the right order. */
  'misplaced-isa': 'error',
  /** A later add to a parent takes a code that a descendant has too. The schema has the right order. */
  'parent-grows': 'error',
  /** A class is baked too early, and misses what it would inherit later. In the schema it inherits that. */
  'after-bake': 'error',
  /** A class is made before its parent, so a client throws. The schema has the parent first. */
  'child-first': 'error',
  /** `isA` names a class that is defined later, so the server throws. The schema has the parent first. */
  'parent-later': 'error',
  /** Flags stand for a slot's capacity: `addRPSlot(name, Definition.HIDDEN)` is a visible slot of 2. */
  'flags-as-capacity': 'error',
  /** Flags are joined with `&`, which leaves none, in the schema too. */
  'flags-and': 'error',
  /** `add` throws, as the kind does not fit its other arguments. The definition is left out. */
  'wrong-overload': 'error',
  /** A name, kind or parent is null, so the server throws. The schema lacks what was null. */
  null: 'error',
  /** A second `isA` names another parent. The last one holds. */
  'parent-replaced': 'warning',
  /** Whether codes collide depends on a class that was not given, or on an order that is not known. */
  'may-collide': 'warning',
  /** The flags have bits that mean nothing, which are dropped. */
  'unknown-flags': 'warning',
  /** A name is a constant of a file that was not given. It is kept as written, such as `Events.HEALED`. */
  'stand-in-name': 'warning',
  /** A call was not reached, or its class, name, type, capacity or flags could not be worked out. */
  'left-out': 'warning',
  /** A condition could not be decided. A whole class behind it is kept; a single call is left out. */
  undecided: 'warning',
  /** A class is handed to a method that was not given, or the code runs too long or too deep. */
  'not-followed': 'warning',
  /** The method that registers most classes does not lead to this one. It is kept. */
  'not-registered': 'warning',
  /** The files define no RPClass and add to none. */
  'no-class': 'warning',
} as const;

type Code = keyof typeof SEVERITIES;

export const report = defineCodes('marauroa-java', SEVERITIES);

/** One report of a kind for each piece of code, however often a loop comes by. */
export class Reports {
  readonly all: Diagnostic[] = [];
  private readonly seen = new Map<Node, Code[]>();

  add(code: Code, message: string, node: Node): void {
    if (this.has(code, node)) return;
    this.seen.set(node, [...(this.seen.get(node) ?? []), code]);
    this.all.push(report(code, message, placeOf(node)));
  }

  has(code: Code, node: Node): boolean {
    return this.seen.get(node)?.includes(code) ?? false;
  }
}

/** Ends a report on a value that could not be worked out. */
export function whyUnknown(value: Value | undefined): string {
  if (!is('unknown', value)) return 'could not be worked out.';
  if (value.constant) return `is ${quoted(value.cause)}. Import ${value.constant.owner}.java together with this file.`;
  return `depends on ${quoted(value.cause)}, which could not be worked out.`;
}
