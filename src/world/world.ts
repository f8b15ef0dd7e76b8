import { memoByIdentity } from '../core/memo.ts';
import type { Probe } from './probe.ts';
import type { Value, ValueType } from './values.ts';

/** What a document is written for. Our own runtime has every call. */
export type Engine = 'ruse' | 'stendhal' | 'matrix' | 'aristotle' | 'runtime';

export const ENGINE_NAMES: Record<Engine, string> = {
  ruse: 'Ruse',
  stendhal: 'Stendhal',
  matrix: 'Matrix',
  aristotle: 'Aristotle',
  runtime: 'the Questwright runtime',
};

export type Variable = { name: string; type: ValueType; comment?: string; isSetByServer?: boolean } & (
  | { initial: Value; formula?: undefined }
  /** A computed variable: this expression is worked out again on every read. */
  | { formula: string; initial?: undefined }
);

export interface Listing {
  name: string;
  /** The number by which the server knows it. */
  id?: number;
  /** Items only. An item stacks unless this says otherwise. */
  stacks?: boolean;
}

export interface NameList {
  /** The server's own list, so an id that is missing from it does not exist. */
  complete: boolean;
  entries: Listing[];
}

/** The game around the runtime. Where it has no answer, play goes on as in the studio. */
export interface Host {
  /** Answers a call into the server's code. */
  ask(code: string): Value | undefined;
  /** The text of a resource's file. */
  read(path: string): string | undefined;
}

/** What all documents of a project share. */
export interface World {
  variables: Variable[];
  npcs: NameList;
  items: NameList;
  /** The text of a Stendhal server's words.txt. Without it, NPCs are played with a small list of our own. */
  words?: string;
  /** The Marauroa server calls `RPClass.bakeAll()`, as Stendhal does. */
  bakesClasses?: boolean;
  /** The quest slots that the server's own code sets too, so that they may hold anything. */
  serverSlots?: string[];
  /** Never stored. */
  probe?: Probe;
  /** Only in the runtime. Never stored. */
  host?: Host;
  /** Only in the runtime: the game draws dialogues itself, so nothing is split or paged for Ruse's chatbox. */
  wholeLines?: boolean;
}

const EMPTY_LIST: NameList = { complete: false, entries: [] };
export const EMPTY_WORLD: World = { variables: [], npcs: EMPTY_LIST, items: EMPTY_LIST };

export function isVariableName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);
}

const variablesByName = memoByIdentity((all: Variable[]) => new Map(all.map((variable) => [variable.name, variable])));

export function findVariable(world: World, name: string): Variable | undefined {
  return variablesByName(world.variables).get(name);
}

/** Takes `variables:NAME` or `quests:SLOT`. */
export function isSetByServer(world: World, subject: string): boolean {
  const name = subject.slice(subject.indexOf(':') + 1);
  if (subject.startsWith('quests:')) return world.serverSlots?.includes(name) ?? false;
  return subject.startsWith('variables:') && findVariable(world, name)?.isSetByServer === true;
}

/** Of several entries with one name, the first is the one that the name stands for. */
const listIndex = memoByIdentity((list: NameList) => {
  const index = new Map<number | string, Listing>();
  for (const entry of list.entries.toReversed()) {
    index.set(entry.name.toLowerCase(), entry);
    if (entry.id !== undefined) index.set(entry.id, entry);
  }
  return index;
});

export function findListing(list: NameList, idOrName: number | string): Listing | undefined {
  return listIndex(list).get(typeof idOrName === 'string' ? idOrName.toLowerCase() : idOrName);
}

/** The server's id for an item that is given by id or by name. */
export function itemId(world: World, item: Value): number | undefined {
  if (typeof item === 'number') return item;
  const name = String(item);
  return /^\d+$/.test(name) ? Number(name) : findListing(world.items, name)?.id;
}

/** How a player's items are keyed: by id where there is one, so that `995` and `"coins"` are the same pile. */
export function itemKey(world: World, item: Value): string {
  return String(itemId(world, item) ?? item);
}

export function itemName(world: World, item: Value): string {
  const id = itemId(world, item);
  return id === undefined ? String(item) : (findListing(world.items, id)?.name ?? `item ${id}`);
}
