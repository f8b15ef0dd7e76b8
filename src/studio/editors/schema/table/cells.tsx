import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef } from 'react';
import { changeKind } from '../../../../content/schema/edits.ts';
import type { Definition, SchemaClass } from '../../../../content/schema/model.ts';
import { ATTRIBUTE_TYPES, DEFINITION_KINDS, UNLIMITED } from '../../../../content/schema/table.ts';
import {
  type Audience,
  AUDIENCES,
  audienceOf,
  contentOf,
  flagsFor,
  isStored,
  KIND_NOUNS,
} from '../../../../content/schema/wording.ts';
import { ProblemMark, selectOn } from '../../../canvas/parts.tsx';
import type { Typed } from '../../../store/editing.ts';
import { goTo, useStudio } from '../../../store/studio.ts';
import { Button } from '../../../ui/Button.tsx';
import { DraftInput, Select, TextInput } from '../../../ui/fields.tsx';
import { addRow, editRow, rename } from '../changes.ts';
import type { InheritedRow, OwnRow } from './rows.ts';

type Change = (label: string, change: (draft: Definition) => unknown, typed?: Typed) => void;

const KINDS = DEFINITION_KINDS.map((kind) => [kind, KIND_NOUNS[kind]] as const);
const SEEN_BY = AUDIENCES.map((audience) => [audience, audience] as const);

export function OwnCells({
  owner,
  row: { definition, code, repeats },
  top,
  isSelected,
}: {
  owner: SchemaClass;
  row: OwnRow;
  top: number;
  isSelected: boolean;
}): ReactElement {
  const { id, kind, name, flags } = definition;
  const change: Change = (label, apply, typed) => editRow(label, owner.id, id, apply, typed);
  const setFlags = (audience: Audience, stored: boolean): void =>
    change('Change flags', (draft) => (draft.flags = flagsFor(audience, stored)));
  return (
    <div
      role="row"
      className={`grid-row ${isSelected ? 'selected' : ''}`}
      style={{ top }}
      {...selectOn({ card: owner.id, row: id })}
    >
      <span role="cell" className="mono muted">
        {code} <ProblemMark card={owner.id} row={id} />
      </span>
      <span role="cell">
        <Select
          label={`Kind of ${name}`}
          value={kind}
          options={KINDS}
          onChange={(chosen) => change('Change kind', (draft) => changeKind(draft, chosen))}
        />
      </span>
      <span role="cell">
        <NameCell owner={owner} definition={definition} />
      </span>
      <span role="cell">
        <ContentCell definition={definition} change={change} />
      </span>
      {kind === 'STATIC' ? (
        <StaticFlags />
      ) : (
        <>
          <span role="cell">
            <Select
              label={`Who sees ${name}`}
              value={audienceOf(flags)}
              options={SEEN_BY}
              onChange={(audience) => setFlags(audience, isStored(flags))}
            />
          </span>
          <span role="cell">
            <input
              type="checkbox"
              aria-label={`Store ${name}`}
              checked={isStored(flags)}
              onChange={({ target }) => setFlags(audienceOf(flags), target.checked)}
            />
          </span>
        </>
      )}
      <span role="cell" className="muted">
        <span className="truncate">{repeats !== undefined && `repeats ${repeats}`}</span>
      </span>
    </div>
  );
}

/** Whatever its flags, a static goes to every client with its class. */
function StaticFlags(): ReactElement {
  return (
    <>
      <span role="cell" className="muted">
        <span>everyone</span>
      </span>
      <span role="cell" />
    </>
  );
}

function NameCell({ owner, definition }: { owner: SchemaClass; definition: Definition }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [card, row] = [owner.id, definition.id];
  const isWanted = useStudio(({ spotlight }) => spotlight?.row === row && spotlight.caret !== undefined);
  useLayoutEffect(() => {
    if (!isWanted) return;
    input.current?.focus();
    input.current?.select();
    useStudio.setState({ spotlight: { card, row } });
  }, [isWanted, card, row]);

  const moveOn = ({ key, altKey, ctrlKey, nativeEvent }: KeyboardEvent): void => {
    if (altKey || ctrlKey || key !== 'Enter') return;
    nativeEvent.preventDefault();
    const next = owner.definitions[owner.definitions.indexOf(definition) + 1];
    if (next) goTo({ card, row: next.id }, 'end');
    else addRow(card, definition.kind);
  };
  return (
    <TextInput
      label="Name"
      mono
      ref={input}
      value={definition.name}
      onChange={(name) => rename(card, row, name)}
      onKeyDown={moveOn}
    />
  );
}

function ContentCell({ definition, change }: { definition: Definition; change: Change }): ReactElement | null {
  const { kind, name, type = 'NOTYPE', capacity = UNLIMITED, value = '' } = definition;
  const acceptCapacity = (text: string): boolean => {
    const typed = text.trim() === '' ? UNLIMITED : Number(text);
    const isValid = /^\s*(-?\d+)?\s*$/.test(text) && typed === (typed | 0);
    if (isValid) change('Edit capacity', (draft) => (draft.capacity = typed | 0), 'typed');
    return isValid;
  };
  switch (kind) {
    case 'ATTRIBUTE':
      return (
        <Select
          label={`Type of ${name}`}
          value={type}
          options={ATTRIBUTE_TYPES.filter((each) => each !== 'NOTYPE' || each === type).map(
            (each) => [each, each] as const,
          )}
          onChange={(chosen) => change('Change type', (draft) => (draft.type = chosen))}
        />
      );
    case 'RPSLOT':
      return (
        <DraftInput
          label={`Capacity of ${name}`}
          placeholder="any number"
          value={capacity === UNLIMITED ? '' : String(capacity)}
          accept={acceptCapacity}
        />
      );
    case 'STATIC':
      return (
        <TextInput
          label={`Value of ${name}`}
          placeholder="its text"
          value={value}
          onChange={(text) => change('Edit value', (draft) => (draft.value = text), 'typed')}
        />
      );
    default:
      return null;
  }
}

export function InheritedCells({
  row: { definition, code, origin },
  top,
}: {
  row: InheritedRow;
  top: number;
}): ReactElement {
  const { id, kind, name, flags } = definition;
  const texts = [KIND_NOUNS[kind], name, contentOf(definition)];
  const effects = kind === 'STATIC' ? ['everyone', ''] : [audienceOf(flags), isStored(flags) ? 'yes' : 'no'];
  return (
    <div role="row" className="grid-row inherited" style={{ top }}>
      <span role="cell" className="mono">
        {code}
      </span>
      {[...texts, ...effects].map((text, index) => (
        <span role="cell" key={index}>
          <span className={`truncate ${index === 1 ? 'mono' : ''}`} title={text}>
            {text}
          </span>
        </span>
      ))}
      <span role="cell">
        {origin ? (
          <Button look="link" title={`Edit it in ${origin.name}`} onClick={() => goTo({ card: origin.id, row: id })}>
            <span className="truncate">{origin.name}</span>
          </Button>
        ) : (
          <span>built in</span>
        )}
      </span>
    </div>
  );
}
