// The objects that a schema is tried out with, as they are stored.
import * as z from 'zod';
import type { Id } from '../../../core/ids.ts';
import { idSchema } from '../../../source/stored-json.ts';

/** A class or a definition. The id follows renames. The name counts if there is no id, or nothing has it any more. */
export interface Ref {
  id?: Id;
  name: string;
}

export interface Sandbox {
  /** Those that are in no slot and no link. */
  objects: SandboxObject[];
  /** The objects as they were when the last turn ended, which is what the viewers know. */
  sent: SandboxObject[];
  turn: number;
  /** The id of the next new object. */
  nextId: number;
}

export interface SandboxObject {
  id: Id;
  /** Absent for a classless object, a map's body and an event's payload. */
  class?: Ref;
  /** In the order in which they were first put. */
  values: { of: Ref; text: string }[];
  parts: Part[];
  /** What was done to it in this turn. */
  changes: Change[];
  /** The counter for its slots. */
  nextId: number;
  /** It entered its slot in this turn. */
  isNew?: boolean;
  isHidden?: boolean;
  isStorable?: boolean;
}

export const PART_KINDS = { map: 'ATTRIBUTE', slot: 'RPSLOT', link: 'RPLINK', event: 'RPEVENT' } as const;

export interface Part {
  kind: keyof typeof PART_KINDS;
  of: Ref;
  /** Exactly one, except in a slot. */
  objects: SandboxObject[];
  /** What left a slot in this turn. */
  gone?: { class?: Ref; objectId: number }[];
}

const CHANGES = [
  'put',
  'removed',
  'addedSlots',
  'removedSlots',
  'addedLinks',
  'removedLinks',
  'addedMaps',
  'removedMaps',
] as const;

export interface Change {
  what: (typeof CHANGES)[number];
  of: Ref;
}

/** An object, with the part that holds it. */
export interface Spot {
  object: SandboxObject;
  within?: { part: Part; owner: Spot };
}

export const EMPTY_SANDBOX: Sandbox = { objects: [], sent: [], turn: 1, nextId: 1 };

/** Each object, followed by all that is in it. */
export function spotsOf(objects: readonly SandboxObject[], within?: Spot['within']): Spot[] {
  return objects.flatMap((object) => {
    const owner = { object, within };
    return [owner, ...object.parts.flatMap((part) => spotsOf(part.objects, { part, owner }))];
  });
}

/** From the spot itself to the outermost. */
export function lineOf(spot: Spot): Spot[] {
  return spot.within ? [spot, ...lineOf(spot.within.owner)] : [spot];
}

export const outermostOf = (spot: Spot): Spot => lineOf(spot).at(-1) ?? spot;

const object = z.strictObject;
const ref = object({ id: idSchema.optional(), name: z.string() });

const objectSchema: z.ZodType<SandboxObject> = object({
  id: idSchema,
  class: ref.optional(),
  values: z.array(object({ of: ref, text: z.string() })),
  parts: z.array(
    object({
      kind: z.enum(['map', 'slot', 'link', 'event']),
      of: ref,
      objects: z.array(z.lazy(() => objectSchema)),
      gone: z.array(object({ class: ref.optional(), objectId: z.int() })).optional(),
    }).refine(
      ({ kind, objects }) => kind === 'slot' || objects.length === 1,
      'Only a slot holds other than one object',
    ),
  ),
  changes: z.array(object({ what: z.enum(CHANGES), of: ref })),
  nextId: z.int(),
  isNew: z.boolean().optional(),
  isHidden: z.boolean().optional(),
  isStorable: z.boolean().optional(),
});

const objectsSchema = z.array(objectSchema).refine((objects) => {
  const ids = spotsOf(objects).map((spot) => spot.object.id);
  return new Set(ids).size === ids.length;
}, 'Two sandbox objects have the same id');

export const sandboxSchema: z.ZodType<Sandbox> = object({
  objects: objectsSchema,
  sent: objectsSchema,
  turn: z.int(),
  nextId: z.int(),
});
