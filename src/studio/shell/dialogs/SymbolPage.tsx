import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Place } from '../../../core/diagnostics.ts';
import { capitalised, counted } from '../../../core/names.ts';
import { describePlace } from '../../../project/check.ts';
import { slotValues } from '../../../project/quest-values.ts';
import { renameRefusal } from '../../../project/rename.ts';
import {
  codeNaming,
  declarationOf,
  isItemId,
  listingOf,
  type Named,
  ownName,
  SORT_WORDS,
  underName,
  usesOf,
} from '../../../project/symbols.ts';
import { describeUse } from '../../../project/use-wording.ts';
import { findVariable } from '../../../world/world.ts';
import { closeDialog, openDialog } from '../../store/dialogs.ts';
import { renameEverywhere, typedName } from '../../store/renaming.ts';
import { goTo, useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { TextInput } from '../../ui/fields.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { ServerMark } from '../../world/ServerMark.tsx';

export function labelOf({ sort, name }: Named): string {
  if (sort === 'variable') return `$${name}`;
  return sort === 'item' && isItemId(name) ? `item ${name}` : name;
}

/** Closes the dialog for a place. One outside all documents is a variable's formula. */
export function leaveFor(place: Place): void {
  if (place.document === undefined) return openDialog({ type: 'variables' });
  flushSync(closeDialog);
  goTo(place);
}

interface SymbolProps {
  symbol: Named;
  onRenamed: (symbol: Named) => void;
}

export function SymbolPage({ symbol, onRenamed }: SymbolProps): ReactElement {
  const project = useStudio((studio) => studio.project);
  const uses = usesOf(project, symbol);
  const code = codeNaming(project, symbol);
  const home = declarationOf(project, symbol)?.place;
  const id = symbol.sort === 'item' ? listingOf(project, symbol)?.id : undefined;
  const values = symbol.sort === 'quest' ? slotValues(uses) : undefined;
  return (
    <section className="names-column" aria-label="The chosen name">
      <div className="inline">
        <h3 className="grow truncate">
          {capitalised(SORT_WORDS[symbol.sort].noun)} <bdi>{labelOf(symbol)}</bdi>{' '}
          {id !== undefined && <span className="muted">id {id}</span>}
        </h3>
        {home?.document !== undefined && (
          <Button look="link" onClick={() => leaveFor(home)}>
            Go to {describePlace(project, home)}
          </Button>
        )}
      </div>
      <RenameForm symbol={symbol} onRenamed={onRenamed} />
      {(symbol.sort === 'quest' ||
        findVariable(project, symbol.sort === 'variable' ? symbol.name : '')?.initial !== undefined) && (
        <ServerMark sort={symbol.sort === 'quest' ? 'quest' : 'variable'} name={symbol.name}>
          The server sets it too, so it may hold anything
        </ServerMark>
      )}
      {values && (
        <dl className="slot-values">
          <Values label="Set to" values={values.set} />
          <Values label="Tested for" values={values.tested} />
        </dl>
      )}
      <p className="muted">
        {counted(uses.length, 'use')}
        {code.length > 0 && `, and ${counted(code.length, 'piece')} of server code that a rename leaves alone`}
      </p>
      <div className="boxed grow">
        <VirtualList label="Uses" items={[...uses, ...code]} rowHeight={46}>
          {(use) => {
            const { verb, text, where } = describeUse(project, use);
            return (
              <button type="button" className="across-row" onClick={() => leaveFor(use.place)}>
                <span className={`use-verb ${verb}`}>{verb}</span>{' '}
                <span className="across-text">
                  <bdi>{text}</bdi> <span className="muted">{where}</span>
                </span>
              </button>
            );
          }}
        </VirtualList>
      </div>
    </section>
  );
}

function RenameForm({ symbol, onRenamed }: SymbolProps): ReactElement {
  const project = useStudio((studio) => studio.project);
  const [typed, setTyped] = useState<{ text: string; symbol: Named }>();
  const old = ownName(project, symbol);
  const text = typed?.symbol === symbol ? typed.text : old;
  const name = typedName(symbol, text);
  const refusal = name === old ? undefined : renameRefusal(project, symbol, name);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (renameEverywhere(symbol, name)) onRenamed(underName(project, symbol, name));
    setTyped(undefined);
  };
  return (
    <form onSubmit={submit}>
      <div className="inline">
        <TextInput
          label="New name"
          value={text}
          aria-invalid={refusal !== undefined}
          onChange={(next) => setTyped({ text: next, symbol })}
        />
        <Button type="submit" look="primary" disabled={name === old || refusal !== undefined}>
          Rename
        </Button>
      </div>
      <p className="across-refusal" role="status">
        {refusal}
      </p>
    </form>
  );
}

function Values({ label, values }: { label: string; values: string[] }): ReactElement {
  return (
    <>
      <dt className="muted">{label}</dt>
      <dd>
        {values.length === 0 && 'nothing in this project'}
        {values.map((value) => (
          <span key={value} className="chip">
            {value}
          </span>
        ))}
      </dd>
    </>
  );
}
