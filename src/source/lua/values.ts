import type { SyntaxNode } from '../tree-sitter.ts';

/** What an expression gives when the script loads. `null` is nil. */
export type Value = null | boolean | number | string | LuaTable | Closure | Foreign | Unknown;

/** A stretch of the script that may or may not run, as its condition is not known. It collects what it changed. */
export type Doubt = Set<() => void>;

/** Only the running program could tell. */
export class Unknown {
  constructor(
    readonly node: SyntaxNode,
    readonly scope: Scope,
  ) {}
}

export class Closure {
  constructor(
    readonly node: SyntaxNode,
    readonly scope: Scope,
  ) {}
}

export class LuaTable {
  readonly entries = new Map<Value, Value>();
  /** Something that could not be followed has changed it. */
  isSpoilt = false;
  /** How many items its constructor listed, nils included. */
  writtenLength = 0;

  constructor(readonly madeIn?: Doubt) {}

  get(key: Value): Value {
    return this.entries.get(key) ?? null;
  }

  set(key: Value, value: Value): void {
    if (value === null) this.entries.delete(key);
    else this.entries.set(key, value);
  }

  /** The values at 1, 2, 3… up to the first nil. */
  sequence(): Value[] {
    const items: Value[] = [];
    while (this.entries.has(items.length + 1)) items.push(this.get(items.length + 1));
    return items;
  }

  /** The keys as `pairs` gives them: positions first, in order. */
  keys(): Value[] {
    const keys = [...this.entries.keys()];
    const positions = keys.filter((key) => typeof key === 'number').sort((a, b) => a - b);
    return [...positions, ...keys.filter((key) => typeof key !== 'number')];
  }
}

/** A call as it is made, for the object or function that receives it. */
export interface Call {
  node: SyntaxNode;
  scope: Scope;
  /** Without the receiver. */
  args: Value[];
}

/** An object or function of the program that runs the script. Where a method gives undefined, the result is unknown. */
export abstract class Foreign {
  /** An expression that gives this in any script, if there is one. */
  source?: string;
  field?(name: string): Value | undefined;
  callMethod?(name: string, call: Call): Value | undefined;
  callItself?(call: Call): Value[] | undefined;
}

/** A foreign object that is no more than its fields and methods. */
export class Library extends Foreign {
  private readonly members: Map<string, Value | NativeMethod>;

  constructor(members: Record<string, Value | NativeMethod>) {
    super();
    this.members = new Map(Object.entries(members));
  }

  override field(name: string): Value | undefined {
    const member = this.members.get(name);
    return typeof member === 'function' ? new NativeFunction((call) => listOf(member(call))) : member;
  }

  override callMethod(name: string, call: Call): Value | undefined {
    const member = this.members.get(name);
    return typeof member === 'function' ? member(call) : undefined;
  }
}

export type NativeMethod = (call: Call) => Value | undefined;

export class NativeFunction extends Foreign {
  constructor(override readonly callItself: (call: Call) => Value[] | undefined) {
    super();
  }
}

export function listOf(value: Value | undefined): Value[] | undefined {
  return value === undefined ? undefined : [value];
}

export interface Variable {
  value: Value;
  madeIn?: Doubt;
}

/** One local variable and all that were declared before it, so that a closure never sees a later one of the same name. */
export type Scope = { name: string; variable: Variable; outer: Scope } | undefined;

export function isTrue(value: Value): boolean {
  return value !== null && value !== false;
}

/** As `..` spells it. LuaJ rounds a fraction to a float, so a long one is not known. */
export function asText(value: Value | undefined): string | undefined {
  if (typeof value !== 'number') return typeof value === 'string' ? value : undefined;
  return Number.isSafeInteger(value) || /^-?[\d.]{3,7}$/.test(String(value)) ? String(value) : undefined;
}
