// The two texts of a row that are typed where they are shown, on a card or in the table.
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { rowsByState } from '../../../content/npc/layout.ts';
import type { Transition } from '../../../content/npc/model.ts';
import { parseTriggers, printTriggers } from '../../../content/npc/trigger-line.ts';
import { InlineText } from '../../canvas/parts.tsx';
import { goTo, useStudio } from '../../store/studio.ts';
import { addRow, typeReply } from './drawing.ts';
import { removeRow } from './operations.ts';
import { editRow, npcOf } from './selected.ts';

const REPLY = 'reply';

function isPlain(event: KeyboardEvent, key: string): boolean {
  return event.key === key && !event.ctrlKey && !event.metaKey && !event.altKey;
}

export function goToReply({ id, state }: Transition): void {
  useStudio.setState({
    selection: { nodes: [state], row: id },
    spotlight: { card: state, row: id, field: REPLY, caret: 'end' },
  });
}

/** The line as it is being typed, for as long as it still spells the row's triggers. An undo ends that. */
export function useTriggerLine({ id, triggers }: Transition): {
  value: string;
  onChange: (line: string) => void;
  onBlur: () => void;
} {
  const [typed, setTyped] = useState<{ line: string; printed: string }>();
  const printed = printTriggers(triggers);
  return {
    value: typed?.printed === printed ? typed.line : printed,
    onChange(line) {
      const parsed = parseTriggers(line, triggers);
      setTyped({ line, printed: printTriggers(parsed) });
      if (printTriggers(parsed) !== printed)
        editRow('Edit triggers', id, (draft) => (draft.triggers = parsed), 'typed');
    },
    onBlur: () => setTyped(undefined),
  };
}

export function TriggersText({ row }: { row: Transition }): ReactElement {
  const line = useTriggerLine(row);
  const onKeyDown = (event: KeyboardEvent): void => {
    const isBare = line.value === '' && row.reply === null && !row.condition && row.actions.length === 0;
    if (isPlain(event, 'Enter')) goToReply(row);
    else if (isPlain(event, 'Backspace') && isBare && !event.repeat) {
      const rows = rowsByState(npcOf()?.transitions ?? []).get(row.state) ?? [];
      const above = rows[rows.indexOf(row) - 1];
      removeRow('Delete transition', row.id);
      if (above) goToReply(above);
      else goTo({ card: row.state });
    } else return;
    event.preventDefault();
  };
  return (
    <InlineText
      card={row.state}
      row={row.id}
      className="triggers"
      label="Player says"
      placeholder="What does the player say?"
      spellCheck={false}
      {...line}
      onKeyDown={onKeyDown}
    />
  );
}

export function ReplyText({ row }: { row: Transition }): ReactElement {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isPlain(event, 'Enter') || event.shiftKey) return;
    event.preventDefault();
    addRow(row.state, row.id);
  };
  return (
    <InlineText
      card={row.state}
      row={row.id}
      field={REPLY}
      className={`reply ${row.reply === null && row.actions.length > 0 ? 'absent' : ''}`}
      label="Reply"
      placeholder="No reply"
      value={row.reply ?? ''}
      onChange={(text) => typeReply(row.id, text)}
      onKeyDown={onKeyDown}
    />
  );
}
