import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { fieldNameFault } from '../../../content/event/checks/names.ts';
import { type FieldOwner, handedFields, isRead, renameField, retypeField } from '../../../content/event/field-edits.ts';
import { capitalised } from '../../../core/names.ts';
import type { FieldType, Local } from '../../../world/locals.ts';
import { findVariable } from '../../../world/world.ts';
import { notify } from '../../store/notices.ts';
import { useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { DraftInput, Field, Select, ValueInput } from '../../ui/fields.tsx';
import { addHandedField, editFields, fieldNoun } from './changes.ts';
import { PartRow } from './PartCard.tsx';
import { trialOf, useTrials } from './trials.ts';

const TYPE_WORDS: Record<FieldType, string> = {
  whole: 'whole number',
  number: 'number',
  text: 'text',
  boolean: 'true or false',
};
const TYPES = Object.entries(TYPE_WORDS) as [FieldType, string][];

export function FieldChips({ fields }: { fields: readonly Local[] }): ReactElement[] {
  return fields.map(({ name, type }, index) => (
    <span key={index} className="chip">
      ${name}: {TYPE_WORDS[type]}
    </span>
  ));
}

function rename(owner: FieldOwner, index: number, text: string): boolean {
  const { project } = useStudio.getState();
  const name = text.trim().replace(/^\$/, '');
  const fields = handedFields(owner);
  if (name === fields[index]?.name) return true;
  const wouldHide = findVariable(project, name) && isRead(owner, project, name);
  const fault =
    fieldNameFault(name, fields.toSpliced(index, 1)) ??
    (wouldHide
      ? `The project’s $${name} is used here, and a ${fieldNoun(owner)} of that name would hide it.`
      : undefined);
  if (fault) notify(fault);
  else editFields(`Rename $${fields[index]?.name}`, owner, (context) => renameField(context, index, name));
  return !fault;
}

/** The fields of an event, or the inputs of a frame with the values to try them with. */
export function HandedFields({ owner }: { owner: FieldOwner }): ReactElement {
  const trials = useTrials();
  const isFrame = 'inputs' in owner;
  return (
    <Field
      label={
        isFrame
          ? 'Inputs, which an action hands it, each with a value to try'
          : 'Fields, which its handlers read as variables'
      }
    >
      {handedFields(owner).map((field, index) => (
        <PartRow key={field.id} card={owner.id} row={field.id} label={`${fieldNoun(owner)} ${index + 1}`}>
          <span className="muted mono">$</span>
          <DraftInput
            label={`${capitalised(fieldNoun(owner))} name`}
            mono
            whenDone
            value={field.name}
            accept={(text) => rename(owner, index, text)}
          />
          <Select
            label="Type"
            value={field.type}
            options={TYPES}
            onChange={(type) => editFields('Change the type', owner, (context) => retypeField(context, index, type))}
          />
          {isFrame && (
            <ValueInput
              label="Value to try"
              value={trialOf(trials, field)}
              onChange={(value) => useTrials.setState({ [field.id]: value })}
            />
          )}
        </PartRow>
      ))}
      <Button look="link" icon={Plus} onClick={() => addHandedField(owner)}>
        {isFrame ? 'Add an input' : 'Add a field'}
      </Button>
    </Field>
  );
}
