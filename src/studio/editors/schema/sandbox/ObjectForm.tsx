import { LogOut, Plus, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { remarkOnObject, remarkOnPart } from '../../../../content/schema/sandbox/live.ts';
import { type Part, PART_KINDS, type Spot } from '../../../../content/schema/sandbox/model.ts';
import type { Names } from '../../../../content/schema/sandbox/names.ts';
import { BUILT_INS } from '../../../../content/schema/table.ts';
import { notifyOfLoss } from '../../../store/notices.ts';
import { Button, IconButton, OperationButton } from '../../../ui/Button.tsx';
import { Checkbox, TextInput } from '../../../ui/fields.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { describeRoom, memberChoices, slotChoices } from './choices.ts';
import { deleteObject, takeOut } from './operations.ts';
import { RemarkText } from './Remarks.tsx';
import { editSandbox } from './state.ts';
import { Traits, ValueRow } from './ValueRow.tsx';

/** A class with more attributes than this shows only those that are set. */
const MOST_UNSET = 16;

function valueNames(spot: Spot, names: Names): string[] {
  const declared = names
    .offered(spot, 'ATTRIBUTE')
    .filter(({ name, type }) => type !== 'MAP' && !BUILT_INS.some((each) => each.name === name))
    .map(({ name }) => name);
  const held = spot.object.values.map(({ of }) => names.of(of));
  return [
    ...new Set([...held.filter((name) => name === 'id'), ...(declared.length > MOST_UNSET ? [] : declared), ...held]),
  ];
}

export function ObjectForm({ spot, names }: { spot: Spot; names: Names }): ReactElement {
  const { object, within } = spot;
  const isEvent = within?.part.kind === 'event';
  const mark = (which: 'isHidden' | 'isStorable', text: string): ReactElement => (
    <Checkbox
      checked={object[which] === true}
      onChange={(isSet) => editSandbox('Mark an object', (editor) => editor.mark(object.id, which, isSet))}
    >
      {text}
    </Checkbox>
  );
  return (
    <section className="sandbox-form" aria-label="Chosen object">
      <div className="pane-header">
        <h3 className="grow truncate">{names.title(spot)}</h3>
        <Picker
          placeholder={names.classOf(spot) ? 'Attribute, map, slot, event or link' : 'Type any name'}
          choices={(query) => memberChoices(spot, query)}
        >
          <Button icon={Plus} look="quiet">
            Add…
          </Button>
        </Picker>
        {!isEvent && (
          <Picker placeholder="Which slot?" choices={(query) => slotChoices(spot, query)}>
            <Button look="quiet">Put in slot…</Button>
          </Picker>
        )}
        {within && !isEvent && <IconButton icon={LogOut} label="Take out" onClick={() => takeOut(object.id)} />}
        <OperationButton operation={deleteObject} />
      </div>
      <div className="sandbox-rows">
        <RemarkText remark={remarkOnObject(spot, names)} />
        {valueNames(spot, names).map((name) => (
          <ValueRow key={name} spot={spot} name={name} names={names} />
        ))}
        {object.parts.map((part, index) => (
          <PartRows key={index} owner={spot} part={part} names={names} />
        ))}
        {!isEvent && (
          <div className="sandbox-marks">
            {mark('isHidden', 'Hidden from players in a slot')}
            {mark('isStorable', 'Marked storable')}
          </div>
        )}
      </div>
    </section>
  );
}

function PartRows({ owner, part, names }: { owner: Spot; part: Part; names: Names }): ReactElement {
  const { kind, objects } = part;
  const name = names.of(part.of);
  const definition = names.definition(owner, PART_KINDS[kind], name);
  const inner = objects[0] && { object: objects[0], within: { part, owner } };
  const summaries = {
    slot: `holds ${definition ? describeRoom(objects.length, definition.capacity) : objects.length}`,
    link: inner && `to ${names.title(inner)}`,
    event: 'until the turn ends',
    map: '',
  };
  const remove = (): void => {
    editSandbox(`Remove ${name}`, (editor) => editor.removePart(owner.object.id, owner.object.parts.indexOf(part)));
    if (kind === 'map') notifyOfLoss(`Removed ${name}. No viewer is told, as the engine cannot remove a whole map.`);
  };
  return (
    <>
      <div className="sandbox-row">
        <span className="mono truncate" title={name}>
          {name}
        </span>
        {kind === 'map' && inner ? (
          <NewKey body={inner} map={name} names={names} />
        ) : (
          <span className="sandbox-summary muted truncate">{summaries[kind]}</span>
        )}
        <Traits of={definition} noun={kind} />
        <IconButton icon={X} label={`Remove ${kind} ${name}`} onClick={remove} />
        <RemarkText remark={remarkOnPart(owner, part, names)} />
      </div>
      {kind === 'map' && inner && (
        <div className="sandbox-keys">
          {inner.object.values.map(({ of }) => (
            <ValueRow key={of.name} spot={inner} name={of.name} names={names} />
          ))}
        </div>
      )}
    </>
  );
}

function NewKey({ body, map, names }: { body: Spot; map: string; names: Names }): ReactElement {
  const [key, setKey] = useState('');
  const add = (): void => {
    const text = names.value(body.object, key)?.text ?? '';
    if (key !== '' && editSandbox(`Put ${key}`, (editor) => editor.put(body.object.id, key, text))) setKey('');
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
    >
      <TextInput mono label={`New key in ${map}`} placeholder="new key" value={key} onChange={setKey} onBlur={add} />
    </form>
  );
}
