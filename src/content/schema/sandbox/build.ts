import type { Id } from '../../../core/ids.ts';
import type { SchemaClass } from '../model.ts';
import { SandboxEditor } from './edits.ts';
import { EMPTY_SANDBOX, type Sandbox } from './model.ts';
import { namesOf } from './names.ts';

export interface ObjectPlan {
  /** By name. Absent for a classless object. */
  class?: string;
  values?: Record<string, string>;
  maps?: Record<string, Record<string, string>>;
  slots?: Record<string, ObjectPlan[]>;
}

/** A sandbox whose objects every viewer already knows. Throws for a plan that the engine would refuse. */
export function buildSandbox(classes: SchemaClass[], plans: ObjectPlan[]): Sandbox {
  const sandbox = structuredClone(EMPTY_SANDBOX);
  const editor = new SandboxEditor(sandbox, namesOf(classes, false));
  const putAll = (id: Id, values: Record<string, string> = {}): void => {
    for (const [name, text] of Object.entries(values)) editor.put(id, name, text);
  };
  const make = (plan: ObjectPlan, into?: [owner: Id, slot: string]): void => {
    const of = classes.find(({ name }) => name === plan.class);
    if (plan.class !== undefined && !of) throw new Error(`There is no class “${plan.class}”.`);
    const id = editor.create(of);
    // Before it is filled, so that no id repeats.
    if (into) editor.putInSlot(id, ...into);
    putAll(id, plan.values);
    for (const [name, entries] of Object.entries(plan.maps ?? {}))
      for (const body of editor.addPart(id, 'map', name).objects) putAll(body.id, entries);
    for (const [name, inner] of Object.entries(plan.slots ?? {})) for (const each of inner) make(each, [id, name]);
  };
  for (const plan of plans) make(plan);
  editor.endTurn();
  return { ...sandbox, turn: 1 };
}
