import { LogOut, SkipForward, Trash2 } from 'lucide-react';
import type { SchemaClass } from '../../../../content/schema/model.ts';
import type { Id } from '../../../../core/ids.ts';
import { useModality } from '../../../keyboard/modality.ts';
import { notifyOfLoss } from '../../../store/notices.ts';
import { select } from '../../../store/studio.ts';
import { showView, useChosenViews } from '../../../store/views.ts';
import type { Operation, OperationGroup } from '../../../ui/operation.ts';
import {
  choose,
  chosenObject,
  chosenSpot,
  editSandbox,
  endedTurns,
  namesNow,
  sandboxOf,
  useSandboxView,
  VIEW_NAME,
} from './state.ts';

const hasObject = (): boolean => useChosenViews.getState().schema === VIEW_NAME && chosenSpot() !== undefined;

/** Also selects its class, for the inspector. */
export function showInSandbox(id: Id): void {
  choose(id);
  const [spot, names] = [chosenSpot(), namesNow()];
  const shownClass = spot && names.classes.find(({ name }) => name === names.classOf(spot)?.name);
  select({ nodes: shownClass ? [shownClass.id] : [] });
  showView('schema', VIEW_NAME);
}

export function makeObject(of?: SchemaClass): void {
  let made = '';
  if (!editSandbox('Make a sandbox object', (editor) => (made = editor.create(of)))) return;
  showInSandbox(made);
  if (useModality.getState().isKeyboard)
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.sandbox-row input')?.focus());
}

export function putInSlot(id: Id, owner: Id, slot: string): void {
  if (editSandbox('Put in a slot', (editor) => editor.putInSlot(id, owner, slot))) choose(id);
}

export function takeOut(id: Id): void {
  editSandbox('Take an object out', (editor) => editor.takeOut(id));
}

export const endTurn: Operation = {
  label: 'End the turn',
  icon: SkipForward,
  isAvailable: hasObject,
  run() {
    const before = sandboxOf();
    // The turn takes its events with it.
    choose(chosenObject()?.object.id);
    editSandbox('End the turn', (editor) => editor.endTurn());
    endedTurns.set(sandboxOf(), before);
    useSandboxView.setState({ form: 'Differences' });
  },
};

const takeChosenOut: Operation = {
  label: 'Take the object out of its slot or link',
  icon: LogOut,
  isAvailable: () => hasObject() && ['slot', 'link'].includes(chosenSpot()?.within?.part.kind ?? ''),
  run: () => takeOut(chosenSpot()?.object.id ?? ''),
};

export const deleteObject: Operation = {
  label: 'Delete the sandbox object',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  isAvailable: hasObject,
  run() {
    const spot = chosenSpot();
    if (!spot || !editSandbox('Delete a sandbox object', (editor) => editor.delete(spot.object.id))) return;
    choose(spot.within?.owner.object.id);
    notifyOfLoss(`Deleted ${namesNow().title(spot)}.`);
  },
};

export const SANDBOX_GROUP: OperationGroup = {
  heading: 'Sandbox',
  operations: [endTurn, takeChosenOut, deleteObject],
  gestures: [
    ['Put an object in a slot', 'Drag it onto the slot, or Put in slot…'],
    ['Take it out', 'Drag it below the list'],
  ],
};
