// From our expression language to the engine's constructor calls.
import { type Parameter, parametersFor } from '../../../../world/catalogue/entry.ts';
import { findCall } from '../../../../world/catalogue/index.ts';
import { print } from '../../../../world/expression/print.ts';
import { type Action, type Call, type Expression, literal } from '../../../../world/expression/tree.ts';
import { findListing, type World } from '../../../../world/world.ts';
import { type Argument, type Code, GOODBYE_CLASS } from '../table.ts';
import { FORMS, NAMELESS, NO_CHOICE } from './forms.ts';
import { constructorsOf, type Role, roleOf, signatureOf } from './signatures.ts';

/** Thrown, with a sentence for the designer, for what no constructor call can stand for. */
export class Unwritable extends Error {}

export interface Surroundings {
  world: World;
  /** The engine's name for the state that the designer calls so. */
  engineState(name: string): string | undefined;
  /** Hears of a class that this version of the engine is not known to have. */
  doubt(className: string): void;
}

export function writeCode(node: Expression | Action, role: Role, around: Surroundings): Code {
  if (node.type === 'call') return writeCall(node, role, around);
  const group = (type: string, parts: Expression[]): Code => ({
    type,
    args: parts.map((part) => writeCode(part, role, around)),
  });
  if (role === 'condition') {
    if (node.type === 'not') return group('NotCondition', [node.operand]);
    if (node.type === 'and') return group('AndCondition', node.operands);
    if (node.type === 'or') return group('OrCondition', node.operands);
    if (node.type === 'literal' && typeof node.value === 'boolean') {
      return group(node.value ? 'AlwaysTrueCondition' : 'AlwaysFalseCondition', []);
    }
  }
  throw new Unwritable(`Stendhal has no ${role} for ${print(node)}.`);
}

function writeCall({ name, args }: Call, role: Role, around: Surroundings): Code {
  const entry = findCall(name);
  if (!entry?.engines.includes('stendhal') || Boolean(entry.result) !== (role === 'condition')) {
    throw new Unwritable(`Stendhal has no ${role} named ${name}.`);
  }
  const parameters = parametersFor(entry, args.length);
  if (args.length > parameters.length) throw new Unwritable(`${name} has too many arguments.`);
  const values = parameters.map((parameter, index) => {
    const node = args[index] ?? (parameter.fallback === undefined ? undefined : literal(parameter.fallback));
    if (!node) throw new Unwritable(`The ${parameter.name} of ${name} is missing.`);
    return writeArgument(node, parameter, around);
  });
  if (name === 'goodbye') return { type: 'custom', args: [GOODBYE_CLASS] };
  if (parameters[0]?.type === 'code') return writeUnplayable(name, values, role, around);

  // The constructor is the shortest that takes the last argument given, and every other that is not its default.
  const isNeeded = (index: number): boolean =>
    index === args.length - 1 || values[index] !== parameters[index]?.fallback;
  const needed = [...args.keys()].filter(isNeeded);
  const form = FORMS.find(
    ({ call, order }) => call === name && (!order || needed.every((index) => order.includes(index))),
  );
  const ordered = form?.order?.map((index) => (index === null ? null : (values[index] ?? null)));
  const code = { type: form?.className ?? name, args: ordered ?? values.slice(0, args.length) };
  if (!signatureOf(code)) throw new Unwritable(`The arguments of ${name} are not of the kinds that it takes.`);
  return code;
}

function writeUnplayable(name: string, [first, ...rest]: Argument[], role: Role, around: Surroundings): Code {
  if (typeof first !== 'string' || first.trim() === '') throw new Unwritable(`${name} is missing its first argument.`);
  const [stem] = name.split('_');
  const [second, third] = rest;
  const text = typeof second === 'string' ? second : '';
  if (stem === 'java' || stem === 'lua') {
    return {
      type: 'custom',
      args: [text || NAMELESS[role]],
      source: { language: stem, text: first, standsAlone: true },
    };
  }
  if (stem === 'engine') return checkedClass({ type: first, args: rest }, role, around);
  const language = third === 'LUA' ? 'lua' : 'java';
  return { type: 'custom', args: [first], ...(text && { source: { language, text, standsAlone: false } }) };
}

function checkedClass(code: Code, role: Role, around: Surroundings): Code {
  const { type } = code;
  if (!/^[A-Z]\w*$/.test(type)) throw new Unwritable(`“${type}” is not the name of a class, such as AdminCondition.`);
  if (!roleOf(type)) around.doubt(type);
  else if (roleOf(type) !== role)
    throw new Unwritable(`${type} cannot be used as ${role === 'action' ? 'an' : 'a'} ${role}.`);
  else if (!signatureOf(code)) {
    const taken = constructorsOf(type).map((types) => `(${types.join(', ')})`);
    throw new Unwritable(`${type} does not take these arguments. It takes ${taken.join(' or ')}.`);
  }
  return code;
}

function writeArgument(node: Expression, { type, choices }: Parameter, around: Surroundings): Argument {
  if (type === 'condition' || type === 'action') return writeCode(node, type, around);
  if (type === 'any' || type === 'amounts' || type === 'kills') return writeConstant(node, around);
  if (node.type !== 'literal') throw new Unwritable(`Stendhal cannot compute ${print(node)}.`);
  const { value } = node;
  const refuse = (message: string): never => {
    throw new Unwritable(message);
  };
  if (type === 'item' && typeof value === 'number') {
    return findListing(around.world.items, value)?.name ?? refuse(`The item list has no name for ${value}.`);
  }
  if (type === 'state') return around.engineState(String(value)) ?? refuse(`There is no state named ${print(node)}.`);
  if (type !== 'choice') return value;
  const choice = choices?.find((known) => known === value) ?? refuse(`${print(node)} is not one of the choices.`);
  return choice === NO_CHOICE ? null : choice.toUpperCase();
}

function writeConstant(node: Expression, around: Surroundings): Argument {
  switch (node.type) {
    case 'literal':
      return node.value;
    case 'null':
      return null;
    case 'list':
      return node.items.map((item) => writeConstant(item, around));
    case 'map':
      return new Map(node.entries.map(([key, value]) => [key, writeConstant(value, around)]));
    default:
      return writeCode(node, node.type === 'call' && !findCall(node.name)?.result ? 'action' : 'condition', around);
  }
}
