// The Java types of a condition's or an action's arguments, which a table does not hold: 5 may be an int or a double.
import { own } from '../../../../core/records.ts';
import { ENGINE_STATES } from '../../play/states.ts';
import type { Argument, Code } from '../table.ts';
import { ACTION_CONSTRUCTORS, CONDITION_CONSTRUCTORS } from './constructors.ts';

export type Role = 'condition' | 'action';

type Plain = 'String' | 'int' | 'Integer' | 'double' | 'boolean' | 'Boolean' | 'ChatCondition' | 'ChatAction';

export type JavaType =
  | { kind: Plain }
  /** Marauroa's `Pair<Integer, Integer>`. */
  | { kind: 'Pair' }
  | { kind: 'enum'; name: string; fullName: string; constants: readonly string[] }
  /** The keys of a map are strings. Play follows the written order, as a `LinkedHashMap` does. */
  | { kind: 'List' | 'Map'; of: JavaType };

export interface Signature {
  role: Role;
  /** The class with its package. */
  fullName: string;
  /** One for each argument. */
  types: JavaType[];
  /** Where the arguments from an index on, if there are any, fill one array. */
  varargs?: { from: number; of: JavaType };
}

const GAME = 'games.stendhal';
const ENUMS: Record<string, [inPackage: string, constants: string]> = {
  ConversationStates: ['server.entity.npc', ENGINE_STATES.join(' ')],
  Direction: ['common', 'STOP UP RIGHT DOWN LEFT'],
  DaylightPhase: ['server.core.rp', 'NIGHT DAWN SUNRISE DAY SUNSET DUSK'],
  KillType: ['server.constants', 'SOLO SHARED ANY'],
  ComparisonOperator: ['server.entity.npc.condition', 'EQUALS LESS_THAN GREATER_THAN LESS_OR_EQUALS GREATER_OR_EQUALS'],
  NotificationType: [
    'common',
    'CLIENT ERROR HEAL INFORMATION NEGATIVE NORMAL POISON POSITIVE EMOTE GROUP PRIVMSG RESPONSE SCENE_SETTING SERVER ' +
      'SIGNIFICANT_NEGATIVE SIGNIFICANT_POSITIVE TUTORIAL SUPPORT DETAILED WARNING',
  ],
};

export function isCode(argument: Argument | undefined): argument is Code {
  return typeof argument === 'object' && argument !== null && !Array.isArray(argument) && !(argument instanceof Map);
}

/** Undefined for a class that is not known. */
export function roleOf(className: string): Role | undefined {
  if (Object.hasOwn(CONDITION_CONSTRUCTORS, className)) return 'condition';
  return Object.hasOwn(ACTION_CONSTRUCTORS, className) ? 'action' : undefined;
}

/** The constructors of a class, each as its parameters' types. */
export function constructorsOf(className: string): string[][] {
  const listed = own(CONDITION_CONSTRUCTORS, className) ?? own(ACTION_CONSTRUCTORS, className);
  return listed?.split('|').map((parameters) => parameters.match(/\S+/g) ?? []) ?? [];
}

/** Undefined when no known constructor fits. The arguments of nested conditions and actions are not looked at. */
export function signatureOf({ type, args }: Code): Signature | undefined {
  const role = roleOf(type);
  if (!role) return undefined;
  for (const parameters of constructorsOf(type)) {
    const fixed = parameters.filter((name) => !name.endsWith('...')).map(typeNamed);
    const rest = parameters.find((name) => name.endsWith('...'));
    const varargs = rest ? { from: fixed.length, of: typeNamed(rest.slice(0, -'...'.length)) } : undefined;
    const types = varargs ? [...fixed, ...args.slice(fixed.length).map(() => varargs.of)] : fixed;
    if (types.length === args.length && types.every((wanted, index) => fits(args[index] ?? null, wanted))) {
      return { role, fullName: `${GAME}.server.entity.npc.${role}.${type}`, types, ...(varargs && { varargs }) };
    }
  }
  return undefined;
}

function typeNamed(name: string): JavaType {
  const [, kind, inner] = /^(List|Map)<(.*)>$/.exec(name) ?? [];
  if (inner) return { kind: kind as 'List' | 'Map', of: typeNamed(inner) };
  const [inPackage, constants] = ENUMS[name] ?? [];
  if (!constants) return { kind: name as Plain };
  return { kind: 'enum', name, fullName: `${GAME}.${inPackage}.${name}`, constants: constants.split(' ') };
}

function isInt(argument: Argument): boolean {
  return typeof argument === 'number' && argument === (argument | 0);
}

function fits(argument: Argument, type: JavaType): boolean {
  if (argument === null) return !['int', 'double', 'boolean'].includes(type.kind);
  switch (type.kind) {
    case 'String':
      return typeof argument === 'string';
    case 'int':
    case 'Integer':
      return isInt(argument);
    case 'double':
      return typeof argument === 'number';
    case 'boolean':
    case 'Boolean':
      return typeof argument === 'boolean';
    case 'ChatCondition':
      return isCode(argument) && roleOf(argument.type) !== 'action';
    case 'ChatAction':
      return isCode(argument) && roleOf(argument.type) !== 'condition';
    case 'enum':
      return typeof argument === 'string' && type.constants.includes(argument);
    case 'Pair':
      return Array.isArray(argument) && argument.length === 2 && argument.every(isInt);
    case 'List':
      return Array.isArray(argument) && argument.every((item) => fits(item, type.of));
    case 'Map':
      return argument instanceof Map && [...argument.values()].every((item) => fits(item, type.of));
  }
}
