import type { RPClass } from './classes.ts';
import { definitionOf, findDefinition, isSent, typeOf } from './detail.ts';
import { HashTable } from './hash-table.ts';
import { RPSlot } from './slot.ts';
import { parseJavaInteger, refusalOf } from './values.ts';
import { EngineFault } from './wire.ts';

/** The attributes that say which object this is. */
export const isIdentity = (name: string): boolean => name === 'id' || name === 'zoneid';

export function checkValue(rpClass: RPClass | undefined, name: string, text: string): void {
  const definition = findDefinition(rpClass, 'ATTRIBUTE', name);
  const refusal = definition && refusalOf(typeOf(definition), text);
  if (refusal) throw new EngineFault('IllegalArgumentException', refusal);
}

export function checkMapKey(key: string): void {
  if (isIdentity(key)) throw new EngineFault('IllegalArgumentException', `A map cannot have the key “${key}”.`);
}

/** What was done to an object since its differences were last reset. */
class ChangeRecord {
  readonly put = new HashTable<string>();
  readonly removed = new HashTable<string>();
  readonly addedSlots: string[] = [];
  readonly removedSlots: string[] = [];
  readonly addedLinks: string[] = [];
  readonly removedLinks: string[] = [];
  readonly addedMaps: string[] = [];
  readonly removedMaps: string[] = [];
}

/** Marauroa's RPObject. It also serves as the body of a map and the payload of an event. */
export class RPObject {
  /** Undefined is the default class. */
  readonly rpClass: RPClass | undefined;
  readonly values = new HashTable<string>();
  readonly slots = new Map<string, RPSlot>();
  readonly links = new Map<string, RPObject>();
  readonly maps = new HashTable<RPObject>();
  events: [name: string, payload: RPObject][] = [];
  changes = new ChangeRecord();
  container: RPObject | undefined;
  /** The next id for anything in its slots, as long as it is in none itself. */
  nextId = 0;
  isHidden = false;
  isStorable = false;

  constructor(rpClass?: RPClass) {
    this.rpClass = rpClass;
  }

  get id(): number {
    const text = this.values.get('id');
    if (text === undefined) throw new EngineFault('IllegalArgumentException', 'The object has no id.');
    const id = parseJavaInteger(text);
    if (id === undefined) throw new EngineFault('NumberFormatException', `The id “${text}” is no number.`);
    return Number(id);
  }

  get outermost(): RPObject {
    return this.container?.outermost ?? this;
  }

  get contents(): RPObject[] {
    return [...this.slots.values()].flatMap((slot) => slot.objects);
  }

  get isEmpty(): boolean {
    return this.values.size + this.slots.size + this.links.size + this.maps.size + this.events.length === 0;
  }

  /** Values and events, its own and those of what it holds and links to. Maps do not count. */
  get size(): number {
    const inner = [...this.contents, ...this.links.values()];
    return inner.reduce((sum, { size }) => sum + size, this.values.size + this.events.length);
  }

  put(name: string, text: string): void {
    checkValue(this.rpClass, name, text);
    this.changes.put.set(name, text);
    this.values.set(name, text);
  }

  remove(name: string): string | undefined {
    const old = this.values.get(name);
    this.changes.put.delete(name);
    this.changes.removed.set(name, '0');
    this.values.delete(name);
    return old;
  }

  addSlot(name: string): RPSlot {
    if (this.slots.has(name)) throw new EngineFault('SlotAlreadyAddedException', `Slot “${name}” is added twice.`);
    const slot = new RPSlot(name, this);
    this.slots.set(name, slot);
    this.changes.addedSlots.push(name);
    return slot;
  }

  removeSlot(name: string): boolean {
    if (this.slots.has(name)) this.changes.removedSlots.push(name);
    return this.slots.delete(name);
  }

  addLink(name: string, object: RPObject): void {
    if (this.links.has(name)) {
      const advice = 'That happens when an object is linked in a turn in which it also changes.';
      throw new EngineFault('SlotAlreadyAddedException', `Link “${name}” is added twice. ${advice}`);
    }
    this.links.set(name, object);
    this.changes.addedLinks.push(name);
  }

  removeLink(name: string): boolean {
    if (this.links.has(name)) this.changes.removedLinks.push(name);
    return this.links.delete(name);
  }

  /** The body of a map, which is added if it is not there. */
  openMap(name: string): RPObject {
    let body = this.maps.get(name);
    if (!body) {
      if (definitionOf(this.rpClass, 'ATTRIBUTE', name).type !== 'MAP')
        throw new EngineFault('IllegalArgumentException', `“${name}” is not a MAP.`);
      body = new RPObject();
      body.put('id', '-1');
      body.put('zoneid', '');
      this.maps.set(name, body);
    }
    this.changes.addedMaps.push(name);
    return body;
  }

  putKey(map: string, key: string, text: string): void {
    const body = this.openMap(map);
    checkMapKey(key);
    body.put(key, text);
  }

  removeKey(map: string, key: string): string | undefined {
    checkMapKey(key);
    if (!this.maps.get(map)?.values.has(key)) return undefined;
    this.removeMap(map);
    return this.maps.get(map)?.remove(key);
  }

  /** As in the engine, this only records a change: the map stays. */
  removeMap(name: string): void {
    if (this.maps.has(name)) this.changes.removedMaps.push(name);
  }

  getFromSlots(id: number): RPObject | undefined {
    if (this.container && this.id === id) return this;
    return this.contents.map((each) => each.getFromSlots(id)).find(Boolean);
  }

  forgetOwnChanges(): void {
    this.changes = new ChangeRecord();
  }

  resetChanges(): void {
    this.forgetOwnChanges();
    this.events = [];
    for (const slot of this.slots.values()) slot.resetChanges();
    for (const linked of this.links.values()) linked.resetChanges();
    for (const [, body] of this.maps.entries()) body.resetChanges();
  }

  /** Leaves what only the owner or the server sees. With `keepsSlots`, emptied slots stay. */
  clearVisible(keepsSlots: boolean): void {
    const isVisible = (kind: 'ATTRIBUTE' | 'RPEVENT' | 'RPSLOT', name: string): boolean => {
      const definition = findDefinition(this.rpClass, kind, name);
      return definition !== undefined && isSent(definition, 'NORMAL');
    };
    for (const [name] of this.values.entries()) {
      if (name === 'id' || !isVisible('ATTRIBUTE', name)) continue;
      for (const table of [this.values, this.changes.put, this.changes.removed]) table.delete(name);
    }
    this.events = this.events.filter(([name]) => !isVisible('RPEVENT', name));
    const { addedSlots, removedSlots, addedLinks, removedLinks } = this.changes;
    for (const [name, slot] of this.slots) {
      slot.clearVisible(keepsSlots);
      if (keepsSlots || !isVisible('RPSLOT', name) || slot.objects.length > 0) continue;
      this.slots.delete(name);
      forget(name, addedSlots, removedSlots);
    }
    for (const [name, linked] of this.links) {
      linked.clearVisible(keepsSlots);
      if (!linked.isEmpty) continue;
      this.links.delete(name);
      forget(name, addedLinks, removedLinks);
    }
  }

  /** Without its changes. As in Java, the copy's table is sized afresh, which can reorder its values. */
  clone(): RPObject {
    const copy = new RPObject(this.rpClass);
    Object.assign(copy, { nextId: this.nextId, isHidden: this.isHidden, isStorable: this.isStorable });
    copy.values.setAll(this.values);
    for (const [name, slot] of this.slots) {
      const copied = Object.assign(new RPSlot(name, copy), { capacity: slot.capacity });
      copy.slots.set(name, copied);
      for (const each of slot.objects) copied.load(each.clone());
    }
    for (const [name, linked] of this.links) copy.links.set(name, linked.clone());
    for (const [name, body] of this.maps.entries()) copy.maps.set(name, body.clone());
    copy.events = this.events.map(([name, payload]) => [name, payload.clone()]);
    return copy;
  }
}

function forget(name: string, ...lists: string[][]): void {
  for (const list of lists) if (list.includes(name)) list.splice(list.indexOf(name), 1);
}
