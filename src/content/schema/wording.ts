import { counted, shortened } from '../../core/names.ts';
import {
  type AttributeType,
  DEFINITION_KINDS,
  type DefinitionKind,
  type Flag,
  type TableDefinition,
  UNLIMITED,
} from './table.ts';

export const KIND_NOUNS: Record<DefinitionKind, string> = {
  ATTRIBUTE: 'attribute',
  RPSLOT: 'slot',
  RPEVENT: 'event',
  RPLINK: 'link',
  STATIC: 'static',
};

export const AUDIENCES = ['everyone', 'the owner', 'the server'] as const;
export type Audience = (typeof AUDIENCES)[number];

/** Who sees a value with these flags. */
export function audienceOf(flags: readonly Flag[]): Audience {
  if (flags.includes('HIDDEN')) return 'the server';
  return flags.includes('PRIVATE') ? 'the owner' : 'everyone';
}

export function isStored(flags: readonly Flag[]): boolean {
  return !flags.includes('VOLATILE');
}

export function flagsFor(audience: Audience, stored: boolean): Flag[] {
  const secrecy: Record<Audience, Flag[]> = { everyone: [], 'the owner': ['PRIVATE'], 'the server': ['HIDDEN'] };
  return stored ? secrecy[audience] : [...secrecy[audience], 'VOLATILE'];
}

export const TYPE_RANGES: Record<AttributeType, string> = {
  NOTYPE: 'nothing',
  VERY_LONG_STRING: 'text of up to 262,144 bytes',
  LONG_STRING: 'text of up to 32,767 bytes',
  STRING: 'text of up to 254 bytes',
  FLOAT: 'a number with about seven digits; further ones are lost in silence',
  INT: 'a whole number from -2,147,483,648 to 2,147,483,647',
  SHORT: 'a whole number from -32,768 to 32,767',
  BYTE: 'a whole number from -128 to 127',
  FLAG: 'no value: it is there or not',
  MAP: 'texts by key',
  LONG: 'a whole number of 64 bits, which Marauroa before 3.9.8 misreads',
};

/** What a definition's flags do, in sentences. */
export function effectOf({ kind, flags }: TableDefinition): string {
  if (kind === 'STATIC') return 'A constant, which every client gets once, with the class.';
  const seen = {
    everyone: 'Every player gets it',
    'the owner': 'Only its owner gets it',
    'the server': 'No player gets it',
  };
  return `${seen[audienceOf(flags)]}, and it is ${isStored(flags) ? '' : 'not '}stored (${flags.join(', ') || 'STANDARD'}).`;
}

/** Its type, capacity or value. */
export function contentOf({ kind, type = 'NOTYPE', capacity = UNLIMITED, value = '' }: TableDefinition): string {
  if (kind === 'RPSLOT') return capacity < 0 ? 'any number' : String(capacity);
  if (kind === 'STATIC') return `“${shortened(value, 40)}”`;
  return kind === 'ATTRIBUTE' ? type : '';
}

/** Each way in which the second differs from the first, such as "type BYTE in place of INT". */
export function differencesOf(first: TableDefinition, second: TableDefinition): string[] {
  const aspects = {
    type: ({ type }: TableDefinition) => type ?? 'none',
    capacity: ({ capacity }: TableDefinition) => `${capacity}`,
    value: ({ value }: TableDefinition) => `“${value}”`,
    'seen by': ({ flags }: TableDefinition) => audienceOf(flags),
  };
  const differences = Object.entries(aspects).flatMap(([aspect, wordOf]) =>
    wordOf(first) === wordOf(second) ? [] : [`${aspect} ${wordOf(second)} in place of ${wordOf(first)}`],
  );
  const isStoredNow = isStored(second.flags);
  return isStored(first.flags) === isStoredNow ? differences : [...differences, isStoredNow ? 'stored' : 'not stored'];
}

/** "3 attributes, 1 slot". */
export function summaryOf(definitions: readonly TableDefinition[]): string {
  const counts = DEFINITION_KINDS.flatMap((kind) => {
    const { length } = definitions.filter((each) => each.kind === kind);
    return length > 0 ? [counted(length, KIND_NOUNS[kind])] : [];
  });
  return counts.join(', ') || 'adds nothing';
}
