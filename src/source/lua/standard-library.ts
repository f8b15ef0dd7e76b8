// The parts of Lua's own library that scripts use to put their data together.
import { asNumber } from './operators.ts';
import type { Run } from './run.ts';
import {
  asText,
  type Call,
  Closure,
  Foreign,
  isTrue,
  listOf,
  LuaTable,
  NativeFunction,
  type NativeMethod,
  Unknown,
  type Value,
} from './values.ts';

/** What `pairs` and `ipairs` give to a `for`. */
export class Pairs extends Foreign {
  constructor(readonly pairs: [Value, Value][]) {
    super();
  }
}

export function knownTable(value: Value | undefined): LuaTable | undefined {
  return value instanceof LuaTable && !value.isSpoilt ? value : undefined;
}

/** The `string`, `table` and `math` members are apart, so that a host can add its own. */
export function standardLibrary(run: Run): {
  functions: Record<string, NativeFunction> & { pairs: NativeFunction };
  libraries: Record<'string' | 'table' | 'math', Record<string, Value | NativeMethod>>;
} {
  const unpack = new NativeFunction(({ args }) => (args.length === 1 ? knownTable(args[0])?.sequence() : undefined));
  return {
    functions: {
      unpack,
      pairs: overTable((table) => table.keys().map((key) => [key, table.get(key)])),
      ipairs: overTable((table) => table.sequence().map((value, index) => [index + 1, value])),
      print: new NativeFunction(() => []),
      assert: new NativeFunction(({ args }) => (isTrue(args[0] ?? null) ? args : undefined)),
      type: single(([value = null]) => typeOf(value)),
      tonumber: single(([value, base]) => (base === undefined ? asNumber(value) : undefined)),
      tostring: single(([value = null]) =>
        value === null ? 'nil' : typeof value === 'boolean' ? `${value}` : asText(value),
      ),
    },
    libraries: {
      string: {
        format: ({ args }) => format(args),
        lower: ({ args }) => asText(args[0])?.toLowerCase(),
        upper: ({ args }) => asText(args[0])?.toUpperCase(),
      },
      table: { unpack, insert: (call) => insert(run, call) },
      math: { floor: numeric(Math.floor), ceil: numeric(Math.ceil), min: numeric(Math.min), max: numeric(Math.max) },
    },
  };
}

function single(work: (args: Value[]) => Value | undefined): NativeFunction {
  return new NativeFunction(({ args }) => listOf(work(args)));
}

function overTable(pairsOf: (table: LuaTable) => [Value, Value][]): NativeFunction {
  return single(([subject]) => {
    const table = knownTable(subject);
    return table && new Pairs(pairsOf(table));
  });
}

function numeric(work: (...numbers: number[]) => number): NativeMethod {
  return ({ args }) => {
    const numbers = args.map(asNumber);
    return numbers.length > 0 && numbers.every((each) => each !== undefined) ? work(...numbers) : undefined;
  };
}

function typeOf(value: Value): string | undefined {
  if (value instanceof Unknown) return undefined;
  if (value instanceof Closure || value instanceof NativeFunction) return 'function';
  if (value instanceof Foreign) return 'userdata';
  return value === null ? 'nil' : value instanceof LuaTable ? 'table' : typeof value;
}

function insert(run: Run, { args }: Call): null | undefined {
  const table = knownTable(args[0]);
  const items = table?.sequence() ?? [];
  const position = args.length > 2 ? args[1] : items.length + 1;
  if (!table || typeof position !== 'number') return undefined;
  [args.at(-1) ?? null, ...items.slice(position - 1)].forEach((item, index) => table.set(position + index, item));
  run.changing(table);
  return null;
}

/** Knows `%s`, `%d` and `%%`. */
function format([pattern, ...values]: Value[]): string | undefined {
  const pieces = asText(pattern)
    ?.split(/(%.)/)
    .map((piece, index) => {
      if (index % 2 === 0 || piece === '%%') return piece.replace('%%', '%');
      const value = values.shift();
      return piece === '%s' || (piece === '%d' && Number.isInteger(value)) ? asText(value) : undefined;
    });
  return pieces?.every((piece) => piece !== undefined) ? pieces.join('') : undefined;
}
