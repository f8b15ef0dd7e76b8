import { memoByIdentity } from './memo.ts';

/** Looks up a key that a user chose, for which `constructor` and `__proto__` are names like any other. */
export function own<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A copy with one key set, or removed when the value is undefined. */
export function withEntry<Value>(
  record: Readonly<Record<string, Value>>,
  key: string,
  value: NoInfer<Value> | undefined,
): Record<string, Value> {
  if (value !== undefined) return { ...record, [key]: value };
  return Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
}

export function keyById<Item extends { id: string }>(items: Iterable<Item>): Record<string, Item> {
  const record: Record<string, Item> = {};
  for (const item of items) record[item.id] = item;
  return record;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Adds to the list under a key, which it starts if need be. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, ...items: Item[]): void {
  const list = lists.get(key);
  if (list) list.push(...items);
  else lists.set(key, items);
}

const listed = memoByIdentity((record: object): unknown[] => Object.values(record));

/** Listing a large table takes longer than most of what is then done with the list. Not for a draft. */
export const valuesOf = <Value>(record: Readonly<Record<string, Value>>): readonly Value[] => listed(record) as Value[];
