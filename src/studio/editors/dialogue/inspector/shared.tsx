import { Braces, Palette } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { fitOf, isLineSlot, type Slot } from '../../../../content/dialogue/client/fit.ts';
import { COLOUR_TAGS } from '../../../../content/dialogue/client/markup.ts';
import type { Row } from '../../../../content/dialogue/edits.ts';
import type { Card, Dialogue } from '../../../../content/dialogue/model.ts';
import { engineOf } from '../../../../content/dialogue/naming.ts';
import { rowsOnScreen } from '../../../../content/dialogue/play/screens.ts';
import { useStudio } from '../../../store/studio.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Field, TextArea } from '../../../ui/fields.tsx';
import { type Choice, matching, Picker } from '../../../ui/Picker.tsx';
import { ActionList } from '../../../world/ActionList.tsx';
import { valueChoices } from '../../../world/callChoices.ts';
import { ConditionField } from '../../../world/ConditionField.tsx';
import { setOptional, type Typed } from '../../../store/editing.ts';
import { editRow } from '../selected.ts';
import { CommentField } from '../../commonFields.tsx';

export interface CardProps {
  dialogue: Dialogue;
  card: Card;
}

/** The JSON system has no logic, so it is offered none. What it was given all the same shows, to be removed. */
const hasLogic = ({ system }: Dialogue): boolean => system !== 'ruse-json';

export function OnlyIf({ dialogue, card, row }: CardProps & { row: Row }): ReactElement | null {
  if (!hasLogic(dialogue) && !row.condition) return null;
  const change = (source: string, typed: Typed): void =>
    editRow('Edit condition', card.id, row, (draft) => setOptional(draft, 'condition', source), typed);
  return <ConditionField label="Only if" source={row.condition ?? ''} onChange={change} />;
}

export function Actions({
  dialogue,
  label,
  actions,
  onChange,
}: {
  dialogue: Dialogue;
  label: string;
  actions: string[];
  onChange: (actions: string[], typed: Typed) => void;
}): ReactElement | null {
  if (!hasLogic(dialogue) && actions.length === 0) return null;
  return <ActionList label={label} sources={actions} onChange={onChange} />;
}

export function RowComment({ card, row }: { card: Card; row: Row }): ReactElement {
  return (
    <CommentField
      value={row.comment}
      onChange={(text) =>
        editRow('Edit comment', card.id, row, (draft) => setOptional(draft, 'comment', text), 'typed')
      }
    />
  );
}

/** A text for the chatbox, with pickers for values and colours and its measure in pixels. */
export function ChatText({
  dialogue,
  slot,
  text,
  onChange,
}: {
  dialogue: Dialogue;
  slot: Slot;
  text: string;
  onChange: (text: string) => void;
}): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const hadFocus = useRef(false);
  // The same text is on its card, and the cursor may last have been there.
  const lastTypedIn = (): HTMLTextAreaElement | null =>
    hadFocus.current ? field.current : document.querySelector('.row.selected textarea');
  const insert = (piece: string): void => {
    const { selectionStart = text.length, selectionEnd = text.length } = lastTypedIn() ?? {};
    onChange(text.slice(0, selectionStart) + piece + text.slice(selectionEnd));
    requestAnimationFrame(() => {
      field.current?.focus();
      field.current?.setSelectionRange(selectionStart + piece.length, selectionStart + piece.length);
    });
  };
  const colours = Array.from(COLOUR_TAGS, ([tag, swatch]): Choice => ({
    label: `@${tag}@`,
    swatch,
    pick: () => insert(`@${tag}@`),
  }));
  const pickers = (
    <>
      {hasLogic(dialogue) && (
        <Picker
          placeholder="Insert a value"
          choices={(query) => valueChoices({ engine: engineOf(dialogue) }, query, (source) => insert(`{${source}}`))}
        >
          <IconButton icon={Braces} label="Insert a value" />
        </Picker>
      )}
      <Picker
        placeholder="Colour the rest of the row"
        choices={(query) => matching(colours, query, ({ label }) => label)}
      >
        <IconButton icon={Palette} label="Insert a colour" />
      </Picker>
    </>
  );
  return (
    <Field label="Text" extra={pickers}>
      <TextArea label="Text" ref={field} onFocus={() => (hadFocus.current = true)} value={text} onChange={onChange} />
      <Measure dialogue={dialogue} slot={slot} text={text} />
    </Field>
  );
}

function Measure({ dialogue: { system }, slot, text }: { dialogue: Dialogue; slot: Slot; text: string }): ReactElement {
  const project = useStudio((studio) => studio.project);
  const { rowCount, widest, box } = fitOf(text, slot, system, project);
  const most = isLineSlot(slot) ? rowsOnScreen(slot, system) : undefined;
  const screens = most && system !== 'ruse-json' ? Math.ceil(rowCount / most) : 1;
  return (
    <p className="hint">
      {most &&
        (screens > 1 ? `${rowCount} rows on ${screens} screens · widest ` : `${rowCount} of ${most} rows · widest `)}
      <span className={widest > box ? 'warning' : ''}>
        {widest} of {box} px
      </span>
      {text.includes('player_name') && ' with a long name'}
    </p>
  );
}
