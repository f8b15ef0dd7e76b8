import type { ReactElement } from 'react';
import type { ActionStatement, Line, Speaker } from '../../../../content/dialogue/model.ts';
import { speakerLabel } from '../../../../content/dialogue/naming.ts';
import { FACES, USUAL_FACE } from '../../../../content/dialogue/play/faces.ts';
import { USUAL_CONTINUE_TEXT } from '../../../../content/dialogue/play/screens.ts';
import { useStudio } from '../../../store/studio.ts';
import { Checkbox, Field, TextInput } from '../../../ui/fields.tsx';
import { type Choice, matching, Picker, PickerField } from '../../../ui/Picker.tsx';
import { SingleAction } from '../../../world/ActionList.tsx';
import { ItemField } from '../../../world/ItemField.tsx';
import { NpcField } from '../../../world/NpcField.tsx';
import { type Typed } from '../../../store/editing.ts';
import { editRow } from '../selected.ts';
import { expressionLabel, speakerChoices } from '../speakers.ts';
import { typeText } from '../typing.ts';
import { Actions, type CardProps, ChatText, OnlyIf, RowComment } from './shared.tsx';

export function LineFields({ dialogue, card, line }: CardProps & { line: Line }): ReactElement {
  const { speaker } = line;
  const project = useStudio((studio) => studio.project);
  const change = (next: Speaker, typed?: Typed): void =>
    editRow('Edit speaker', card.id, line, (draft) => (draft.speaker = next), typed);
  const npcId = speaker.kind === 'npc' ? (speaker.npc ?? dialogue.npc).id : undefined;
  return (
    <>
      <div className="side-by-side">
        <Field label="Speaker">
          <Picker placeholder="Who speaks?" choices={(query) => speakerChoices(card.id, line, query)}>
            <PickerField
              label="Speaker"
              shown={speaker.kind === 'item' ? 'Item' : speakerLabel(speaker, dialogue, project)}
              detail={npcId === undefined ? undefined : `npc ${npcId}`}
            />
          </Picker>
        </Field>
        {(speaker.kind === 'npc' || speaker.kind === 'player') && (
          <ExpressionField name={speaker.expression} onChange={(expression) => change({ ...speaker, expression })} />
        )}
        {speaker.kind === 'item' && (
          <Field label="Item">
            <ItemField item={speaker.item} onChange={(item) => change({ ...speaker, item })} />
          </Field>
        )}
      </div>
      {speaker.kind === 'npc' && speaker.npc && (
        <Field label="This line’s NPC">
          <NpcField npc={speaker.npc} onChange={(npc, typed) => change({ ...speaker, npc }, typed)} />
        </Field>
      )}
      {speaker.kind === 'item' && (
        <Field label="Title">
          <TextInput
            label="Title"
            placeholder="None"
            value={speaker.title}
            onChange={(title) => change({ ...speaker, title }, 'typed')}
          />
        </Field>
      )}
      <ChatText
        dialogue={dialogue}
        slot={speaker.kind}
        text={line.text}
        onChange={(text) => typeText(card, line, text)}
      />
      {speaker.kind === 'plain' && (
        <ContinueField
          text={speaker.continueText}
          onChange={(continueText, typed) => change({ ...speaker, continueText }, typed)}
        />
      )}
      <Actions
        dialogue={dialogue}
        label="When shown"
        actions={line.actions}
        onChange={(actions, typed) =>
          editRow('Edit actions', card.id, line, (draft) => (draft.actions = actions), typed)
        }
      />
      <OnlyIf dialogue={dialogue} card={card} row={line} />
      <RowComment card={card} row={line} />
      {line.json && <p className="hint">Entry {line.json.id} of dialogues.json</p>}
    </>
  );
}

function ExpressionField({
  name = USUAL_FACE,
  onChange,
}: {
  name?: string;
  onChange: (name: string | undefined) => void;
}): ReactElement {
  const choices = (query: string): Choice[] => {
    const known = Array.from(FACES.keys(), (face) => ({
      label: expressionLabel(face),
      pick: () => onChange(face === USUAL_FACE ? undefined : face),
    }));
    const own = query.trim().toUpperCase().replaceAll(' ', '_');
    const isOwn = /^[A-Z_]\w*$/.test(own) && !FACES.has(own);
    return [
      ...matching(known, query, ({ label }) => label),
      ...(isOwn ? [{ label: own, detail: 'your server’s own', pick: () => onChange(own) }] : []),
    ];
  };
  return (
    <Field label="Expression">
      <Picker placeholder="Search expressions" choices={choices}>
        <PickerField label="Expression" shown={expressionLabel(name)} />
      </Picker>
    </Field>
  );
}

function ContinueField({
  text,
  onChange,
}: {
  text: string | null | undefined;
  onChange: (text: string | null | undefined, typed?: Typed) => void;
}): ReactElement {
  return (
    <div className="stack">
      <Checkbox checked={text !== null} onChange={(checked) => onChange(checked ? undefined : null)}>
        The player can click to continue
      </Checkbox>
      {text !== null && (
        <TextInput
          label="Continue text"
          placeholder={USUAL_CONTINUE_TEXT}
          value={text ?? ''}
          onChange={(typed) => onChange(typed || undefined, 'typed')}
        />
      )}
    </div>
  );
}

export function ActionFields({ dialogue, card, statement }: CardProps & { statement: ActionStatement }): ReactElement {
  const change = (action: string, typed: Typed): void =>
    editRow('Edit action', card.id, statement, (draft) => (draft.action = action), typed);
  return (
    <>
      <SingleAction label="Once the line before it is dismissed" source={statement.action} onChange={change} />
      <OnlyIf dialogue={dialogue} card={card} row={statement} />
      <RowComment card={card} row={statement} />
    </>
  );
}
