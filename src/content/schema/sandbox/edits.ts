// Changes to a draft of a sandbox. What the engine would refuse throws, before anything has changed.
import { type Id, newId } from '../../../core/ids.ts';
import { LIMITS } from '../../../core/limits.ts';
import { definitionOf } from '../engine/detail.ts';
import { checkMapKey, checkValue } from '../engine/object.ts';
import { checkRoom, insideItself } from '../engine/slot.ts';
import { parseJavaInteger } from '../engine/values.ts';
import { EngineFault } from '../engine/wire.ts';
import type { SchemaClass } from '../model.ts';
import {
  type Change,
  lineOf,
  type Part,
  PART_KINDS,
  type Ref,
  type Sandbox,
  type SandboxObject,
  type Spot,
  spotsOf,
} from './model.ts';
import type { Names } from './names.ts';

/** A change that the sandbox turns down for a reason of its own. */
export class Refusal extends Error {}

/** An object takes four levels of the project's file, and a map or an event may still be added to the deepest. */
const MOST_DEPTH = Math.floor(LIMITS.nesting / 4) - 4;

const blank = (): SandboxObject => ({ id: newId(), values: [], parts: [], changes: [], nextId: 0 });

export class SandboxEditor {
  private readonly sandbox: Sandbox;
  private readonly names: Names;

  constructor(sandbox: Sandbox, names: Names) {
    this.sandbox = sandbox;
    this.names = names;
  }

  /** With an id, as a zone would give it, and with every slot of its class. */
  create(of?: SchemaClass): Id {
    const object = { ...blank(), ...(of && { class: { id: of.id, name: of.name } }) };
    this.sandbox.objects.push(object);
    this.put(object.id, 'id', `${this.sandbox.nextId++}`);
    for (const { name } of this.names.offered({ object }, 'RPSLOT')) this.addPart(object.id, 'slot', name);
    return object.id;
  }

  put(id: Id, name: string, text: string): void {
    const spot = this.spot(id);
    const { object, within } = spot;
    if (within?.part.kind === 'map') checkMapKey(name);
    checkValue(this.names.classOf(spot), name, text);
    const known = this.names.value(object, name);
    const of = this.names.refTo(spot, 'ATTRIBUTE', name);
    if (known) Object.assign(known, { of, text });
    else object.values.push({ of, text });
    this.recordOnce(object, 'put', of);
    if (within?.part.kind === 'map') this.recordOnce(within.owner.object, 'addedMaps', within.part.of);
  }

  remove(id: Id, name: string): void {
    const spot = this.spot(id);
    const { object, within } = spot;
    const known = this.names.value(object, name);
    if (!known) return;
    object.values.splice(object.values.indexOf(known), 1);
    object.changes = object.changes.filter(({ what, of }) => what !== 'put' || this.names.of(of) !== name);
    this.recordOnce(object, 'removed', known.of);
    if (within?.part.kind === 'map') this.recordOnce(within.owner.object, 'removedMaps', within.part.of);
  }

  mark(id: Id, mark: 'isHidden' | 'isStorable', isSet: boolean): void {
    const { object } = this.spot(id);
    if (isSet) object[mark] = true;
    else delete object[mark];
  }

  /** An object has any number of events of one name, but only one slot or map. */
  addPart(id: Id, kind: 'slot' | 'map' | 'event', name: string): Part {
    const spot = this.spot(id);
    const known = kind !== 'event' && this.names.part(spot.object, kind, name);
    if (known) return known;
    const { type } = definitionOf(this.names.classOf(spot), PART_KINDS[kind], name);
    if (kind === 'map' && type !== 'MAP') throw new EngineFault('IllegalArgumentException', `“${name}” is not a MAP.`);
    const of = this.names.refTo(spot, PART_KINDS[kind], name);
    const part = { kind, of, objects: kind === 'slot' ? [] : [blank()] };
    spot.object.parts.push(part);
    if (kind !== 'event') spot.object.changes.push({ what: kind === 'slot' ? 'addedSlots' : 'addedMaps', of });
    return part;
  }

  /** What a slot or a link held stays in the sandbox. */
  removePart(id: Id, index: number): void {
    const { object } = this.spot(id);
    const [part] = object.parts.splice(index, 1);
    if (part?.kind !== 'slot' && part?.kind !== 'link') return;
    object.changes.push({ what: part.kind === 'slot' ? 'removedSlots' : 'removedLinks', of: part.of });
    for (const each of part.objects) this.setFree(each);
  }

  /** Takes the object from where it is, and then does what `RPSlot.add` does. */
  putInSlot(id: Id, ownerId: Id, name: string): void {
    const [spot, owner] = [this.spot(id), this.spot(ownerId)];
    const held = this.names.part(owner.object, 'slot', name)?.objects ?? [];
    if (held.some((each) => each.id === id)) return;
    checkRoom(name, held.length, definitionOf(this.names.classOf(owner), 'RPSLOT', name).capacity ?? 0);
    const object = this.lift(spot, owner);
    this.addPart(ownerId, 'slot', name).objects.push(object);
    const counter = lineOf(this.spot(ownerId)).find(({ within }) => within?.part.kind !== 'slot') ?? owner;
    this.put(id, 'id', `${counter.object.nextId++}`);
    this.remove(id, 'zoneid');
    resetChanges(object);
    object.isNew = true;
  }

  link(id: Id, ownerId: Id, name: string): void {
    const owner = this.spot(ownerId);
    if (this.names.part(owner.object, 'link', name))
      throw new EngineFault('SlotAlreadyAddedException', `There is a link “${name}” already.`);
    const of = this.names.refTo(owner, 'RPLINK', name);
    const object = this.lift(this.spot(id), owner);
    owner.object.parts.push({ kind: 'link', of, objects: [object] });
    owner.object.changes.push({ what: 'addedLinks', of });
  }

  /** Out of its slot or link. It keeps its id. */
  takeOut(id: Id): void {
    const { object, within } = this.spot(id);
    if (!within) return;
    const { part, owner } = within;
    if (part.kind !== 'slot') return this.removePart(owner.object.id, owner.object.parts.indexOf(part));
    const idOf = (each: SandboxObject): number =>
      Number(parseJavaInteger(this.names.value(each, 'id')?.text ?? '') ?? 0);
    const index = part.objects.findIndex((each) => idOf(each) === idOf(object));
    if (part.objects[index]?.id !== id)
      throw new Refusal(
        'The engine removes by id, and would take an earlier object with this id. Move that one first.',
      );
    part.objects.splice(index, 1);
    if (!object.isNew)
      (part.gone ??= []).push({ ...(object.class && { class: object.class }), objectId: idOf(object) });
    this.setFree(object);
  }

  /** With all that is in it. */
  delete(id: Id): void {
    this.takeOut(id);
    this.sandbox.objects = this.sandbox.objects.filter((each) => each.id !== id);
    this.sandbox.sent = this.sandbox.sent.filter((each) => each.id !== id);
  }

  endTurn(): void {
    for (const object of this.sandbox.objects) resetChanges(object);
    // A draft cannot be cloned in any other way.
    this.sandbox.sent = JSON.parse(JSON.stringify(this.sandbox.objects)) as SandboxObject[];
    this.sandbox.turn++;
  }

  /** Keeps the names that stand in once a class or a definition is deleted up to date with renames. */
  refreshNames(): void {
    for (const { object } of spotsOf(this.sandbox.objects)) {
      const members = [...object.values, ...object.parts, ...object.changes];
      for (const ref of [object.class, ...members.map(({ of }) => of)]) if (ref) ref.name = this.names.of(ref);
    }
  }

  private spot(id: Id): Spot {
    const found = spotsOf(this.sandbox.objects).find(({ object }) => object.id === id);
    if (!found) throw new Refusal('That object is no longer in the sandbox.');
    return found;
  }

  private lift({ object }: Spot, destination: Spot): SandboxObject {
    const line = lineOf(destination);
    if (line.some((each) => each.object.id === object.id)) throw insideItself();
    if (spotsOf([object]).some((inner) => line.length + lineOf(inner).length > MOST_DEPTH))
      throw new Refusal(`The sandbox nests objects at most ${MOST_DEPTH} deep.`);
    this.delete(object.id);
    return object;
  }

  private setFree(object: SandboxObject): void {
    delete object.isNew;
    this.sandbox.objects.push(object);
  }

  private recordOnce({ changes }: SandboxObject, what: Change['what'], of: Ref): void {
    const name = this.names.of(of);
    if (!changes.some((each) => each.what === what && this.names.of(each.of) === name)) changes.push({ what, of });
  }
}

function resetChanges(object: SandboxObject): void {
  delete object.isNew;
  if (object.changes.length > 0) object.changes = [];
  object.parts = object.parts.filter(({ kind }) => kind !== 'event');
  for (const part of object.parts) {
    delete part.gone;
    for (const each of part.objects) resetChanges(each);
  }
}
