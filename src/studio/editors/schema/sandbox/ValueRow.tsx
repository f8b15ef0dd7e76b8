import { X } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import type { CodedDefinition } from '../../../../content/schema/engine/classes.ts';
import { checkValue } from '../../../../content/schema/engine/object.ts';
import { attempt, remarkOnValue } from '../../../../content/schema/sandbox/live.ts';
import type { Spot } from '../../../../content/schema/sandbox/model.ts';
import type { Names } from '../../../../content/schema/sandbox/names.ts';
import { audienceOf, isStored } from '../../../../content/schema/wording.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Checkbox, TextInput } from '../../../ui/fields.tsx';
import { RemarkText } from './Remarks.tsx';
import { editSandbox } from './state.ts';

const AUDIENCES = { everyone: undefined, 'the owner': 'owner only', 'the server': 'server only' };

export function Traits({ of, noun }: { of: CodedDefinition | undefined; noun?: string }): ReactElement {
  const flags = of?.flags ?? [];
  const text = [noun, AUDIENCES[audienceOf(flags)], !isStored(flags) && 'not stored'].filter(Boolean).join(' · ');
  return (
    <span className="hint truncate" title={text}>
      {text}
    </span>
  );
}

/** An attribute, or a key of a map. What is typed is checked at once, and put on Enter or on leaving. */
export function ValueRow({ spot, name, names }: { spot: Spot; name: string; names: Names }): ReactElement {
  const [draft, setDraft] = useState<string>();
  const remarkId = useId();
  const { object, within } = spot;
  const text = names.value(object, name)?.text;
  const definition = names.definition(spot, 'ATTRIBUTE', name);
  const shown = draft ?? text;
  const remark = shown === undefined ? undefined : remarkOnValue(spot, name, shown, names);
  const label = within?.part.kind === 'map' ? `${name} in ${names.of(within.part.of)}` : name;
  const isId = name === 'id' && within?.part.kind !== 'event';

  const put = (value: string): boolean => editSandbox(`Put ${name}`, (editor) => editor.put(object.id, name, value));
  const remove = (): boolean => editSandbox(`Remove ${name}`, (editor) => editor.remove(object.id, name));
  const finish = (): void => {
    if (draft !== undefined && (draft !== '' || text !== undefined)) put(draft);
    setDraft(undefined);
  };
  return (
    <div className="sandbox-row">
      <span className="mono truncate" title={name}>
        {name}
      </span>
      {definition?.type === 'FLAG' ? (
        <Checkbox checked={text !== undefined} onChange={(isSet) => (isSet ? put('') : remove())}>
          <span className="visually-hidden">{label}</span>
        </Checkbox>
      ) : (
        <TextInput
          mono
          label={label}
          value={shown ?? ''}
          placeholder={text === undefined ? 'not set' : 'empty'}
          readOnly={isId && within?.part.kind === 'slot'}
          aria-invalid={remark?.severity === 'error'}
          aria-describedby={remark && remarkId}
          onChange={setDraft}
          onBlur={finish}
          onKeyDown={({ key, ctrlKey, metaKey }) => {
            if (key === 'Escape' || ((ctrlKey || metaKey) && /^[zy]$/i.test(key))) setDraft(undefined);
            // A refused text stays, to be corrected.
            if (key === 'Enter' && !attempt(() => checkValue(names.classOf(spot), name, draft ?? ''))) finish();
          }}
        />
      )}
      <Traits of={definition} noun={names.classOf(spot) && definition?.type} />
      {text !== undefined && !isId && <IconButton icon={X} label={`Remove ${label}`} onClick={remove} />}
      <RemarkText remark={remark} id={remarkId} />
    </div>
  );
}
