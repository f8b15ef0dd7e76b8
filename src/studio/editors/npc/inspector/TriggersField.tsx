import { ListPlus, SlidersHorizontal } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Transition } from '../../../../content/npc/model.ts';
import { groupTriggers, PHRASE_LISTS } from '../../../../content/npc/play/phrases.ts';
import { joinFlags, splitFlags } from '../../../../content/npc/play/trigger-text.ts';
import { ANYTHING, listName } from '../../../../content/npc/trigger-line.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Field, Select, TextArea } from '../../../ui/fields.tsx';
import { type Choice, matching, Picker } from '../../../ui/Picker.tsx';
import { useTriggerLine } from '../rowTexts.tsx';
import { editRow } from '../selected.ts';

/** The engine's matchers, by the flags that make them. */
const MATCHERS = [
  ['', 'Any form of it, or a typo'],
  ['EXACT', 'Exactly this'],
  ['EXACT|ICASE', 'Exactly, in any case'],
  ['ICASE', 'Any form, in any case'],
  ['SIMILAR', 'This, or a typo'],
  ['JOKER', 'A pattern with *'],
  ['TYPE', 'As word/TYPE'],
] as const;

const spoken = (triggers: readonly string[]): string => triggers.map((trigger) => splitFlags(trigger).text).join(', ');

export function TriggersField({ row }: { row: Transition }): ReactElement {
  const { id, triggers } = row;
  const line = useTriggerLine(row);
  const [showsMatchers, setShowsMatchers] = useState(false);
  const write = (next: string[]): void => editRow('Edit triggers', id, (draft) => (draft.triggers = next));
  const lists: Choice[] = [
    ...Object.entries(PHRASE_LISTS).map(([list, words]) => ({
      label: listName(list),
      detail: spoken(words),
      pick: () => write([...triggers, ...words]),
    })),
    { label: ANYTHING, detail: 'whatever no other row takes', pick: () => write([...triggers, '']) },
  ];
  const buttons = (
    <>
      <Picker
        placeholder="Add a phrase list"
        choices={(query) => matching(lists, query, ({ label, detail }) => `${label} ${detail}`)}
      >
        <IconButton icon={ListPlus} label="Add a phrase list" />
      </Picker>
      <IconButton
        icon={SlidersHorizontal}
        label="How each word is matched"
        aria-pressed={showsMatchers}
        onClick={() => setShowsMatchers(!showsMatchers)}
      />
    </>
  );
  return (
    <Field label="Player says" extra={buttons}>
      <TextArea label="Triggers" placeholder="Words, parted by commas" spellCheck={false} {...line} />
      {showsMatchers
        ? triggers.map(
            (trigger, index) =>
              trigger !== '' && (
                <Matcher key={index} trigger={trigger} onChange={(changed) => write(triggers.with(index, changed))} />
              ),
          )
        : groupTriggers(triggers).map(
            ({ list, triggers: words }, index) =>
              list && (
                <p key={index} className="hint">
                  {listName(list)} is {spoken(words)}
                </p>
              ),
          )}
    </Field>
  );
}

function Matcher({ trigger, onChange }: { trigger: string; onChange: (trigger: string) => void }): ReactElement {
  const { flags, text } = splitFlags(trigger);
  const key = flags.join('|');
  const options = MATCHERS.some(([known]) => known === key) ? MATCHERS : [...MATCHERS, [key, key] as const];
  return (
    <div className="matcher">
      <span className="truncate">{text}</span>
      <Select<string>
        label={`How “${text}” is matched`}
        value={key}
        options={options}
        onChange={(chosen) => onChange(joinFlags(chosen.split('|').filter(Boolean), text))}
      />
    </div>
  );
}
