// What a turn changed, as the two objects that the engine sends, and how a client takes them in.
import { definitionOf } from './detail.ts';
import { isIdentity, RPObject } from './object.ts';
import type { RPSlot } from './slot.ts';
import { EngineFault } from './wire.ts';

export const HALVES = ['added', 'deleted'] as const;
type Half = (typeof HALVES)[number];
export type Differences = Record<Half, RPObject>;

function present<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new EngineFault('NullPointerException', `${what} is not there.`);
  return value;
}

const slotIn = (object: RPObject, name: string): RPSlot => object.slots.get(name) ?? object.addSlot(name);

function identify(half: RPObject, { values }: RPObject): void {
  if (half.isEmpty) return;
  const [id, zone] = [values.get('id'), values.get('zoneid')];
  if (id === undefined) throw new EngineFault('IllegalArgumentException', 'An object without an id has changed.');
  half.values.set('id', id);
  if (zone !== undefined) half.values.set('zoneid', zone);
}

export function differencesOf(object: RPObject): Differences {
  const { rpClass, changes } = object;
  const halves = { added: new RPObject(rpClass), deleted: new RPObject(rpClass) };
  const { added, deleted } = halves;
  for (const [name, text] of changes.put.entries()) added.values.set(name, text);
  for (const [name, text] of changes.removed.entries()) deleted.values.set(name, text);
  added.events = [...object.events];

  for (const name of changes.addedLinks)
    added.addLink(name, present(object.links.get(name), `Link “${name}” was added in this turn, but`));
  for (const name of changes.removedLinks) deleted.addLink(name, new RPObject());
  for (const [name, linked] of object.links) {
    const inner = differencesOf(linked);
    for (const half of HALVES) if (!inner[half].isEmpty) halves[half].addLink(name, inner[half]);
  }

  for (const name of changes.addedSlots) added.addSlot(name);
  for (const name of changes.removedSlots) deleted.addSlot(name);
  for (const slot of object.slots.values())
    if (!definitionOf(rpClass, 'RPSLOT', slot.name).flags.includes('HIDDEN')) noteSlot(slot, halves);

  for (const name of changes.addedMaps) added.openMap(name);
  for (const name of changes.removedMaps) deleted.openMap(name);
  for (const [name, { changes: keys }] of object.maps.entries()) {
    for (const [key, text] of keys.put.entries()) if (!isIdentity(key)) added.putKey(name, key, text);
    for (const [key, text] of keys.removed.entries()) deleted.putKey(name, key, text);
  }

  for (const half of HALVES) identify(halves[half], object);
  return halves;
}

function noteSlot({ name, objects, added, removed }: RPSlot, halves: Differences): void {
  for (const each of added) slotIn(halves.added, name).addAsItIs(each.clone());
  for (const { rpClass, id } of removed) {
    const bare = new RPObject(rpClass);
    bare.put('id', `${id}`);
    slotIn(halves.deleted, name).addAsItIs(bare);
  }
  for (const each of objects) {
    if (added.some(({ id }) => id === each.id)) continue;
    const inner = differencesOf(each);
    for (const half of HALVES) if (!inner[half].isEmpty) slotIn(halves[half], name).addAsItIs(inner[half]);
  }
}

export function applyDifferences(object: RPObject, { added, deleted }: Differences): void {
  applyDeleted(object, deleted);
  applyAdded(object, added);
}

function applyDeleted(object: RPObject, deleted: RPObject): void {
  for (const [name] of deleted.values.entries()) if (!isIdentity(name)) object.remove(name);
  for (const [name, linked] of deleted.links) {
    if (linked.isEmpty) object.removeLink(name);
    else applyDeleted(present(object.links.get(name), `Link “${name}”`), linked);
  }
  if (object.maps.size > 0)
    for (const [name, body] of deleted.maps.entries())
      applyDeleted(present(object.maps.get(name), `Map “${name}”`), body);
  for (const [name, { objects }] of deleted.slots) {
    if (objects.length === 0) object.removeSlot(name);
    for (const each of objects) {
      const slot = present(object.slots.get(name), `Slot “${name}”`);
      // A bare id means "gone", also when it is bare only because the rest was not for this viewer.
      if (each.size <= 1) slot.remove(each.id);
      else applyDeleted(present(slot.get(each.id), `Object ${each.id} of “${name}”`), each);
    }
  }
}

function applyAdded(object: RPObject, added: RPObject): void {
  for (const [name, text] of added.values.entries()) object.put(name, text);
  object.events.push(...added.events);
  for (const [name, linked] of added.links) {
    const known = object.links.get(name);
    if (known) applyAdded(known, linked);
    else object.links.set(name, linked);
  }
  for (const [name, body] of added.maps.entries()) {
    const known = object.maps.get(name);
    if (known) applyAdded(known, body);
    else object.maps.set(name, body);
  }
  for (const [name, { objects }] of added.slots) {
    const slot = slotIn(object, name);
    for (const each of objects) {
      const known = slot.get(each.id);
      if (known) applyAdded(known, each);
      else slot.addAsItIs(each);
    }
  }
}
