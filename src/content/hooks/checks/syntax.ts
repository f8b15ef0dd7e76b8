// Whether a value is a well-formed name, type or number, whatever it refers to.
import { own } from '../../../core/records.ts';
import {
  isClassName,
  isReturnType,
  parseArguments,
  parseFieldType,
  parseMethodType,
  STRING,
} from '../../../source/class-file/descriptor.ts';
import { type Entry, valueOf } from '../outline-types.ts';
import { expandAccessor } from '../resolve.ts';
import type { TagRule } from '../sections.ts';
import { removing, using } from './repairs.ts';
import { type Finding, found, STOPS, WONT_LOAD } from './report.ts';

const JAVA_TYPES: Record<string, string> = {
  boolean: 'Z',
  byte: 'B',
  char: 'C',
  short: 'S',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
  void: 'V',
  String: STRING,
  Object: 'Ljava/lang/Object;',
};

export function checkSyntax(entry: Entry, { name, type }: TagRule, value: string): Finding | undefined {
  if (type === 'client-class' || name === 'super' || name === 'callclass') return checkClassName(name, value);
  if (name === 'callmethod' || (name === 'methodname' && type === 'name')) return checkMethodName(name, value);
  if (name === 'multiplier') return checkMultiplier(value);
  switch (type) {
    case 'accessor':
      return name === 'interface' ? checkAccessorName(value) : undefined;
    case 'type':
      return checkType(entry, name, value);
    case 'arguments':
    case 'signature':
      return checkTypeList(name, type, value);
    case 'indexes':
      return checkIndexes(value);
    case 'flag':
    case 'switch':
      return checkFlag(name, value);
    default:
      return undefined;
  }
}

/** Java's split drops empty parts at the end, so trailing commas do no harm. */
export function indexesIn(callargs: string): string[] {
  const parts = callargs.split(',');
  while (parts.at(-1) === '') parts.pop();
  return parts;
}

export function isThroughInterface(invoker: Entry): boolean {
  return valueOf(invoker, 'interface')?.toLowerCase() === 'true';
}

function checkClassName(tag: string, value: string): Finding | undefined {
  if (isClassName(value) && !value.includes('%s')) return undefined;
  const meant = (parseFieldType(value)?.className ?? value.replace(/\.class$/, '')).replaceAll('.', '/');
  const repair = isClassName(meant) && meant !== value ? using(tag, meant) : undefined;
  const message = `${value} is not a class name, which is spelt out with slashes, as in pk/w. The engine would not find it.`;
  return found('bad-name', tag, message, repair);
}

function checkAccessorName(value: string): Finding | undefined {
  if (isClassName(value) && !value.includes('%s')) return undefined;
  const message = `${value} is not an accessor’s name: the engine puts the package before it. ${WONT_LOAD}`;
  return found('bad-name', 'interface', message, using('interface', /(?:^%s|\.)(\w+)$/.exec(value)?.[1]));
}

function checkMethodName(tag: string, value: string): Finding | undefined {
  if (!/[.;[/<>()\s]/.test(value)) return undefined;
  const repair = using(tag, /^([\w$]+)\(.*\)/.exec(value)?.[1]);
  return found('bad-name', tag, `${value} is not a method’s name, so no call could reach the method.`, repair);
}

function checkType(entry: Entry, tag: string, value: string): Finding | undefined {
  const isInvoker = entry.section === 'invokers';
  const isValid = (type: string): boolean => {
    if (type.includes('%') && (tag !== 'desc' || !/^\[*%s[^%\]]+$/.test(type))) return false;
    const expanded = expandAccessor(type, '');
    return isInvoker ? isReturnType(expanded) : parseFieldType(expanded) !== undefined;
  };
  if (isValid(value)) return undefined;
  if (tag === 'descfield' && value.includes('%s')) {
    const message = `%s does not work in descfield, which is the field’s type in the client. ${STOPS}`;
    return found('bad-type', tag, message, removing(tag));
  }
  const whole = parseMethodType(value);
  const meant = whole?.returns ?? descriptorMeantBy(value);
  const reason = whole
    ? `${tag} is one type, not a whole method’s descriptor.`
    : value.includes('%s')
      ? `${value} is not an accessor type, which is written like %sPlayer or [%sPlayer, with no L or semicolon.`
      : `${value} is not a type descriptor such as I, [I or Lpk/w;.`;
  return found('bad-type', tag, `${reason} ${STOPS}`, using(tag, isValid(meant) ? meant : undefined));
}

/** For a type written as in Java, or nearly as a descriptor. */
function descriptorMeantBy(type: string): string {
  const brackets = '['.repeat(type.split('[').length - 1);
  const name = type.replace(/[[\]]/g, '').replaceAll('.', '/');
  if (name.includes('%s')) return `${brackets}%s${name.replace(/^L|%s|;$/g, '')}`;
  if (parseFieldType(name)) return brackets + name;
  return brackets + (own(JAVA_TYPES, name) ?? `L${name.replace(/^L(?=[a-z]+\/)|;$/g, '')};`);
}

function checkTypeList(tag: string, type: 'arguments' | 'signature', value: string): Finding | undefined {
  if (value.includes('%s'))
    return found('bad-type', tag, `%s does not work in ${tag}: spell the class out, as in Lpk/w;. ${STOPS}`);
  const parse = type === 'arguments' ? parseArguments : parseMethodType;
  if (parse(value)) return undefined;
  const tidy = value.replace(/[\s,]/g, '').replaceAll('.', '/');
  const meant = [tidy, `(${tidy})`, tidy.replace(/\).*/, ')'), `${tidy}V`].find((guess) => parse(guess));
  const form = type === 'arguments' ? 'argument types in brackets, such as (IZ)' : 'a whole descriptor, such as (IZ)V';
  return found('bad-type', tag, `${tag} must be ${form}, not ${value}. ${STOPS}`, using(tag, meant));
}

function checkMultiplier(value: string): Finding | undefined {
  if (/^[+-]?\d+$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)) return undefined;
  const [, sign, digits] = /^([+-]?)(0x[\da-f]+|\d+)L?$/i.exec(value.replaceAll('_', '')) ?? [];
  const meant = digits && BigInt(digits) * (sign === '-' ? -1n : 1n);
  const fitted =
    typeof meant === 'bigint' && meant < 2n ** 64n && meant >= -(2n ** 63n) ? BigInt.asIntN(64, meant) : undefined;
  const message = `The multiplier must be a decimal whole number that fits in a long. ${STOPS}`;
  return found('bad-number', 'multiplier', message, using('multiplier', fitted?.toString()));
}

function checkIndexes(value: string): Finding | undefined {
  if (indexesIn(value).every((index) => /^\+?\d+$/.test(index))) return undefined;
  const meant = /^[\d\s,;]+$/.test(value) ? value.match(/\d+/g)?.join(',') : undefined;
  const message = `callargs must be indexes from 0, with commas and no spaces. ${STOPS}`;
  return found('bad-number', 'callargs', message, using('callargs', meant));
}

function checkFlag(tag: string, value: string): Finding | undefined {
  const saysNo = /^\s*(false|no|off|0)\s*$/i.test(value);
  if (tag === 'conditional') {
    const message = `conditional is on whenever the tag is there, even when it says ${value.trim()}.`;
    return saysNo ? found('misleading-flag', tag, message, removing(tag)) : undefined;
  }
  const isOn = (tag === 'interface' ? value.toLowerCase() : value) === 'true';
  if (isOn || saysNo || value.trim() === '') return undefined;
  return found('misleading-flag', tag, `The engine would take “${value}” in ${tag} as false.`, using(tag, 'true'));
}
