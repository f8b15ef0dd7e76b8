// The open schema's sandbox, what is chosen in it, and the one way to change it.
import { produce } from 'immer';
import { create } from 'zustand';
import { EngineFault } from '../../../../content/schema/engine/wire.ts';
import type { SchemaClass } from '../../../../content/schema/model.ts';
import { Refusal, SandboxEditor } from '../../../../content/schema/sandbox/edits.ts';
import { describeFault } from '../../../../content/schema/sandbox/live.ts';
import { EMPTY_SANDBOX, type Sandbox, type Spot, spotsOf } from '../../../../content/schema/sandbox/model.ts';
import { type Names, namesOf } from '../../../../content/schema/sandbox/names.ts';
import type { Id } from '../../../../core/ids.ts';
import { memoByIdentity } from '../../../../core/memo.ts';
import { notify } from '../../../store/notices.ts';
import { type Studio, useStudio } from '../../../store/studio.ts';
import { editSchema, isBaked, schemaOf } from '../selected.ts';

export const VIEW_NAME = 'Sandbox';
export const FORMS = ['Tree', 'JSON', 'Bytes', 'Differences'] as const;
export type Form = (typeof FORMS)[number];

export const useSandboxView = create<{ chosen?: Id; dragged?: Id; form: Form }>(() => ({ form: 'Tree' }));

/** For a sandbox whose turn has just ended, the same one a moment before. */
export const endedTurns = new WeakMap<Sandbox, Sandbox>();

const NO_CLASSES: SchemaClass[] = [];

export function sandboxOf(studio: Studio = useStudio.getState()): Sandbox {
  return schemaOf(studio)?.sandbox ?? EMPTY_SANDBOX;
}

export function namesNow(studio: Studio = useStudio.getState()): Names {
  return namesOf(schemaOf(studio)?.classes ?? NO_CLASSES, isBaked(studio));
}

/** Every object that can be chosen. A map is shown with its owner. */
export const spotsIn = memoByIdentity((sandbox: Sandbox): Spot[] =>
  spotsOf(sandbox.objects).filter(({ within }) => within?.part.kind !== 'map'),
);

export function chosenSpot(sandbox = sandboxOf(), chosen = useSandboxView.getState().chosen): Spot | undefined {
  return spotsIn(sandbox).find(({ object }) => object.id === chosen) ?? spotsIn(sandbox)[0];
}

/** An event is not sent by itself, so its owner stands for it. */
export function chosenObject(sandbox?: Sandbox, chosen?: Id): Spot | undefined {
  const spot = chosenSpot(sandbox, chosen);
  return spot?.within?.part.kind === 'event' ? spot.within.owner : spot;
}

export function choose(chosen: Id | undefined): void {
  useSandboxView.setState({ chosen });
}

/** One undo step. A refused change is explained, and gives false. */
export function editSandbox(label: string, change: (editor: SandboxEditor) => unknown): boolean {
  try {
    const sandbox = produce(sandboxOf(), (draft) => {
      const editor = new SandboxEditor(draft, namesNow());
      editor.refreshNames();
      change(editor);
    });
    if (sandbox !== sandboxOf()) editSchema(label, (schema) => (schema.sandbox = sandbox));
    return true;
  } catch (error) {
    if (error instanceof EngineFault) notify(describeFault(error));
    else if (error instanceof Refusal) notify(error.message);
    else throw error;
    return false;
  }
}
