// Builds, dumps and steps objects in the shapes of fixtures/marauroa.
import { applyDifferences, differencesOf } from '../differences.ts';
import { overWire } from '../object-reader.ts';
import { writeObject } from '../object-writer.ts';
import { isIdentity, RPObject } from '../object.ts';
import { RPSlot } from '../slot.ts';
import { EngineFault, hexOf } from '../wire.ts';

function start(recorded, classes) {
  const object = new RPObject(classes.byName.get(recorded.class ?? recorded.name));
  for (const [name, text] of Object.entries(recorded.attributes ?? {})) object.put(name, text);
  return object;
}

export function build(recorded, classes, object = start(recorded, classes)) {
  for (const [name, entries] of Object.entries(recorded.maps ?? {})) {
    object.openMap(name);
    for (const [key, text] of Object.entries(entries)) object.putKey(name, key, text);
  }
  for (const { name, objects } of recorded.slots ?? []) {
    const slot = object.addSlot(name);
    for (const each of objects ?? []) {
      const child = start(each, classes);
      slot.addPreservingId(child);
      build(each, classes, child);
    }
  }
  for (const link of recorded.links ?? []) object.addLink(link.name, build(link.object, classes));
  for (const event of recorded.events ?? []) object.events.push([event.name, build(event, classes)]);
  return Object.assign(object, { isHidden: recorded.hidden === true, isStorable: recorded.storable === true });
}

export function dump(object) {
  const keysOf = (body) => Object.fromEntries(body.values.entries().filter(([key]) => !isIdentity(key)));
  const lists = {
    slots: [...object.slots].map(([name, slot]) => ({ name, objects: slot.objects.map(dump) })),
    links: [...object.links].map(([name, linked]) => ({ name, object: dump(linked) })),
    events: object.events.map(([name, payload]) => ({ name, ...dump(payload) })),
  };
  return {
    class: object.rpClass?.name ?? '',
    attributes: Object.fromEntries(object.values.entries()),
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
    ...(object.maps.size > 0 && {
      maps: Object.fromEntries(object.maps.entries().map(([name, body]) => [name, keysOf(body)])),
    }),
    ...(object.isHidden && { hidden: true }),
    ...(object.isStorable && { storable: true }),
  };
}

/** Returns the function that takes a step and gives its outcome. */
export function stepper(recordedObjects, classes) {
  const objects = new Map(Object.entries(recordedObjects).map(([label, each]) => [label, build(each, classes)]));
  const deltas = new Map();

  function perform(step, on, slot) {
    const { name, key, value, id, level } = step;
    const other = objects.get(step.object);
    const actions = {
      add: () => slot.add(other),
      addPreservingId: () => slot.addPreservingId(other),
      get: () => slot.get(id),
      has: () => slot.get(id) !== undefined,
      remove: () => slot.remove(id),
      size: () => slot.objects.length,
      isFull: () => slot.isFull,
      isEmpty: () => slot.objects.length === 0,
      getCapacity: () => slot.capacity,
      setCapacity: () => void (slot.capacity = step.capacity),
      getFirst: () => slot.objects[0],
      ids: () => slot.objects.map((each) => each.id),
      hasAsAncestor: () => slot.hasAsAncestor(other),
      clear: () => slot.clear(),
      iteratorRemove() {
        if (!Reflect.deleteProperty(slot.objects, 0)) throw new EngineFault('UnsupportedOperationException', '');
      },
      clearVisible: () => (slot ?? on).clearVisible(step.sync),
      getFromSlots: () => on.getFromSlots(id),
      getContainer: () => on.container,
      getBaseContainer: () => on.outermost,
      resetAddedAndDeleted: () => on.resetChanges(),
      addSlot: () => void on.addSlot(name),
      removeSlot: () => on.removeSlot(name),
      put: () => on.put(name, value),
      removeAttribute: () => on.remove(name),
      putMapKey: () => on.putKey(name, key, value),
      removeMapKey: () => on.removeKey(name, key),
      removeMap: () => on.removeMap(name),
      addLink: () => on.addLink(name, other),
      removeLink: () => on.removeLink(name),
      addEvent: () => void on.events.push([step.event.name, build(step.event, classes)]),
      dump: () => dump(on),
      copyOverWire: () => dump(objects.set(step.as, overWire(on, level, classes)).get(step.as)),
      getDifferences() {
        const { added, deleted } = differencesOf(on);
        deltas.set(step.as, { added: overWire(added, level, classes), deleted: overWire(deleted, level, classes) });
        const [addedHex, deletedHex] = [added, deleted].map((half) => hexOf(writeObject(half, level).bytes));
        return { added: dump(added), deleted: dump(deleted), addedHex, deletedHex };
      },
      applyDifferences() {
        applyDifferences(on, deltas.get(step.delta));
        return dump(on);
      },
    };
    return actions[step.op]();
  }

  return (step) => {
    const on = objects.get(step.on);
    const slot = step.slot && (on ? on.slots.get(step.slot) : new RPSlot(step.slot));
    try {
      const result = perform(step, on, slot);
      const value = result instanceof RPObject ? [...objects].find(([, each]) => each === result)[0] : result;
      const logsError = step.object && step.op.startsWith('add') && slot?.isShadowed(slot.objects.length - 1);
      return { value: value ?? null, ...(logsError && { logsError }) };
    } catch (error) {
      if (error instanceof EngineFault) return { throws: error.exception };
      throw error;
    }
  };
}
