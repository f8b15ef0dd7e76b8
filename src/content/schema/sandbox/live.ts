// Turns stored objects into the engine's, under the schema as it is now.
import { checkValue, RPObject } from '../engine/object.ts';
import { surpriseOf } from '../engine/values.ts';
import { EngineFault } from '../engine/wire.ts';
import { KIND_NOUNS } from '../wording.ts';
import { type Part, PART_KINDS, type Spot } from './model.ts';
import type { Names } from './names.ts';

export function attempt<Result>(run: () => Result): Result | EngineFault {
  try {
    return run();
  } catch (error) {
    if (error instanceof EngineFault) return error;
    throw error;
  }
}

export const describeFault = ({ message, exception }: EngineFault): string =>
  `${message} The engine throws ${exception}.`;

export interface Remark {
  text: string;
  severity: 'error' | 'warning';
}

const error = (text: string): Remark => ({ text, severity: 'error' });
const warning = (text: string): Remark => ({ text, severity: 'warning' });
const LEFT_OUT = 'It is kept here, and left out of what is sent.';

function classFault({ object }: Spot, names: Names): EngineFault | undefined {
  if (!object.class || names.classNamed(object.class)) return undefined;
  return new EngineFault('SyntaxException', `There is no class “${names.of(object.class)}”.`);
}

export function remarkOnObject(spot: Spot, names: Names): Remark | undefined {
  const fault = classFault(spot, names);
  if (fault) return error(`${describeFault(fault)} ${LEFT_OUT}`);
  const part = spot.within?.part;
  if (part?.kind === 'event' && !names.classOf(spot))
    return warning(
      `No class is named “${names.of(part.of)}”, so the engine throws NullPointerException unless the code gives ` +
        'the event a class. Here it is classless.',
    );
  const id = names.value(spot.object, 'id')?.text;
  if (part?.objects.some((each) => each !== spot.object && names.value(each, 'id')?.text === id))
    return warning(`The id ${id} is in this slot twice. The engine logs that, and only ever finds the first.`);
  return undefined;
}

export function remarkOnValue(spot: Spot, name: string, text: string, names: Names): Remark | undefined {
  const definition = names.definition(spot, 'ATTRIBUTE', name);
  if (!definition) return error('The class has no such attribute. Writing the object throws NullPointerException.');
  const fault = attempt(() => checkValue(names.classOf(spot), name, text));
  if (fault) return error(describeFault(fault));
  const surprise = definition.type && surpriseOf(definition.type, text);
  return surprise ? warning(surprise) : undefined;
}

export function remarkOnPart(spot: Spot, { kind, of, objects }: Part, names: Names): Remark | undefined {
  const definition = names.definition(spot, PART_KINDS[kind], names.of(of));
  if (!definition) {
    const missing = `The class has no such ${KIND_NOUNS[PART_KINDS[kind]]}.`;
    return kind === 'slot' || kind === 'map'
      ? error(`${missing} Adding it throws NullPointerException. ${LEFT_OUT}`)
      : error(`${missing} Writing the object throws NullPointerException.`);
  }
  const { type, capacity = 0 } = definition;
  if (kind === 'map' && type !== 'MAP')
    return error(`This is not a MAP, so the engine throws IllegalArgumentException. ${LEFT_OUT}`);
  if (kind === 'slot' && capacity >= 0 && objects.length > capacity)
    return warning(`More than its capacity of ${capacity}. The engine loads them all, and then never finds it full.`);
  return undefined;
}

/** What the engine would have refused is left out. Throws only if the object's own class is gone. */
export function liveObject(spot: Spot, names: Names): RPObject {
  const fault = classFault(spot, names);
  if (fault) throw fault;
  const live = new RPObject(names.classOf(spot));
  fill(live, spot, names);
  return live;
}

function fill(live: RPObject, spot: Spot, names: Names): void {
  const { values, parts, changes, nextId, isHidden = false, isStorable = false } = spot.object;
  Object.assign(live, { nextId, isHidden, isStorable });
  for (const { of, text } of values) attempt(() => live.put(names.of(of), text));
  for (const part of parts) attempt(() => addPart(live, part, spot, names));
  live.forgetOwnChanges();
  for (const { what, of } of changes) {
    const name = names.of(of);
    if (what === 'put') {
      const text = live.values.get(name);
      if (text !== undefined) live.changes.put.set(name, text);
    } else if (what === 'removed') {
      if (names.definition(spot, 'ATTRIBUTE', name)) live.changes.removed.set(name, '0');
    } else {
      const kind = what.endsWith('Slots') ? 'RPSLOT' : what.endsWith('Links') ? 'RPLINK' : 'ATTRIBUTE';
      const isKnown = kind === 'ATTRIBUTE' ? live.maps.has(name) : names.definition(spot, kind, name);
      if (isKnown) live.changes[what].push(name);
    }
  }
}

function addPart(live: RPObject, part: Part, owner: Spot, names: Names): void {
  const name = names.of(part.of);
  const slot = part.kind === 'slot' ? live.addSlot(name) : undefined;
  for (const { class: of, objectId } of part.gone ?? [])
    slot?.removed.push({ rpClass: names.classNamed(of), id: objectId });
  for (const object of part.objects) {
    const spot = { object, within: { part, owner } };
    if (part.kind === 'map') return fill(live.openMap(name), spot, names);
    if (classFault(spot, names)) continue;
    const inner = liveObject(spot, names);
    if (part.kind === 'link') live.addLink(name, inner);
    if (part.kind === 'event') live.events.push([name, inner]);
    slot?.load(inner);
    if (object.isNew) slot?.added.push(inner);
  }
}
