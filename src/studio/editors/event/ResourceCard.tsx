import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Resource } from '../../../content/event/model.ts';
import { eventsOf } from '../../../content/event/play/game-events.ts';
import { setOptional } from '../../store/editing.ts';
import { useStudio } from '../../store/studio.ts';
import { Field, TextArea, TextInput } from '../../ui/fields.tsx';
import { type Choice, Picker, PickerField } from '../../ui/Picker.tsx';
import { declareFor } from './changes.ts';
import { declaredChoices } from './eventChoices.ts';
import { PartCard, PartName } from './PartCard.tsx';
import { partEditor } from './selected.ts';

export function ResourceCard({ resource }: { resource: Resource }): ReactElement {
  const { id, name, path, event, sample = '' } = resource;
  const change = partEditor('resources', id);
  const receiver = useStudio(
    ({ project }) =>
      eventsOf(project)
        .find((each) => each.name === event)
        ?.fields.find(({ type }) => type === 'text')?.name,
  );
  const choices = (query: string): Choice[] => [
    ...declaredChoices(query, (chosen) => change('Choose the event', (draft) => (draft.event = chosen))),
    { group: 'New', label: 'Declare an event for it', icon: Plus, pick: () => declareFor(id) },
  ];
  const title = (
    <>
      <strong>{name}</strong>
      <span className="muted mono">{path}</span>
      {event && <span className="chip action">then post {event}</span>}
    </>
  );
  return (
    <PartCard list="resources" part={resource} label={`Resource ${name}`} title={title}>
      <div className="side-by-side">
        <PartName list="resources" part={resource} />
        <Field label="Text file on the server">
          <TextInput
            label="Path"
            mono
            placeholder="data/news.txt"
            value={path}
            onChange={(text) => change('Edit the path', (draft) => (draft.path = text), 'typed')}
          />
        </Field>
        <Field label="Posts when loaded">
          <Picker placeholder="Search the events" choices={choices}>
            <PickerField label="Event" shown={event || 'Choose an event'} />
          </Picker>
        </Field>
      </div>
      <Field label="Sample, which stands for the file in the playtest">
        <TextArea
          label="Sample"
          value={sample}
          onChange={(text) => change('Edit the sample', (draft) => setOptional(draft, 'sample', text), 'typed')}
        />
      </Field>
      <p className="hint">
        An action loads it, off the main thread.{' '}
        {receiver
          ? `Handlers of ${event} read its text as $${receiver}.`
          : 'Its text goes to the event’s first text field, if it has one.'}
      </p>
    </PartCard>
  );
}
