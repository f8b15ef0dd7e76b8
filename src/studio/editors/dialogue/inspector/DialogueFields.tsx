import { Flag } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Dialogue, type System, SYSTEMS } from '../../../../content/dialogue/model.ts';
import { SYSTEM_NAMES } from '../../../../content/dialogue/naming.ts';
import { setOptional } from '../../../store/editing.ts';
import { goTo } from '../../../store/studio.ts';
import { Checkbox, Field, Select, TextInput } from '../../../ui/fields.tsx';
import { Picker, PickerField, matching } from '../../../ui/Picker.tsx';
import { NpcField } from '../../../world/NpcField.tsx';
import { ClassCodeFields, NameField } from '../../commonFields.tsx';
import { editDialogue } from '../selected.ts';

const SYSTEM_HINTS: Record<System, string> = {
  'ruse-kotlin': 'The engine splits long lines. Conditions, actions and values all work.',
  'ruse-json': 'Lines break only where you break them. No conditions, actions or values.',
  runtime: 'Previewed like Kotlin, but needs no ids and allows any character.',
};

export function DialogueFields({ dialogue }: { dialogue: Dialogue }): ReactElement {
  const { system, npc, closeable, entries, kotlin } = dialogue;
  const entryChoices = entries.map((entry) => ({
    label: entry.name,
    icon: Flag,
    pick: () => goTo({ card: entry.card }),
  }));
  return (
    <>
      <NameField document={dialogue} label="Name" />
      <Field label="NPC">
        <NpcField
          npc={npc}
          onChange={(chosen, typed) => editDialogue('Change NPC', (draft) => (draft.npc = chosen), typed)}
        />
      </Field>
      <Field label="Made for">
        <Select
          label="Made for"
          value={system}
          options={SYSTEMS.map((key) => [key, SYSTEM_NAMES[key]] as const)}
          onChange={(chosen) => editDialogue('Change system', (draft) => (draft.system = chosen))}
        />
        <p className="hint">{SYSTEM_HINTS[system]}</p>
      </Field>
      {system === 'runtime' && (
        <Field label="Above the player’s lines">
          <TextInput
            label="Above the player’s lines"
            placeholder="The player’s own name"
            value={dialogue.playerLabel ?? ''}
            onChange={(text) =>
              editDialogue('Change player’s label', (draft) => setOptional(draft, 'playerLabel', text), 'typed')
            }
          />
        </Field>
      )}
      <Checkbox
        checked={closeable}
        onChange={(checked) => editDialogue('Change closeable', (draft) => (draft.closeable = checked))}
      >
        Walking away closes it
      </Checkbox>
      {entries.length > 1 && (
        <Field label="Entries">
          <Picker placeholder="Go to an entry" choices={(query) => matching(entryChoices, query, ({ label }) => label)}>
            <PickerField
              label="Entries"
              shown={`Starts at ${entries[0]?.name}`}
              detail={`${entries.length - 1} more`}
            />
          </Picker>
        </Field>
      )}
      {system === 'ruse-kotlin' && (
        <ClassCodeFields
          summary="Kotlin for calls into the server"
          code={kotlin}
          onChange={(code) => editDialogue('Edit Kotlin', (draft) => (draft.kotlin = code), 'typed')}
        />
      )}
    </>
  );
}
