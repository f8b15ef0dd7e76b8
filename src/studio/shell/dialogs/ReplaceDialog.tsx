import './across.css';
import { type ReactElement, useMemo, useState } from 'react';
import { counted } from '../../../core/names.ts';
import { findText, type Search } from '../../../core/text-search.ts';
import { describePlace } from '../../../project/check.ts';
import { findMatches, type Match, withReplacements } from '../../../project/replace.ts';
import { symbolsOf } from '../../../project/symbols.ts';
import { takeSnapshot } from '../../storage/safekeeping.ts';
import { closeDialog, openDialog } from '../../store/dialogs.ts';
import { notifyOfLoss } from '../../store/notices.ts';
import { commit, useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Checkbox, TextInput } from '../../ui/fields.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { leaveFor } from './SymbolPage.tsx';

/** Characters shown on each side of a match. */
const CONTEXT = 60;

/** Going to a match closes the dialog, which then opens again as it was. */
let last: Search & { replacement: string } = { text: '', replacement: '' };

export function ReplaceDialog(): ReactElement {
  const project = useStudio((studio) => studio.project);
  const [form, setForm] = useState(last);
  const [unticked, setUnticked] = useState<ReadonlySet<string>>(new Set());
  const { text, replacement, matchCase = false, wholeWord = false } = form;
  const matches = useMemo(() => findMatches(project, form, form.replacement), [project, form]);
  const names = useMemo(() => {
    const find = findText(form);
    return symbolsOf(project).filter(({ name }) => find(name).length > 0);
  }, [project, form]);
  const offered = matches.filter(({ refusal }) => refusal === undefined);
  const ticked = offered.filter(({ key }) => !unticked.has(key));

  const change = (changed: Partial<typeof form>): void => {
    last = { ...form, ...changed };
    setForm(last);
    if (changed.text !== undefined) setUnticked(new Set());
  };
  const tick = (key: string, isTicked: boolean): void =>
    setUnticked(new Set(isTicked ? [...unticked].filter((other) => other !== key) : [...unticked, key]));
  const tally = counted(ticked.length, 'match', 'matches');
  const replace = (): void => {
    const next = withReplacements(project, ticked, replacement);
    closeDialog();
    takeSnapshot('Before a replace');
    commit(`Replace “${text}”`, next);
    if (next !== project) notifyOfLoss(`Replaced ${tally}.`);
  };
  const footer = (
    <>
      <span className="grow muted" role="status">
        {text !== '' && counted(matches.length, 'match', 'matches')}
        {matches.length > 0 && ` in ${counted(new Set(matches.map(({ place }) => place.document)).size, 'document')}`}
      </span>
      {names.length > 0 && (
        <Button look="link" onClick={() => openDialog({ type: 'names', query: text })}>
          Also in {counted(names.length, 'name')}: rename…
        </Button>
      )}
      <Button look="primary" disabled={ticked.length === 0} onClick={replace}>
        Replace {tally}
      </Button>
    </>
  );

  return (
    <Dialog title="Search and replace" size="large" footer={footer}>
      <div className="inline">
        <TextInput label="Find" placeholder="Find" value={text} onChange={(next) => change({ text: next })} />
        <TextInput
          label="Replace with"
          placeholder="Replace with"
          value={replacement}
          onChange={(next) => change({ replacement: next })}
        />
      </div>
      <div className="replace-options">
        <Checkbox checked={matchCase} onChange={(checked) => change({ matchCase: checked })}>
          Match case
        </Checkbox>
        <Checkbox checked={wholeWord} onChange={(checked) => change({ wholeWord: checked })}>
          Whole word
        </Checkbox>
        <span className="grow" />
        <Button
          look="link"
          disabled={offered.length === 0}
          onClick={() => setUnticked(new Set(ticked.length > 0 ? matches.map(({ key }) => key) : []))}
        >
          {ticked.length > 0 ? 'Untick all' : 'Tick all'}
        </Button>
      </div>
      <div className="boxed grow">
        {matches.length === 0 ? (
          <p className="muted across-empty">
            {text !== '' && 'Nothing matches. '}
            This looks through lines, options, replies, triggers, messages, notes, comments and hook values. Names,
            quest states and code stay as they are.
          </p>
        ) : (
          <VirtualList label="Matches" items={matches} rowHeight={66}>
            {(match, index) => {
              const where = describePlace(project, match.place);
              const isTicked = match.refusal === undefined && !unticked.has(match.key);
              return (
                <div className="across-row">
                  <input
                    type="checkbox"
                    aria-label={`Match ${index + 1}, in ${where}`}
                    checked={isTicked}
                    disabled={match.refusal !== undefined}
                    onChange={({ target }) => tick(match.key, target.checked)}
                  />
                  <div className="across-text">
                    <Button look="link" onClick={() => leaveFor(match.place)}>
                      {where}
                    </Button>
                    <Excerpt match={match} middle={isTicked ? <del>{found(match)}</del> : <b>{found(match)}</b>} />
                    {isTicked && <Excerpt match={match} middle={replacement && <ins>{replacement}</ins>} />}
                    {!isTicked && <span className="muted">{match.refusal ?? 'Stays as it is.'}</span>}
                  </div>
                </div>
              );
            }}
          </VirtualList>
        )}
      </div>
    </Dialog>
  );
}

const found = ({ text, start, end }: Match): string => text.slice(start, end);

function Excerpt({
  match: { text, start, end },
  middle,
}: {
  match: Match;
  middle: ReactElement | string;
}): ReactElement {
  const [before, after] = [Array.from(text.slice(0, start)), Array.from(text.slice(end))];
  return (
    <bdi>
      {before.length > CONTEXT && '…'}
      {before.slice(-CONTEXT).join('')}
      {middle}
      {after.slice(0, CONTEXT).join('')}
      {after.length > CONTEXT && '…'}
    </bdi>
  );
}
