import type { Field, JavaClass } from './classes.ts';
import type { Scope } from './scope.ts';
import { type Node, simpleName } from './tree.ts';

export type Value = string | boolean | null | Numeric | Items | Entries | Instance | TypeName | Unknown;

export interface Numeric {
  kind: 'number';
  type: 'char' | 'int' | 'long' | 'float' | 'double';
  value: number;
}

/** An expression, with the names that it sees. */
export interface Written {
  node: Node;
  scope: Scope;
}

/** What only the running program knows, or what needs a file that was not given. A lambda is one too. */
export interface Unknown extends Written {
  kind: 'unknown';
  /** The innermost expression that is to blame. */
  cause: Node;
  /** Of a static field or enum constant of a class that was not given. */
  constant?: { owner: string; name: string };
}

export interface Changeable {
  /** How many undecided conditions surrounded its making. A change under more of them may or may not happen. */
  doubt: number;
}

export interface Variable extends Changeable {
  value: Value;
  type: string;
  /** It has held more than one value. */
  varies?: boolean;
}

interface Container extends Changeable {
  /** The Java class, such as `ArrayList` or `HashSet`. An array is `array`, and a list of fixed size is `List`. */
  type: string;
  /** Set once its content is no longer known. */
  spoilt?: Unknown;
}

/** An array, a list, a set, or the pieces of a `StringBuilder`. */
export interface Items extends Container {
  kind: 'items';
  items: Value[];
}

export interface Entries extends Container {
  kind: 'entries';
  /** By `keyOf` the key. */
  entries: Map<unknown, [Value, Value]>;
}

export interface Instance extends Written, Changeable {
  kind: 'instance';
  /** Absent if the class was not given. */
  class?: JavaClass;
  /** The nearest class of its ancestry that was not given, and what that one's constructor got. */
  base?: { name: string; args: Value[] };
  fields: Map<Field, Variable>;
  /** Of a subclass of a collection. */
  content?: Items | Entries;
  /** Of an enum constant. */
  constant?: { name: string; ordinal: number };
}

/** What stands before the dot of a static member. */
interface TypeName {
  kind: 'type';
  name: string;
  class?: JavaClass;
}

type Tagged = Exclude<Value, string | boolean | null>;

export function is<Kind extends Tagged['kind']>(
  kind: Kind,
  value: Value | undefined,
): value is Extract<Tagged, { kind: Kind }> {
  return typeof value === 'object' && value?.kind === kind;
}

export function isContainer(value: Value | undefined): value is Items | Entries {
  return is('items', value) || is('entries', value);
}

/** The first thing that keeps these values from being known. */
export function firstUnknown(values: readonly Value[]): Unknown | undefined {
  for (const value of values) {
    const found = is('unknown', value) ? value : isContainer(value) ? value.spoilt : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Blames the first of `inputs` that is unknown, or else the expression itself. */
export function unknown({ node, scope }: Written, inputs: readonly Value[] = []): Unknown {
  return { kind: 'unknown', node, scope, cause: firstUnknown(inputs)?.cause ?? node };
}

/** Rounds and overflows as Java does. Undefined where JavaScript cannot hold the result. */
export function numeric(type: Numeric['type'], value: number): Numeric | undefined {
  const fitted = {
    char: value & 0xffff,
    int: value | 0,
    long: Math.trunc(value),
    float: Math.fround(value),
    double: value,
  }[type];
  const isExact = type === 'long' ? Number.isSafeInteger(fitted) : Number.isFinite(value);
  return isExact ? { kind: 'number', type, value: fitted } : undefined;
}

export function int(value: number): Numeric {
  return { kind: 'number', type: 'int', value };
}

const NUMBER_TYPES = new Map<string, Numeric['type']>([
  ...(['char', 'int', 'long', 'float', 'double'] as const).map((type) => [type, type] as const),
  ...['byte', 'short', 'integer'].map((name) => [name, 'int'] as const),
  ['character', 'char'],
]);

/** How a primitive or boxed type counts, if it is a number. */
export function numberType(type: string): Numeric['type'] | undefined {
  return NUMBER_TYPES.get(simpleName(type).toLowerCase());
}

/** The value as a variable or a cast of this type holds it: the same object, if that changes nothing. */
export function converted(value: Value, type: string): Value {
  const wanted = is('number', value) && numberType(type);
  if (!wanted) return value;
  const unused = type === 'byte' ? 24 : type === 'short' ? 16 : 0;
  const held = numeric(wanted, unused ? (value.value << unused) >> unused : value.value);
  return held && (held.type !== value.type || held.value !== value.value) ? held : value;
}

export function defaultOf(type: string): Value {
  if (type === 'boolean') return false;
  return /^[a-z]+$/.test(type) ? converted(int(0), type) : null;
}

/** The same for values that Java's `equals` finds equal, as far as texts and numbers go. */
export function keyOf(value: Value): unknown {
  return is('number', value) ? value.value : value;
}

/** As joining it to a string gives it. */
export function textOf(value: Value | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value.kind === 'number') return numberText(value);
  if (value.kind === 'instance') return value.class?.methods.has('toString') ? undefined : value.constant?.name;
  if (value.kind === 'items' && value.type === 'StringBuilder' && !value.spoilt)
    return value.items.map(textOf).join('');
  return undefined;
}

function numberText({ type, value }: Numeric): string | undefined {
  if (type === 'char') return String.fromCharCode(value);
  if (type === 'int' || type === 'long') return String(value);
  // Outside this range Java writes an exponent.
  if (value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e7)) return undefined;
  if (Number.isInteger(value)) return value.toFixed(1);
  const short = Number(value.toPrecision(7));
  if (type === 'double') return String(value);
  return Math.fround(short) === value ? String(short) : undefined;
}
