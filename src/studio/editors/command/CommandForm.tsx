import { type ReactElement, type ReactNode, useMemo } from 'react';
import { type Command, localsOf, usageOf } from '../../../content/command/model.ts';
import { USUAL_REFUSAL } from '../../../content/command/play/step.ts';
import { RIGHTS } from '../../../world/player.ts';
import { setOptional } from '../../store/editing.ts';
import { useStudio } from '../../store/studio.ts';
import { DraftInput, Field, Select, TextInput } from '../../ui/fields.tsx';
import { ActionList } from '../../world/ActionList.tsx';
import { ConditionField } from '../../world/ConditionField.tsx';
import { Scope } from '../../world/scope.ts';
import { ArgumentTable } from './ArgumentTable.tsx';
import { KeptJavaFields } from './KeptJavaFields.tsx';
import { commandOf, editCommand, RIGHTS_WORDING } from './selected.ts';

const RIGHTS_OPTIONS = RIGHTS.map((rights) => [rights, RIGHTS_WORDING[rights]] as const);

export function CommandForm(): ReactElement | null {
  const command = useStudio(commandOf);
  if (!command) return null;
  return (
    <div className="command-form" key={command.id}>
      <Section title="How it is called">
        <CallFields command={command} />
      </Section>
      {command.java ? (
        <Section title="Java, kept as written">
          <KeptJavaFields java={command.java} />
        </Section>
      ) : (
        <>
          <Section title="Arguments">
            <ArgumentTable command={command} />
          </Section>
          <Section title="What it does">
            <ScriptFields command={command} />
          </Section>
        </>
      )}
    </div>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="command-section">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function CallFields({ command }: { command: Command }): ReactElement {
  const setAliases = (text: string): boolean => {
    editCommand('Change aliases', (draft) => (draft.aliases = text.split(/[\s,]+/).filter(Boolean)), 'typed');
    return true;
  };
  return (
    <>
      <div className="side-by-side">
        <Field label="Name, typed after ::">
          <TextInput
            label="Command name"
            mono
            value={command.word}
            onChange={(word) => editCommand('Change the name', (draft) => (draft.word = word), 'typed')}
          />
        </Field>
        <Field label="Aliases, with commas between">
          <DraftInput label="Aliases" mono value={command.aliases.join(', ')} accept={setAliases} />
        </Field>
        <Field label="Who may use it">
          <Select
            label="Who may use it"
            value={command.rights}
            options={RIGHTS_OPTIONS}
            onChange={(rights) => editCommand('Change rights', (draft) => (draft.rights = rights))}
          />
        </Field>
      </div>
      <Field label="Usage, shown when the arguments are wrong">
        <TextInput
          label="Usage"
          mono
          placeholder={usageOf({ ...command, usage: undefined })}
          value={command.usage ?? ''}
          onChange={(text) => editCommand('Change usage', (draft) => setOptional(draft, 'usage', text), 'typed')}
        />
      </Field>
    </>
  );
}

function ScriptFields({ command }: { command: Command }): ReactElement {
  const scope = useMemo(() => ({ engine: 'matrix' as const, locals: localsOf(command) }), [command]);
  return (
    <Scope value={scope}>
      <ConditionField
        label="Only when"
        source={command.condition ?? ''}
        onChange={(source, typed) =>
          editCommand('Edit condition', (draft) => setOptional(draft, 'condition', source), typed)
        }
      />
      {command.condition && (
        <Field label="Otherwise the player is told">
          <TextInput
            label="Refusal"
            placeholder={USUAL_REFUSAL}
            value={command.refusal ?? ''}
            onChange={(text) => editCommand('Change refusal', (draft) => setOptional(draft, 'refusal', text), 'typed')}
          />
        </Field>
      )}
      <ActionList
        label="Actions"
        sources={command.actions}
        onChange={(actions, typed) => editCommand('Edit actions', (draft) => (draft.actions = actions), typed)}
      />
    </Scope>
  );
}
