// What a new version of a schema does to running clients and to stored objects.
import { type ClassList, type CodedDefinition, type RPClass } from './engine/classes.ts';
import { UNLIMITED } from './table.ts';
import { audienceOf, differencesOf, isStored, KIND_NOUNS } from './wording.ts';

/** From the worst on. */
export const IMPACTS = ['breaks stored data', 'shifts codes', 'is safe'] as const;
export type Impact = (typeof IMPACTS)[number];

export interface Change {
  impact: Impact;
  className: string;
  /** The first definition that it is about. */
  definition?: string;
  message: string;
}

type Finding = Omit<Change, 'className'>;

/** A change that a class only inherits is reported at its ancestor alone. */
export function compareClasses(earlier: ClassList, now: ClassList): Change[] {
  // Links are stored with codes, where all else is stored by name.
  const hasStoredLinks = earlier.all.some((each) => each.table('RPLINK').some(({ flags }) => isStored(flags)));
  const changes = [...new Set([...now.byName.keys(), ...earlier.byName.keys()])].flatMap((className) =>
    findingsOf(earlier.byName.get(className), now.byName.get(className), hasStoredLinks).map((finding) => ({
      className,
      ...finding,
    })),
  );
  return changes.sort((a, b) => IMPACTS.indexOf(a.impact) - IMPACTS.indexOf(b.impact));
}

function findingsOf(before: RPClass | undefined, after: RPClass | undefined, hasStoredLinks: boolean): Finding[] {
  if (!before) return [{ impact: 'is safe', message: 'This class is new.' }];
  if (!after) {
    const message = 'This class is gone, or renamed. Its stored objects stop loading with a NullPointerException.';
    return [{ impact: 'breaks stored data', message }];
  }
  const keepsParent = before.parent?.name === after.parent?.name;
  const owners = keepsParent ? [after, before] : [...after.lineage, ...before.lineage];
  const names = new Map(owners.flatMap(({ declared }) => declared.map((each) => [`${each.kind} ${each.name}`, each])));
  const pairs = Array.from(names.values(), ({ kind, name }) => [before.find(kind, name), after.find(kind, name)]);
  const parentChange = `Its parent is now ${after.parent?.name ?? 'none'}, and was ${before.parent?.name ?? 'none'}.`;
  const shifted = pairs.flatMap(([old, current]) =>
    old && current && old.kind !== 'STATIC' && old.code !== current.code ? [{ old, current }] : [],
  );
  return [
    ...(keepsParent ? [] : [{ impact: 'is safe' as const, message: parentChange }]),
    ...pairs.flatMap(([old, current]) => changeOf(old, current)),
    ...shiftOf(shifted, hasStoredLinks),
  ];
}

function changeOf(old: CodedDefinition | undefined, current: CodedDefinition | undefined): Finding[] {
  const either = old ?? current;
  if (!either) return [];
  const say = (impact: Impact, what: string): Finding[] => [
    { impact, definition: either.name, message: `The ${KIND_NOUNS[either.kind]} “${either.name}” ${what}` },
  ];
  if (!old) return say('is safe', 'is new.');
  const wasStored = isStored(old.flags) && old.kind !== 'STATIC';
  if (!current) {
    if (!wasStored) return say('is safe', 'is gone. It was never stored.');
    // The reader looks up attributes and slots. It takes any map, link or event, which then cannot be written.
    const failsToLoad = old.kind === 'RPSLOT' || (old.kind === 'ATTRIBUTE' && old.type !== 'MAP');
    const outcome = failsToLoad ? 'stop loading with an IOException' : 'load, and then cannot be sent or saved';
    return say('breaks stored data', `is gone, or renamed. Stored objects that have it ${outcome}.`);
  }

  const differences = differencesOf(old, current).join(', ');
  if (differences === '') return [];
  if (wasStored && old.type !== current.type)
    return say('breaks stored data', `has changed: ${differences}. Stored values load as other values, or not at all.`);
  if (wasStored && !isStored(current.flags))
    return say('breaks stored data', `has changed: ${differences}. What is stored is lost at the next save.`);
  const limitOf = ({ capacity = UNLIMITED }: CodedDefinition): number => (capacity < 0 ? Infinity : capacity);
  if (wasStored && limitOf(current) < limitOf(old))
    return say(
      'breaks stored data',
      `has changed: ${differences}. A stored slot that holds more has no limit any more.`,
    );
  const isExposed = audienceOf(current.flags) === 'everyone' && audienceOf(old.flags) !== 'everyone';
  return say('is safe', `has changed: ${differences}.${isExposed ? ' Other players will get it.' : ''}`);
}

function shiftOf(shifted: { old: CodedDefinition; current: CodedDefinition }[], hasStoredLinks: boolean): Finding[] {
  const [first] = shifted;
  if (!first) return [];
  const listed = shifted.slice(0, 3).map(({ old, current }) => `${old.name} from ${old.code} to ${current.code}`);
  const more = shifted.length > listed.length ? `, and ${shifted.length - listed.length} more` : '';
  const definition = first.current.name;
  const inLinks = 'Objects of this class that are stored in a link keep their old codes, and load under other names.';
  return [
    { impact: 'shifts codes', definition, message: `Codes move: ${listed.join(', ')}${more}.` },
    ...(hasStoredLinks ? [{ impact: 'breaks stored data' as const, definition, message: inLinks }] : []),
  ];
}
