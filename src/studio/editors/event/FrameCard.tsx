import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Frame, type FrameField, type Writer, WRITERS } from '../../../content/event/model.ts';
import { previewFrame } from '../../../content/event/previews.ts';
import { takesText, WRITER_FACTS } from '../../../content/event/writers.ts';
import { toWhole } from '../../../world/locals.ts';
import { playerOf } from '../../store/playing.ts';
import { usePlaytest } from '../../store/playtest.ts';
import { useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Field, NumberInput, Select, TextInput } from '../../ui/fields.tsx';
import { ByteStrip } from './ByteStrip.tsx';
import { addFrameField } from './changes.ts';
import { FieldChips, HandedFields } from './HandedFields.tsx';
import { PartCard, PartName, PartRow } from './PartCard.tsx';
import { partEditor } from './selected.ts';
import { trialCircumstances, trialOf, useTrials } from './trials.ts';

const HEADER_OPTIONS = [
  ['standard', 'standard: no length'],
  ['varByte', 'varByte: length in 1 byte'],
  ['varShort', 'varShort: length in 2 bytes'],
  ['raw', 'raw: payload alone'],
] as const;

const WRITER_OPTIONS = WRITERS.map((writer) => [writer, `${writer}: ${WRITER_FACTS[writer].words}`] as const);

export function FrameCard({ frame }: { frame: Frame }): ReactElement {
  const { id, name, opcode, header, inputs, fields } = frame;
  const change = partEditor('frames', id);
  const project = useStudio((studio) => studio.project);
  const player = usePlaytest(playerOf);
  const trials = useTrials();
  const values = inputs.map((input) => {
    const trial = trialOf(trials, input);
    return [input.name, input.type === 'whole' ? toWhole(trial) : trial] as const;
  });
  const preview = previewFrame(project, frame, new Map(values), trialCircumstances(player));
  const strip = <ByteStrip frame={frame} preview={preview} />;
  const title = (
    <>
      <strong>{name}</strong>
      <span className="muted">{header === 'raw' ? header : `opcode ${opcode}, ${header}`}</span>
      <FieldChips fields={inputs} />
    </>
  );
  return (
    <PartCard list="frames" part={frame} label={`Frame ${name}`} title={title} summary={strip}>
      <div className="side-by-side">
        <PartName list="frames" part={frame} />
        <Field label="Header">
          <Select
            label="Header"
            value={header}
            options={HEADER_OPTIONS}
            onChange={(type) => change('Change the header', (draft) => (draft.header = type))}
          />
        </Field>
        <Field label="Opcode">
          <NumberInput
            label="Opcode"
            whole
            disabled={header === 'raw'}
            value={opcode}
            onChange={(number = 0) => change('Change the opcode', (draft) => (draft.opcode = number), 'typed')}
          />
        </Field>
      </div>
      <HandedFields owner={frame} />
      <Field label="Fields, in the order in which they are written">
        {fields.map((field, index) => (
          <FieldRow key={field.id} frame={frame} field={field} index={index} fault={preview.faults.get(field.id)} />
        ))}
        <Button look="link" icon={Plus} onClick={() => addFrameField(frame)}>
          Add a field
        </Button>
      </Field>
      {strip}
    </PartCard>
  );
}

const blankFor = (writer: Writer): string => (takesText(writer) ? '""' : '0');

function setWriter(field: FrameField, writer: Writer): void {
  if (field.value === blankFor(field.writer)) field.value = blankFor(writer);
  field.writer = writer;
  if (writer === 'writeBits') field.bits ??= 1;
  else delete field.bits;
}

function FieldRow({
  frame,
  field,
  index,
  fault,
}: {
  frame: Frame;
  field: FrameField;
  index: number;
  fault?: string;
}): ReactElement {
  const { id, writer, value, bits = 1 } = field;
  const change = (label: string, apply: (draft: FrameField) => unknown, typed?: 'typed'): void =>
    partEditor('frames', frame.id)(label, ({ fields }) => fields[index] && apply(fields[index]), typed);
  return (
    <PartRow card={frame.id} row={id} label={`field ${index + 1}`}>
      <div className="writer inline">
        <Select
          label="Writer"
          value={writer}
          options={WRITER_OPTIONS}
          onChange={(chosen) => change('Change the writer', (draft) => setWriter(draft, chosen))}
        />
        {writer === 'writeBits' && (
          <NumberInput
            label="Bits"
            title="Bits"
            whole
            value={bits}
            onChange={(count = 1) => change('Change the bits', (draft) => (draft.bits = count), 'typed')}
          />
        )}
      </div>
      <TextInput
        label="Value"
        mono
        placeholder={
          writer === 'writeBytes'
            ? '"0a ff"'
            : takesText(writer)
              ? '"Hello " + player_name()'
              : 'A number, or an $input'
        }
        aria-invalid={fault !== undefined}
        title={fault}
        value={value}
        onChange={(text) => change('Edit the value', (draft) => (draft.value = text), 'typed')}
      />
    </PartRow>
  );
}
