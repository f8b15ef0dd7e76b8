import type { ReactElement } from 'react';
import { classesById, type Definition, type Schema, type SchemaClass } from '../../../content/schema/model.ts';
import { effectOf, KIND_NOUNS, summaryOf, TYPE_RANGES } from '../../../content/schema/wording.ts';
import { counted } from '../../../core/names.ts';
import { selectedNodes } from '../../canvas/clipboard.ts';
import { SelectionPage } from '../../canvas/SelectionPage.tsx';
import { setOptional } from '../../store/editing.ts';
import { edit, useStudio } from '../../store/studio.ts';
import { OperationButton } from '../../ui/Button.tsx';
import { Checkbox, Field, TextInput } from '../../ui/fields.tsx';
import { InspectorPage } from '../../ui/InspectorPage.tsx';
import { Picker, PickerField } from '../../ui/Picker.tsx';
import { CommentField, NameField } from '../commonFields.tsx';
import { editClasses, editRow, rename } from './changes.ts';
import { parentChoices } from './linking.ts';
import { addChild, clipboard, compare, deleteSelection, MOVE_ROW } from './operations.ts';
import { isBaked, schemaOf, selectedClass, selectedDefinition } from './selected.ts';

export function SchemaInspector(): ReactElement | null {
  const schema = useStudio(schemaOf);
  const owner = useStudio(selectedClass);
  const definition = useStudio(selectedDefinition);
  const count = useStudio(() => selectedNodes().length);
  if (!schema) return null;
  if (owner && definition)
    return <DefinitionPage key={definition.id} schema={schema} owner={owner} definition={definition} />;
  if (owner) return <ClassPage key={owner.id} schema={schema} shown={owner} />;
  if (count > 0) return <SelectionPage count={count} operations={[clipboard.duplicate, deleteSelection]} />;
  return <SchemaPage schema={schema} />;
}

function SchemaPage({ schema }: { schema: Schema }): ReactElement {
  const bakes = useStudio(isBaked);
  const setBaking = (isOn: boolean): void =>
    edit('Change baking', (project) => (isOn ? (project.bakesClasses = true) : delete project.bakesClasses));
  return (
    <InspectorPage
      title={schema.name}
      detail={counted(schema.classes.length, 'class', 'classes')}
      place={{ document: schema.id }}
    >
      <NameField document={schema} label="Name of the schema" />
      <Field label="For the whole project">
        <Checkbox checked={bakes} onChange={setBaking}>
          The server bakes its classes
        </Checkbox>
        <p className="hint">
          Tick this if it calls RPClass.bakeAll(), as Stendhal does. Codes, bytes and the sandbox follow.
        </p>
      </Field>
      <div>
        <OperationButton operation={compare}>{compare.label}</OperationButton>
      </div>
    </InspectorPage>
  );
}

function ClassPage({ schema: { id: document, classes }, shown }: { schema: Schema; shown: SchemaClass }): ReactElement {
  const { id, name, parent = '', missingParent, comment, definitions } = shown;
  const setComment = (text: string): void =>
    editClasses(
      'Edit comment',
      (draft) => setOptional(draft.classes[classes.indexOf(shown)] ?? {}, 'comment', text),
      'typed',
    );
  return (
    <InspectorPage title={name} detail={summaryOf(definitions)} place={{ document, card: id }}>
      <div className="side-by-side">
        <Field label="Name">
          <TextInput label="Name of the class" mono value={name} onChange={(typed) => rename(id, undefined, typed)} />
        </Field>
        <Field label="Parent">
          <Picker placeholder="Find a class" choices={(query) => parentChoices(shown, query)}>
            <PickerField
              label="Parent"
              shown={classesById(classes).get(parent)?.name ?? missingParent ?? 'No parent'}
            />
          </Picker>
        </Field>
      </div>
      <CommentField value={comment} onChange={setComment} />
      <div className="inline">
        <OperationButton operation={addChild}>{addChild.label}</OperationButton>
        <OperationButton operation={deleteSelection}>{deleteSelection.label}</OperationButton>
      </div>
    </InspectorPage>
  );
}

function DefinitionPage({
  schema,
  owner,
  definition,
}: {
  schema: Schema;
  owner: SchemaClass;
  definition: Definition;
}): ReactElement {
  const { id, kind, name, type, comment } = definition;
  const setComment = (text: string): void =>
    editRow('Edit comment', owner.id, id, (draft) => setOptional(draft, 'comment', text), 'typed');
  return (
    <InspectorPage
      title={name}
      detail={`${KIND_NOUNS[kind]} of ${owner.name}`}
      place={{ document: schema.id, card: owner.id, row: id }}
    >
      <Field label="Name">
        <TextInput
          label={`Name of the ${KIND_NOUNS[kind]}`}
          mono
          value={name}
          onChange={(typed) => rename(owner.id, id, typed)}
        />
      </Field>
      <p className="hint">
        {type && `${type} holds ${TYPE_RANGES[type]}. `}
        {effectOf(definition)}
      </p>
      <CommentField value={comment} onChange={setComment} />
      <div className="inline">
        <OperationButton operation={deleteSelection}>{deleteSelection.label}</OperationButton>
        {MOVE_ROW.map((operation) => (
          <OperationButton key={operation.label} operation={operation} />
        ))}
      </div>
    </InspectorPage>
  );
}
