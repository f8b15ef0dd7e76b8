// Which definition an object's member has, and at which levels of detail it is written.
import { type AttributeType, type DefinitionKind, UNLIMITED } from '../table.ts';
import { audienceOf, isStored, KIND_NOUNS } from '../wording.ts';
import type { CodedDefinition, RPClass } from './classes.ts';
import { EngineFault } from './wire.ts';

/** For other players, the owner and the database. */
export const LEVELS = ['NORMAL', 'PRIVATE', 'FULL'] as const;
export type Level = (typeof LEVELS)[number];

/** The code that says that a name follows. */
export const BY_NAME = -1;

/** No class stands for the engine's default class, which accepts any name. */
export function findDefinition(
  rpClass: RPClass | undefined,
  kind: DefinitionKind,
  name: string,
): CodedDefinition | undefined {
  if (rpClass) return rpClass.find(kind, name);
  const flags: CodedDefinition['flags'] = name.startsWith('#') ? ['HIDDEN'] : name.startsWith('!') ? ['PRIVATE'] : [];
  return { kind, name, flags, code: BY_NAME, origin: '', type: 'VERY_LONG_STRING', capacity: UNLIMITED };
}

export function definitionOf(rpClass: RPClass | undefined, kind: DefinitionKind, name: string): CodedDefinition {
  const found = findDefinition(rpClass, kind, name);
  if (found) return found;
  throw new EngineFault('NullPointerException', `“${rpClass?.name}” has no ${KIND_NOUNS[kind]} “${name}”.`);
}

export function typeOf({ name, type }: CodedDefinition): AttributeType {
  if (!type) throw new EngineFault('NullPointerException', `“${name}” has no type.`);
  return type;
}

export function isSent({ flags }: CodedDefinition, level: Level): boolean {
  if (level === 'FULL') return isStored(flags);
  return audienceOf(flags) === 'everyone' || (level === 'PRIVATE' && audienceOf(flags) === 'the owner');
}

/** The members that are written at a level, each with its definition. */
export function sentMembers<Member>(
  rpClass: RPClass | undefined,
  kind: DefinitionKind,
  members: Iterable<[string, Member]>,
  level: Level,
): [CodedDefinition, Member][] {
  return Array.from(members, ([name, member]): [CodedDefinition, Member] => [
    definitionOf(rpClass, kind, name),
    member,
  ]).filter(([definition]) => isSent(definition, level));
}

/** An event's slots are on the wire only if its class could have any. */
export function definesSlots(rpClass: RPClass | undefined): boolean {
  return rpClass?.lineage.some((each) => each.table('RPSLOT').length > 0) ?? false;
}
