import { isRecord } from '../core/records.ts';
import { TYPE_WORDING, typeOfValue, type Value } from './values.ts';
import { findVariable, itemKey, type World } from './world.ts';

/** From the least to the most. */
export const RIGHTS = ['PLAYER', 'MOD', 'ADMIN', 'DEVELOPER'] as const;
export type Rights = (typeof RIGHTS)[number];

/** The one player that every kind of document plays with. Plain JSON, and never changed in place. */
export interface Player {
  name: string;
  level: number;
  xp: number;
  karma: number;
  rights: Rights;
  position: { x: number; y: number; z: number };
  /** Experience by skill, for engines that count it so. */
  skills: Record<string, number>;
  quests: Record<string, string>;
  /** Amounts by `itemKey`. */
  items: Record<string, number>;
  /** By name without the `$`. One that is missing has its declared first value. */
  variables: Record<string, Value>;
  /** The answers of calls into the server's code, by that code. */
  host: Record<string, Value>;
  /** How often each named card has been played, where some condition asks. */
  visits?: Record<string, number>;
  // Only Stendhal has the rest. Each is absent until it is set.
  /** Minutes played. */
  age?: number;
  zone?: string;
  /** Creatures killed alone, by name. */
  soloKills?: Record<string, number>;
  /** Creatures killed with help, by name. */
  sharedKills?: Record<string, number>;
  /** The tag (the engine's infostring) that all carried items of one name have. */
  itemTags?: Record<string, string>;
}

export const NEW_PLAYER: Player = {
  name: 'Tester',
  level: 0,
  xp: 0,
  karma: 10,
  rights: 'PLAYER',
  position: { x: 0, y: 0, z: 0 },
  skills: {},
  quests: {},
  items: {},
  variables: {},
  host: {},
};

type Tables =
  | 'visits'
  | 'position'
  | 'skills'
  | 'quests'
  | 'items'
  | 'variables'
  | 'host'
  | 'soloKills'
  | 'sharedKills'
  | 'itemTags';

/** Some keys of a player. Tables merge key by key, and null removes a key. */
export type PlayerPatch = Partial<Omit<Player, Tables>> & { [Key in Tables]?: Record<string, Value | null> };

export function patchPlayer(player: Player, patch: PlayerPatch, world: World): Player {
  const items = Object.entries(patch.items ?? {}).map(
    ([item, count]) => [itemKey(world, item), count || null] as const,
  );
  const { visits, soloKills, sharedKills, itemTags, ...rest } = patch;
  return {
    ...player,
    ...rest,
    ...(visits && { visits: merged(player.visits ?? {}, visits) }),
    ...(soloKills && { soloKills: merged(player.soloKills ?? {}, soloKills) }),
    ...(sharedKills && { sharedKills: merged(player.sharedKills ?? {}, sharedKills) }),
    ...(itemTags && { itemTags: merged(player.itemTags ?? {}, itemTags) }),
    position: { ...player.position, ...patch.position },
    skills: merged(player.skills, patch.skills),
    quests: merged(player.quests, patch.quests),
    items: merged(player.items, Object.fromEntries(items)),
    variables: merged(player.variables, patch.variables),
    host: merged(player.host, patch.host),
  };
}

function merged<Entry>(table: Record<string, Entry>, patch: Record<string, Value | null> = {}): Record<string, Entry> {
  const entries = Object.entries({ ...table, ...patch }).filter(([, value]) => value !== null);
  return Object.fromEntries(entries) as Record<string, Entry>;
}

/** The player with every declared variable spelt out, as it is shown to people. */
export function withDeclaredVariables(player: Player, world: World): Player {
  const stored = world.variables.flatMap(({ name, initial }) =>
    initial === undefined ? [] : [[name, initial] as const],
  );
  return { ...player, variables: { ...Object.fromEntries(stored), ...player.variables } };
}

type Rule = (value: unknown, key: string, world: World) => string | undefined;

const text: Rule = (value) => (typeof value === 'string' ? undefined : 'text');
const number: Rule = (value) => (Number.isFinite(value) ? undefined : 'a number');
const amount: Rule = (value) => (Number.isInteger(value) && Number(value) >= 0 ? undefined : 'a whole number from 0');
const rights: Rule = (value) => (RIGHTS.some((name) => name === value) ? undefined : `one of ${RIGHTS.join(', ')}`);
const axis: Rule = (value, key, world) => (/^[xyz]$/.test(key) ? number(value, key, world) : 'named x, y or z');
const anyValue: Rule = (value) =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
    ? undefined
    : 'text, a number, true or false';
const variable: Rule = (value, name, world) => {
  if (name.startsWith('$')) return 'named without its $';
  const type = findVariable(world, name)?.type;
  return (
    anyValue(value, name, world) ?? (type && type !== typeOfValue(value as Value) ? TYPE_WORDING[type] : undefined)
  );
};

const FIELD_RULES = new Map(
  Object.entries({ name: text, level: number, xp: number, karma: number, rights, age: amount, zone: text }),
);
const TABLE_RULES = new Map(
  Object.entries({
    position: axis,
    skills: number,
    quests: text,
    items: amount,
    variables: variable,
    host: anyValue,
    visits: amount,
    soloKills: amount,
    sharedKills: amount,
    itemTags: text,
  }),
);

/** Checks parsed JSON as a player file. Throws an error that names the wrong key. */
export function readPlayerPatch(json: unknown, world: World): PlayerPatch {
  if (!isRecord(json)) throw new Error('A player is a JSON object, such as {"name": "Mara"}.');
  const demand = (path: string, wanted: string | undefined): void => {
    if (wanted) throw new Error(`The player’s “${path}” must be ${wanted}.`);
  };
  for (const [key, value] of Object.entries(json)) {
    const fieldRule = FIELD_RULES.get(key);
    const tableRule = TABLE_RULES.get(key);
    if (fieldRule) demand(key, fieldRule(value, key, world));
    else if (!tableRule)
      throw new Error(`A player has no “${key}”. It has ${[...FIELD_RULES.keys(), ...TABLE_RULES.keys()].join(', ')}.`);
    else if (!isRecord(value)) demand(key, 'an object');
    else {
      for (const [name, entry] of Object.entries(value)) {
        if (entry !== null || key === 'position') demand(`${key}.${name}`, tableRule(entry, name, world));
      }
    }
  }
  return json;
}
