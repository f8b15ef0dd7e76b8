import { UNLIMITED } from '../table.ts';
import type { RPClass } from './classes.ts';
import { definitionOf, isSent } from './detail.ts';
import type { RPObject } from './object.ts';
import { EngineFault } from './wire.ts';

/** The engine tests for equality, so a slot that is already over its capacity has no limit. */
export function checkRoom(name: string, size: number, capacity: number): void {
  if (size === capacity) throw new EngineFault('SlotIsFullException', `“${name}” is full: it holds ${capacity}.`);
}

export const insideItself = (): EngineFault =>
  new EngineFault('StackOverflowError', 'An object cannot go inside itself.');

/** Marauroa's RPSlot. */
export class RPSlot {
  readonly name: string;
  readonly owner: RPObject | undefined;
  capacity: number;
  /** Frozen, as a change that passed by the methods would be missing from the differences. */
  objects: readonly RPObject[] = Object.freeze([]);
  added: RPObject[] = [];
  removed: { rpClass: RPClass | undefined; id: number }[] = [];

  constructor(name: string, owner?: RPObject) {
    this.name = name;
    this.owner = owner;
    this.capacity = owner ? (definitionOf(owner.rpClass, 'RPSLOT', name).capacity ?? 0) : UNLIMITED;
  }

  get isFull(): boolean {
    return this.objects.length === this.capacity;
  }

  /** Gives the object the next id of the outermost owner. */
  add(object: RPObject): number {
    object.put('id', `${this.admit(object).nextId++}`);
    if (object.values.has('zoneid')) object.remove('zoneid');
    this.insert(object);
    object.resetChanges();
    return object.id;
  }

  addPreservingId(object: RPObject): number {
    object.resetChanges();
    return this.insert(object, this.admit(object));
  }

  /** Adds a part of a difference, which keeps both its id and its events. */
  addAsItIs(object: RPObject): void {
    this.insert(object, this.admit(object));
  }

  /** As reading does it: no check, and no change is recorded. */
  load(object: RPObject): void {
    object.container = this.owner;
    this.objects = Object.freeze([...this.objects, object]);
  }

  get(id: number): RPObject | undefined {
    return this.objects.find((each) => each.id === id);
  }

  /** Whether an earlier object has its id, so that `get` and `remove` find that one. The engine only logs it. */
  isShadowed(index: number): boolean {
    return this.objects.findIndex(({ id }) => id === this.objects[index]?.id) < index;
  }

  remove(id: number): RPObject | undefined {
    const object = this.get(id);
    if (!object) return undefined;
    const added = this.added.findIndex((each) => each.id === id);
    if (added === -1) this.removed.push({ rpClass: object.rpClass, id });
    else this.added.splice(added, 1);
    object.container = undefined;
    this.objects = Object.freeze(this.objects.toSpliced(this.objects.indexOf(object), 1));
    return object;
  }

  clear(): void {
    for (const { id } of this.objects) this.remove(id);
  }

  hasAsAncestor(object: RPObject): boolean {
    for (let owner = this.owner; owner; owner = owner.container) if (owner === object) return true;
    return false;
  }

  resetChanges(): void {
    this.added = [];
    this.removed = [];
    for (const object of this.objects) object.resetChanges();
  }

  clearVisible(keepsSlots: boolean): void {
    if (!isSent(definitionOf(this.owner?.rpClass, 'RPSLOT', this.name), 'NORMAL')) return;
    for (const object of this.objects) object.clearVisible(keepsSlots);
    const bare = this.objects.filter(({ size }) => size === 1);
    this.objects = Object.freeze(this.objects.filter((each) => !bare.includes(each)));
    this.added = this.added.filter((each) => !bare.includes(each));
    this.removed = this.removed.filter(({ id }) => !bare.some((each) => each.id === id));
  }

  /** Returns the object whose counter gives the ids. */
  private admit(object: RPObject): RPObject {
    checkRoom(this.name, this.objects.length, this.capacity);
    if (!this.owner) throw new EngineFault('NullPointerException', `“${this.name}” belongs to no object.`);
    if (this.hasAsAncestor(object)) throw insideItself();
    return this.owner.outermost;
  }

  private insert(object: RPObject, counter?: RPObject): number {
    const { id } = object;
    if (counter) counter.nextId = Math.max(counter.nextId, id + 1);
    // A removal is only taken back by an object that equals its record, which holds nothing but the id.
    if (object.size === 1 && object.slots.size + object.maps.size === 0)
      this.removed = this.removed.filter((each) => each.id !== id);
    this.added.push(object);
    this.load(object);
    return id;
  }
}
