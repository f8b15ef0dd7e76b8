import { Plus, Send, Zap } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { type DeclaredEvent, type EventSheet, type Handler, partsOf } from '../../../content/event/model.ts';
import { eventsOf } from '../../../content/event/play/game-events.ts';
import { counted } from '../../../core/names.ts';
import type { Local } from '../../../world/locals.ts';
import { tryEvent } from '../../playtest/choices.ts';
import { setOptional } from '../../store/editing.ts';
import { goTo, useStudio } from '../../store/studio.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Field } from '../../ui/fields.tsx';
import { Picker, PickerField } from '../../ui/Picker.tsx';
import { ActionList } from '../../world/ActionList.tsx';
import { ActionChips, ConditionChip } from '../../world/chips.tsx';
import { ConditionField } from '../../world/ConditionField.tsx';
import { Scope } from '../../world/scope.ts';
import { addPart } from './changes.ts';
import { declaredChoices, gameChoices } from './eventChoices.ts';
import { FieldChips, HandedFields } from './HandedFields.tsx';
import { PartCard, PartName } from './PartCard.tsx';
import { partEditor } from './selected.ts';

/** Each event, then its handlers. The list is flat, so that a handler keeps the focus when it moves to another. */
export function EventCards({ sheet: { events, handlers } }: { sheet: EventSheet }): ReactElement[] {
  const project = useStudio((studio) => studio.project);
  const known = eventsOf(project);
  const handlersOf = (name: string): ReactElement[] =>
    handlers
      .filter(({ event }) => event === name)
      .map((handler, index) => (
        <HandlerCard
          key={handler.id}
          handler={handler}
          number={index + 1}
          locals={known.find((event) => event.name === name)?.fields}
        />
      ));
  const others = new Set(
    handlers.map(({ event }) => event).filter((name) => !events.some((event) => event.name === name)),
  );
  return [
    ...events.flatMap((event) => [
      <EventCard key={event.id} event={event} />,
      ...(events.find(({ name }) => name === event.name) === event ? handlersOf(event.name) : []),
    ]),
    ...[...others].flatMap((name) => [<OtherEvent key={`event ${name}`} name={name} />, ...handlersOf(name)]),
  ];
}

function EventButtons({ name }: { name: string }): ReactElement {
  return (
    <>
      <IconButton icon={Plus} label={`Add a handler of ${name}`} onClick={() => addPart('handlers', name)} />
      <IconButton icon={Send} label={`Post ${name}`} onClick={() => tryEvent(name)} />
    </>
  );
}

function EventCard({ event }: { event: DeclaredEvent }): ReactElement {
  const elsewhere = useStudio(
    ({ project, openId }) =>
      partsOf(project, 'handlers').filter((handler) => handler.event === event.name && handler.sheet !== openId).length,
  );
  const title = (
    <>
      <strong>{event.name}</strong>
      <FieldChips fields={event.fields} />
      {elsewhere > 0 && <span className="hint">{counted(elsewhere, 'handler')} in other sheets</span>}
    </>
  );
  return (
    <PartCard
      list="events"
      part={event}
      label={`Event ${event.name}`}
      title={title}
      buttons={<EventButtons name={event.name} />}
    >
      <PartName list="events" part={event} />
      <HandedFields owner={event} />
    </PartCard>
  );
}

/** Heads the handlers of an event that this sheet does not declare. */
function OtherEvent({ name }: { name: string }): ReactElement {
  const project = useStudio((studio) => studio.project);
  const declared = partsOf(project, 'events').find((event) => event.name === name);
  const fields = eventsOf(project).find((event) => event.name === name)?.fields;
  return (
    <div className="part events borrowed">
      <div className="part-header">
        <div className="part-title grow">
          <Zap aria-hidden />
          <strong>{name || 'No event yet'}</strong>
          <FieldChips fields={fields ?? []} />
          {declared ? (
            <Button look="link" onClick={() => goTo({ document: declared.sheet, card: declared.id })}>
              from {project.documents[declared.sheet]?.name}
            </Button>
          ) : (
            name && <span className="hint">{fields ? 'the game’s own' : 'not declared'}</span>
          )}
        </div>
        {fields && <EventButtons name={name} />}
      </div>
    </div>
  );
}

function HandlerCard({
  handler,
  number,
  locals,
}: {
  handler: Handler;
  number: number;
  locals?: Local[];
}): ReactElement {
  const { id, event, condition = '', actions } = handler;
  const change = partEditor('handlers', id);
  const scope = useMemo(() => ({ engine: 'aristotle' as const, locals }), [locals]);
  const choose = (name: string): void => {
    change('Choose the event', (draft) => (draft.event = name));
    goTo({ card: id });
  };
  const title = (
    <>
      <ConditionChip source={condition} />
      <ActionChips sources={actions} />
      {actions.length === 0 && <span className="muted">Does nothing yet</span>}
    </>
  );
  return (
    <PartCard list="handlers" part={handler} label={`Handler ${number} of ${event || 'no event'}`} title={title}>
      <Scope value={scope}>
        <div className="form-columns">
          <div className="part-form-column">
            <Field label="When this is posted">
              <Picker
                placeholder="Search the events"
                choices={(query) => [...declaredChoices(query, choose), ...gameChoices(query, choose)]}
              >
                <PickerField label="Event" shown={event || 'Choose an event'} />
              </Picker>
            </Field>
            <ConditionField
              label="Only if"
              source={condition}
              onChange={(source, typed) =>
                change('Edit the condition', (draft) => setOptional(draft, 'condition', source), typed)
              }
            />
          </div>
          <ActionList
            label="Actions"
            sources={actions}
            onChange={(sources, typed) => change('Edit the actions', (draft) => (draft.actions = sources), typed)}
          />
        </div>
      </Scope>
    </PartCard>
  );
}
