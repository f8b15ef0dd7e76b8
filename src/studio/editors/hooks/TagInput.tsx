import { type ReactElement, useId, useState } from 'react';
import { readAsJava, showAsJava, typeContextOf } from '../../../content/hooks/java-types.ts';
import { type Entry, valueOf } from '../../../content/hooks/outline-types.ts';
import type { TagRule } from '../../../content/hooks/sections.ts';
import { notify } from '../../store/notices.ts';
import { DraftInput } from '../../ui/fields.tsx';
import { setTag } from './changes.ts';
import { offersFor } from './offers.ts';
import type { Reading } from './state.ts';

const EXAMPLES = { type: 'int[] or Player', arguments: '(int, String)', signature: '(int, String) void' };
const MOST_OFFERS = 500;

const isJavaType = (type: TagRule['type']): type is keyof typeof EXAMPLES => type in EXAMPLES;

/** A tag's value as the tables show it: types as Java, and everything else as written. */
export function shownValue(
  entry: Entry,
  rule: TagRule,
  { document, outline }: Reading,
  stored = valueOf(entry, rule.name) ?? '',
): string {
  return isJavaType(rule.type) && stored
    ? showAsJava(stored, rule.type, typeContextOf(document, outline, entry.section, rule.name))
    : stored;
}

/** Edits one tag of an entry, in a table or in the inspector. */
export function TagInput({
  entry,
  rule,
  reading,
  isFaulty,
}: {
  entry: Entry;
  rule: TagRule;
  reading: Reading;
  isFaulty: boolean;
}): ReactElement {
  const { name, label, type } = rule;
  const [hasFocus, setFocus] = useState(false);
  const listId = useId();
  const stored = valueOf(entry, name);
  const isBroken = reading.fault !== undefined;

  if (type === 'flag' || type === 'switch') {
    const isOn =
      type === 'switch' ? stored !== undefined : (name === 'interface' ? stored?.toLowerCase() : stored) === 'true';
    return (
      <input
        type="checkbox"
        aria-label={label}
        disabled={isBroken}
        checked={isOn}
        onChange={() => setTag(entry, rule, isOn ? '' : 'true')}
      />
    );
  }

  const accept = (typed: string): boolean => {
    const text = name === 'value' ? typed : typed.trim();
    const context = typeContextOf(reading.document, reading.outline, entry.section, name);
    const value = isJavaType(type) && text ? readAsJava(text, type, context) : text;
    if (value !== undefined) setTag(entry, rule, value);
    else if (isJavaType(type))
      notify(`“${text}” cannot be read as a type, so nothing changed. Write it like ${EXAMPLES[type]}.`);
    return true;
  };
  const offers = hasFocus ? offersFor(entry.section, rule, (tag) => valueOf(entry, tag), reading) : [];
  const offered = new Map(
    offers.slice(0, MOST_OFFERS).map(({ value, detail }) => [shownValue(entry, rule, reading, value), detail]),
  );
  return (
    <>
      <DraftInput
        label={label}
        mono
        whenDone
        readOnly={isBroken}
        data-faulty={isFaulty || undefined}
        list={offered.size > 0 ? listId : undefined}
        value={shownValue(entry, rule, reading)}
        accept={accept}
        onFocus={() => setFocus(true)}
        onBlurCapture={() => setFocus(false)}
      />
      {offered.size > 0 && (
        <datalist id={listId}>
          {Array.from(offered, ([value, detail]) => (
            <option key={value} value={value} label={detail} />
          ))}
        </datalist>
      )}
    </>
  );
}
