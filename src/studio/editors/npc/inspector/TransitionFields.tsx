import type { ReactElement } from 'react';
import { ANY, type Npc, type Transition } from '../../../../content/npc/model.ts';
import { setOptional } from '../../../store/editing.ts';
import { Checkbox, Field, Select, TextArea, TextInput } from '../../../ui/fields.tsx';
import { ActionList } from '../../../world/ActionList.tsx';
import { ConditionField } from '../../../world/ConditionField.tsx';
import { CommentField } from '../../commonFields.tsx';
import { setNext, setState, typeReply } from '../drawing.ts';
import { Reply } from '../../../playtest/Reply.tsx';
import { editRow } from '../selected.ts';
import { TriggersField } from './TriggersField.tsx';

export function TransitionFields({ npc, row }: { npc: Npc; row: Transition }): ReactElement {
  const { id, reply } = row;
  const states = Object.values(npc.states).map((state) => [state.id, state.name] as const);
  const nextStates = [
    ...states.filter(([state]) => state !== ANY || row.next === ANY),
    ['', 'None: an action sets it'] as const,
  ];
  return (
    <>
      <TriggersField row={row} />
      <ConditionField
        label="Only if"
        source={row.condition ?? ''}
        onChange={(source, typed) =>
          editRow('Edit condition', id, (draft) => setOptional(draft, 'condition', source), typed)
        }
      />
      <Checkbox
        checked={row.secondary}
        onChange={(secondary) => editRow('Change secondary', id, (draft) => (draft.secondary = secondary))}
      >
        Secondary: other rows with a condition go first
      </Checkbox>
      <Field label="Reply">
        <TextArea
          label="Text of the reply"
          placeholder="No reply. #word is a keyword, §word an item."
          value={reply ?? ''}
          onChange={(text) => typeReply(id, text)}
        />
        {reply && /[#§\\]/.test(reply) && (
          <p className="hint">
            Shows as: <Reply text={reply} />
          </p>
        )}
      </Field>
      <ActionList
        label="Actions"
        sources={row.actions}
        onChange={(actions, typed) => editRow('Edit actions', id, (draft) => (draft.actions = actions), typed)}
      />
      <div className="side-by-side">
        <Field label="In state">
          <Select label="In state" value={row.state} options={states} onChange={(state) => setState(row, state)} />
        </Field>
        <Field label="Next state">
          <Select
            label="Next state"
            value={row.next ?? ''}
            options={nextStates}
            onChange={(next) => setNext(id, next || null)}
          />
        </Field>
      </div>
      <Field label="Label: the server’s code can remove the row by it">
        <TextInput
          label="Label"
          placeholder="None"
          value={row.label}
          onChange={(label) => editRow('Edit label', id, (draft) => (draft.label = label), 'typed')}
        />
      </Field>
      <CommentField
        value={row.comment}
        onChange={(text) => editRow('Edit comment', id, (draft) => setOptional(draft, 'comment', text), 'typed')}
      />
    </>
  );
}
