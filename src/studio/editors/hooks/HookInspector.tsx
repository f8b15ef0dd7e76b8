import type { ReactElement } from 'react';
import { injectedJava } from '../../../content/hooks/injected.ts';
import { showAsJava, typeContextOf } from '../../../content/hooks/java-types.ts';
import { type Entry, valueOf } from '../../../content/hooks/outline-types.ts';
import { SECTIONS, type TagRule } from '../../../content/hooks/sections.ts';
import { parseMethodType } from '../../../source/class-file/descriptor.ts';
import { useStudio } from '../../store/studio.ts';
import { OperationButton } from '../../ui/Button.tsx';
import { Field, Select } from '../../ui/fields.tsx';
import { capitalised } from '../../../core/names.ts';
import { InspectorPage } from '../../ui/InspectorPage.tsx';
import { NameField } from '../commonFields.tsx';
import { setTag } from './changes.ts';
import { deleteRow, duplicateRow } from './operations.ts';
import { entryIn, hookFileOf, type Reading, useHooks } from './state.ts';
import { TagInput } from './TagInput.tsx';
import { useEntryProblems } from './useEntryProblems.ts';

export function HookInspector(): ReactElement | null {
  const reading = useHooks((hooks) => hooks.reading);
  const entry = useStudio(({ selection }) => entryIn(reading?.outline, selection));
  if (!reading) return null;
  return entry ? <EntryPage key={`${entry.section} ${entry.index}`} entry={entry} reading={reading} /> : <FilePage />;
}

function FilePage(): ReactElement | null {
  const document = useStudio(hookFileOf);
  if (!document) return null;
  return (
    <InspectorPage title={document.name} detail="hook file">
      <NameField document={document} label="Name" />
      <p className="hint">Select a row, or put the cursor in an entry, to see its tags and the Java that it injects.</p>
    </InspectorPage>
  );
}

function EntryPage({ entry, reading }: { entry: Entry; reading: Reading }): ReactElement {
  const { document, outline } = reading;
  const { noun, tags } = SECTIONS[entry.section];
  const { isFaulty } = useEntryProblems(reading, entry);
  const mapped = tags.find(({ type }) => type === 'indexes');
  return (
    <InspectorPage
      title={capitalised(noun)}
      detail={`line ${entry.line}`}
      place={{ document: document.id, card: entry.section, row: String(entry.index) }}
    >
      <Field label="What gets injected">
        <pre className="injected mono">{injectedJava(entry, outline, document)}</pre>
      </Field>
      {mapped && !reading.fault && <ArgumentMap entry={entry} rule={mapped} reading={reading} />}
      <div className="tag-fields">
        {tags.map((rule) => (
          <div key={rule.name} data-type={rule.type} title={`<${rule.name}> ${rule.help}`}>
            <Field label={rule.label}>
              <TagInput entry={entry} rule={rule} reading={reading} isFaulty={isFaulty(rule.name)} />
            </Field>
          </div>
        ))}
      </div>
      <div className="inline">
        <OperationButton operation={duplicateRow}>Duplicate</OperationButton>
        <OperationButton operation={deleteRow}>Delete</OperationButton>
      </div>
    </InspectorPage>
  );
}

/** For each argument of the called method, which of the client method's it gets. */
function ArgumentMap({
  entry,
  rule,
  reading: { document, outline },
}: {
  entry: Entry;
  rule: TagRule;
  reading: Reading;
}): ReactElement | null {
  const typesIn = (tag: string): string[] => {
    const descriptors = parseMethodType(valueOf(entry, tag) ?? '')?.parameters ?? [];
    return descriptors.map((descriptor) =>
      showAsJava(descriptor, 'type', typeContextOf(document, outline, entry.section, tag)),
    );
  };
  const [wanted, given] = [typesIn('calldesc'), typesIn('desc')];
  if (wanted.length === 0) return null;
  const passed = (valueOf(entry, rule.name) ?? '').split(',').filter(Boolean);
  const options = given.map((type, index) => [`${index}`, `argument ${index}: ${type}`] as const);
  // The list has no gaps, so the arguments before the picked one take the first of their own type.
  const pick = (position: number, index: string): void => {
    const filled = wanted.map((type, at) =>
      at === position ? index : (passed[at] ?? `${Math.max(0, given.indexOf(type))}`),
    );
    setTag(entry, rule, filled.slice(0, Math.max(position + 1, passed.length)).join(','));
  };
  return (
    <Field label="What the called method gets">
      {wanted.map((type, position) => {
        const index = passed[position] ?? '';
        const isKnown = options.some(([key]) => key === index);
        return (
          <div key={position} className="argument-row">
            <span className="mono truncate">{type}</span>
            <Select<string>
              label={`Argument ${position} of the called method`}
              value={index}
              options={isKnown ? options : [[index, index ? `${index}: no such argument` : 'Choose'], ...options]}
              onChange={(picked) => pick(position, picked)}
            />
          </div>
        );
      })}
    </Field>
  );
}
