import type { ReactElement } from 'react';
import type { KeptJava } from '../../../content/command/model.ts';
import { Button } from '../../ui/Button.tsx';
import { Field, TextArea } from '../../ui/fields.tsx';
import { ClassCodeFields } from '../commonFields.tsx';
import { editCommand } from './selected.ts';

export function KeptJavaFields({ java }: { java: KeptJava }): ReactElement {
  const change = (keys: Partial<KeptJava>): void =>
    editCommand('Edit Java', (draft) => (draft.java = { ...java, ...keys }), 'typed');
  return (
    <>
      <p className="hint">This code is exported as it stands. The playtest checks the rights, but cannot run it.</p>
      <Field label={`run${java.parameters ?? '(Player player, String[] args)'}`}>
        <TextArea
          label="Body of run"
          className="input mono"
          spellCheck={false}
          value={java.body}
          onChange={(body) => change({ body })}
        />
      </Field>
      {java.neighbours !== undefined && (
        <Field label="Other classes of its file">
          <TextArea
            label="Other classes"
            className="input mono"
            spellCheck={false}
            value={java.neighbours}
            onChange={(neighbours) => change({ neighbours })}
          />
        </Field>
      )}
      <ClassCodeFields summary="Imports and other members" code={java} onChange={change} />
      <div>
        <Button look="danger" onClick={() => editCommand('Remove the Java', (draft) => delete draft.java)}>
          Remove the Java and use the form
        </Button>
      </div>
    </>
  );
}
