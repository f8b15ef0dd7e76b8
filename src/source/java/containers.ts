// The parts of java.util that content is built with.
import { isSame } from './operators.ts';
import type { Call } from './run.ts';
import {
  type Entries,
  firstUnknown,
  int,
  is,
  isContainer,
  type Items,
  keyOf,
  textOf,
  unknown,
  type Value,
  type Written,
} from './values.ts';

export function newItems(type: string, items: Value[], { node, scope }: Written): Items {
  scope.run.spend(items.length, node);
  return { kind: 'items', type, items, doubt: scope.run.doubts.length };
}

/** What `new` makes, if the class is one of Java's collections. */
export function newContainer(type: string, args: Value[], at: Written): Items | Entries | undefined {
  let made: Items | Entries;
  if (/^(?:Hash|LinkedHash|Tree)Map$/.test(type)) {
    made = { kind: 'entries', type, entries: new Map(), doubt: at.scope.run.doubts.length };
  } else if (/^(?:(?:Array|Linked)List|Vector|(?:Hash|LinkedHash|Tree)Set)$/.test(type)) made = newItems(type, [], at);
  else if (/^StringBu(?:ilder|ffer)$/.test(type)) made = newItems('StringBuilder', [], at);
  else return undefined;

  const [source] = args;
  if (source === undefined || is('number', source)) return made;
  const name = made.kind === 'entries' ? 'putAll' : made.type === 'StringBuilder' ? 'append' : 'addAll';
  callContainer(made, { ...at, target: made, name, args, isStatement: true });
  return made;
}

/** The collection that an instance of a subclass is, or else the value itself. */
export function contentOf(value: Value): Value {
  return (is('instance', value) && value.content) || value;
}

/** The items of an array, list or set in the order of a loop over it, if they are known. */
export function itemsOf(holder: Value = null): Value[] | undefined {
  const value = contentOf(holder);
  return is('items', value) && !value.spoilt ? inOrder(value.type, value.items, (item) => item) : undefined;
}

export function entriesOf(holder: Value = null): [Value, Value][] | undefined {
  const value = contentOf(holder);
  if (!is('entries', value) || value.spoilt) return undefined;
  return inOrder(value.type, [...value.entries.values()], ([key]) => key);
}

function inOrder<Item>(type: string, items: Item[], keyIn: (item: Item) => Value): Item[] | undefined {
  if (!/^(?:Hash|Tree)/.test(type) || items.length < 2) return items;
  let buckets = 16;
  while (items.length > 0.75 * buckets) buckets *= 2;
  const ranked: { item: Item; rank: string | number }[] = [];
  for (const item of items) {
    const key = keyOf(keyIn(item));
    if (typeof key !== 'string' && typeof key !== 'number') return undefined;
    ranked.push({ item, rank: type.startsWith('Tree') ? key : spreadHash(key) & (buckets - 1) });
  }
  return ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ item }) => item);
}

/** A hash map gives its keys in the order of this number's low bits, and rows are added in that order. */
function spreadHash(key: string | number): number {
  const hash =
    typeof key === 'number' ? key : key.split('').reduce((sum, unit) => (31 * sum + unit.charCodeAt(0)) | 0, 0);
  return hash ^ (hash >>> 16);
}

/** From here on, nothing is known of the content. */
export function spoil(value: Value, at: Written, inputs: Value[] = []): void {
  if (!isContainer(value)) return;
  const blamed = unknown(at, inputs);
  value.spoilt ??= { ...blamed, cause: at.scope.run.doubtAbout(value) ?? blamed.cause };
}

const CHANGING =
  /^(?:add|put|set$|remove|retain|replace|clear|sort|append|insert|delete|reverse|push|pop|poll|compute)/;

export function callContainer(target: Items | Entries, call: Call): Value | undefined {
  const { run } = call.scope;
  if (target.kind === 'items' && target.type === 'Iterator') return advance(target, call);
  if (!CHANGING.test(call.name) && !call.isStatement) return target.spoilt ? undefined : ask(target, call);
  const isKnown = !target.spoilt && !run.doubtAbout(target);
  const changed = isKnown && (target.kind === 'items' ? changeItems(target, call) : changeEntries(target, call));
  if (!changed) spoil(target, call, call.args);
  return call.name === 'append' ? target : undefined;
}

/** An iterator holds what is still to come, last first. */
function advance(iterator: Items, call: Call): Value | undefined {
  if (call.name !== 'hasNext' && (call.name !== 'next' || call.scope.run.doubtAbout(iterator))) spoil(iterator, call);
  if (iterator.spoilt) return undefined;
  return call.name === 'next' ? iterator.items.pop() : iterator.items.length > 0;
}

function changeItems(target: Items, { name, args, scope, node }: Call): boolean {
  const [first = null, second = null] = args;
  const { items, type } = target;
  const added = name === 'addAll' ? itemsOf(first) : /^add(?:Last)?$/.test(name) && args;
  if (name === 'append') {
    const text = textOf(first);
    scope.run.spend(text?.length ?? 0, node);
    return text !== undefined && items.push(text) > 0;
  }
  if (added && args.length === 1) {
    const isSet = type.endsWith('Set');
    if (isSet && firstUnknown(added)) return false;
    scope.run.spend(added.length * (isSet ? items.length + added.length : 1), node);
    for (const item of [...added]) if (!isSet || !items.some((other) => isSame(item, other))) items.push(item);
    return true;
  }
  scope.run.spend(items.length, node);
  if (name === 'clear') items.length = 0;
  else if (name === 'addFirst') items.unshift(first);
  else if (name === 'add' && is('number', first)) items.splice(first.value, 0, second);
  else if (name === 'set' && is('number', first)) items.splice(first.value, 1, second);
  else if (name === 'remove' && typeof first === 'string' && !firstUnknown(items)) {
    if (items.includes(first)) items.splice(items.indexOf(first), 1);
  } else return false;
  return true;
}

function changeEntries({ entries }: Entries, { name, args, scope, node }: Call): boolean {
  const [first = null, second = null] = args;
  const added: [Value, Value][] | undefined = name === 'put' ? [[first, second]] : entriesOf(first);
  if (!/^put(?:All)?$/.test(name) || !added || firstUnknown(added.map(([key]) => key))) return false;
  scope.run.spend(added.length, node);
  for (const entry of added) entries.set(keyOf(entry[0]), entry);
  return true;
}

function ask(target: Items | Entries, call: Call): Value | undefined {
  const { name, args, scope, node } = call;
  const [first = null] = args;
  if (target.type === 'StringBuilder') {
    const text = textOf(target) ?? '';
    scope.run.spend(text.length, node);
    return name === 'length' ? int(text.length) : name === 'toString' ? text : undefined;
  }
  const size = target.kind === 'items' ? target.items.length : target.entries.size;
  if (name === 'size') return int(size);
  if (name === 'isEmpty') return size === 0;
  if (firstUnknown(args)) return undefined;
  if (target.kind === 'entries') return askEntries(target, call);
  if (name === 'get') return is('number', first) ? target.items[first.value] : undefined;
  if (name === 'getKey' || name === 'getValue') return target.items[name === 'getKey' ? 0 : 1];

  scope.run.spend(size, node);
  const items = itemsOf(target);
  if (name === 'iterator') return items && newItems('Iterator', items.toReversed(), call);
  if (name === 'toArray') return items && newItems('array', [...items], call);
  if (!items || firstUnknown(items)) return undefined;
  const index = items.findIndex((item) => isSame(item, first));
  return name === 'contains' ? index >= 0 : name === 'indexOf' ? int(index) : undefined;
}

function askEntries(target: Entries, call: Call): Value | undefined {
  const entry = target.entries.get(keyOf(call.args[0] ?? null));
  const view = (pick: (entry: [Value, Value]) => Value): Value | undefined => {
    const entries = entriesOf(target);
    return entries && newItems('List', entries.map(pick), call);
  };
  switch (call.name) {
    case 'get':
      return entry?.[1] ?? null;
    case 'containsKey':
      return entry !== undefined;
    case 'keySet':
      return view(([key]) => key);
    case 'values':
      return view(([, value]) => value);
    case 'entrySet':
      return view((pair) => newItems('Entry', pair, call));
    default:
      return undefined;
  }
}
