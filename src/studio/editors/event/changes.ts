import { newPart } from '../../../content/event/build.ts';
import {
  addField,
  type FieldContext,
  type FieldOwner,
  handedFields,
  isRead,
  removeField,
} from '../../../content/event/field-edits.ts';
import type { Frame, PartList } from '../../../content/event/model.ts';
import { PART_NOUNS } from '../../../content/event/naming.ts';
import { type Id, newId } from '../../../core/ids.ts';
import { kindOf } from '../../../project/kinds.ts';
import { notifyOfLoss } from '../../store/notices.ts';
import { asOneStep, edit, goTo, useStudio } from '../../store/studio.ts';
import { editSheet, partEditor, partsIn, sheetOf } from './selected.ts';

export function addPart(list: PartList, event = ''): void {
  const { project } = useStudio.getState();
  const part = newPart(project, list, event);
  editSheet(`Add ${PART_NOUNS[list]}`, (sheet) => partsIn(sheet, list).push(part));
  goTo({ card: part.id }, 'start');
}

/** Declares an event with a field for a resource's content, and has the resource post it. */
export function declareFor(resource: Id): void {
  const event = newPart(useStudio.getState().project, 'events', '');
  if (!('fields' in event)) return;
  const { id, name } = event;
  asOneStep(() => {
    editSheet('Add event', (sheet) =>
      sheet.events.push({ id, name, fields: [{ id: newId(), name: 'content', type: 'text' }] }),
    );
    partEditor('resources', resource)('Choose the event', (draft) => (draft.event = name));
  });
  goTo({ card: id }, 'start');
}

/** These edits reach into every document that posts the event or sends the frame. */
export function editFields(label: string, { id }: FieldOwner, change: (context: FieldContext) => unknown): void {
  edit(label, (library) => {
    const sheet = sheetOf({ ...useStudio.getState(), project: library });
    const owner = sheet && [...sheet.events, ...sheet.frames].find((each) => each.id === id);
    const sources = Object.values(library.documents).flatMap((document) => kindOf(document).sources(document, library));
    if (owner) change({ owner, library, sources });
  });
}

export const fieldNoun = (owner: FieldOwner): string => ('inputs' in owner ? 'input' : 'field');

export function addHandedField(owner: FieldOwner): void {
  let row: Id | undefined;
  editFields(`Add ${fieldNoun(owner)}`, owner, (context) => (row = addField(context)));
  goTo({ card: owner.id, row }, 'start');
}

export function removeHandedField(owner: FieldOwner, index: number): void {
  const name = handedFields(owner)[index]?.name ?? '';
  const isStillRead = isRead(owner, useStudio.getState().project, name);
  editFields(`Remove $${name}`, owner, (context) => removeField(context, index));
  if (isStillRead)
    notifyOfLoss(
      `$${name} is gone, but ${'inputs' in owner ? 'a field' : 'a handler'} of ${owner.name} still reads it.`,
    );
}

export function addFrameField({ id }: Frame): void {
  const row = newId();
  partEditor('frames', id)('Add field', (frame) => frame.fields.push({ id: row, writer: 'writeByte', value: '0' }));
  goTo({ card: id, row }, 'start');
}
