// Conditions and actions, from each of the ways in which a script can make one.
import { LIMITS } from '../../../../../core/limits.ts';
import { numberValue } from '../../../../../source/lua/literals.ts';
import { knownTable } from '../../../../../source/lua/standard-library.ts';
import { type Call, Closure, LuaTable, Unknown, type Value } from '../../../../../source/lua/values.ts';
import { constructorsOf, isCode, type Role, roleOf, signatureOf } from '../../convert/signatures.ts';
import type { Argument, Code } from '../../table.ts';
import { CodeObject, EnumConstant, JavaList, JavaMap } from './java-values.ts';
import type { Script } from './script.ts';

/** How the server wraps a Lua function, and what it makes of a table. */
const ROLES = {
  condition: { helper: 'conditions', wrapper: 'LuaConditionHelper$1', ofTable: 'AndCondition' },
  action: { helper: 'actions', wrapper: 'LuaActionHelper$1', ofTable: 'MultipleActions' },
};

export function itemsOf(value: Value | undefined): Value[] | undefined {
  if (value instanceof JavaList) return value.isSpoilt ? undefined : value.items;
  const table = knownTable(value);
  return table?.keys().map((key) => table.get(key));
}

/** A value in the place of a condition or an action. Undefined if it can be none. */
export function codeOf(script: Script, value: Value, role: Role, call: Call): Code | undefined {
  const { helper, wrapper, ofTable } = ROLES[role];
  if (value instanceof CodeObject) return value.code;
  if (value instanceof Closure || value instanceof Unknown) {
    const { text, standsAlone } = script.excerpt(value);
    const source = value instanceof Closure ? `${helper}:create(${text})` : text;
    return custom(value instanceof Closure ? wrapper : classIn(text), source, standsAlone);
  }
  if (!(value instanceof LuaTable)) return undefined;
  const items = itemsOf(value);
  if (!items) return custom(ofTable, script.run.file.textOf(call.node), false);
  if (items.some((item) => item instanceof Closure)) {
    script.trap(`The server skips a function inside a table of ${helper}.`, call.node);
  }
  const parts = script.run.nested(call.node, () => items.map((item) => codeOf(script, item, role, call)));
  return parts.every((part) => part !== undefined) ? bounded(script, { type: ofTable, args: parts }, call) : undefined;
}

function custom(className: string, text: string, standsAlone: boolean): Code {
  return { type: 'custom', args: [className], source: { language: 'lua', text, standsAlone } };
}

function classIn(source: string): string {
  return /[A-Z]\w*(?:Condition|Actions?)(?=["'])/.exec(source)?.[0] ?? /[\w.:]+/.exec(source)?.[0] ?? 'Lua';
}

export function negation(script: Script, call: Call): CodeObject | undefined {
  const inner = codeOf(script, call.args[0] ?? null, 'condition', call);
  return inner && new CodeObject(bounded(script, { type: 'NotCondition', args: [inner] }, call));
}

/** `conditions:andCondition` and its relatives. */
export function combination(script: Script, type: string, role: Role, call: Call): CodeObject | undefined {
  const table = knownTable(call.args[0]);
  const code = table && codeOf(script, table, role, call);
  return code && new CodeObject({ ...code, type });
}

/** `luajava.newInstance` of one of the engine's conditions or actions. */
export function construct(script: Script, type: string, values: Value[], call: Call): CodeObject | undefined {
  const code = constructorCall(script, type, values, call);
  if (code && signatureOf(code)?.varargs && values.length > 0 && !itemsOf(values.at(-1))) {
    script.trap(`The server fails here, because ${type} needs its parts in one table.`, call.node);
  }
  return code && new CodeObject(code);
}

/** `conditions:create` and `actions:create`. */
export function create(script: Script, role: Role, call: Call): CodeObject | undefined {
  const [type = null, table = null] = call.args;
  if (typeof type !== 'string') {
    const wrapped = type instanceof Closure ? codeOf(script, type, role, call) : undefined;
    return wrapped && new CodeObject(wrapped);
  }
  const fails = (cause: string): void =>
    script.trap(`${cause}, so the server makes nothing here and loads the row without this ${role}.`, call.node);

  const given = knownTable(table);
  if (!given && table !== null) return undefined;
  const length = Math.max(given?.writtenLength ?? 0, given?.sequence().length ?? 0);
  const values = Array.from({ length }, (_, index) => given?.get(index + 1) ?? null);
  const written = constructorCall(script, type, values, call);
  if (!written) return undefined;

  // What the constructor is really given.
  const args = written.args.filter((each) => each !== null).map(digitsAsNumber);
  const isChanged = args.length !== written.args.length || args.some((each, index) => each !== written.args[index]);
  if (isChanged && !signatureOf(written) && signatureOf({ type, args })) return new CodeObject({ type, args });

  // It makes a list of a table, never an array.
  const takesList = itemsOf(values.at(-1)) && constructorsOf(type).some((types) => types.at(-1)?.startsWith('List<'));
  if (roleOf(type) !== role) {
    const message = `Stendhal 1.37 has no ${role} ${type}. A server that lacks it loads the row without this ${role}.`;
    script.warn('trap', message, call.node);
  } else if (signatureOf(written)?.varargs && !takesList) {
    fails(`create cannot pass ${type} its parts`);
  } else if (values.includes(null)) {
    script.trap(
      'create drops an argument that is nil, so the server makes something else here, or nothing.',
      call.node,
    );
  } else if (isChanged) fails('create turns a text in digits into a number');
  else if (values.some((value) => value instanceof Closure)) fails('create drops an argument that is a function');
  else if (!signatureOf(written))
    script.warn('trap', `No ${type} takes these arguments, so the server loads the row without it.`, call.node);
  return new CodeObject(written);
}

function digitsAsNumber(value: Argument): Argument {
  return typeof value === 'string' ? (numberValue(value) ?? value) : value;
}

function constructorCall(script: Script, type: string, values: Value[], call: Call): Code | undefined {
  const isVariadic = constructorsOf(type).some((types) => types.at(-1)?.endsWith('...'));
  const parts = isVariadic ? itemsOf(values.at(-1)) : undefined;
  const spread = parts ? [...values.slice(0, -1), ...parts] : values;
  const role = roleOf(type) ?? 'action';
  const holdsCode = /^(?:(?:And|Or|Not)Condition|MultipleActions)$/.test(type);
  const args = spread.map((value) =>
    holdsCode || value instanceof Closure ? codeOf(script, value, role, call) : argumentOf(script, value, call),
  );
  return args.every((each) => each !== undefined) ? bounded(script, { type, args }, call) : undefined;
}

function argumentOf(script: Script, value: Value, call: Call): Argument | undefined {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof CodeObject) return value.code;
  if (value instanceof EnumConstant) return value.name;
  const entries = value instanceof JavaMap && !value.isSpoilt ? [...value.entries] : undefined;
  const items = entries?.map(([, item]) => item) ?? itemsOf(value);
  script.run.spend(items?.length ?? 0, call.node);
  const parts = script.run.nested(call.node, () => items?.map((item) => argumentOf(script, item, call)));
  if (!parts?.every((part) => part !== undefined)) return undefined;
  return entries ? new Map(entries.map(([key], index) => [key, parts[index] ?? null])) : parts;
}

/** A loop can nest code without end, or double it on every pass. */
function bounded(script: Script, code: Code, { node }: Call): Code {
  const visit = (value: Argument, depth: number): void => {
    script.run.spend(1, node);
    if (depth > LIMITS.nesting) throw script.run.tooDeep(node);
    for (const part of isCode(value) ? value.args : Array.isArray(value) ? value : []) visit(part, depth + 1);
  };
  visit(code, 0);
  return code;
}
