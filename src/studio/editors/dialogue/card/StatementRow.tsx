import type { ReactElement } from 'react';
import type { Card, Line, Statement } from '../../../../content/dialogue/model.ts';
import { speakerLabel } from '../../../../content/dialogue/naming.ts';
import { InlineText, Row } from '../../../canvas/parts.tsx';
import { goTo, useStudio } from '../../../store/studio.ts';
import { Picker } from '../../../ui/Picker.tsx';
import { ActionChips, ConditionChip } from '../../../world/chips.tsx';
import { reorderIn } from '../drawing.ts';
import { dialogueOf } from '../selected.ts';
import { expressionLabel, speakerChoices } from '../speakers.ts';
import { onTextKey, typeLine } from '../typing.ts';

export function StatementRow({ card, statement }: { card: Card; statement: Statement }): ReactElement {
  return (
    <Row
      card={card.id}
      row={statement.id}
      className="statement"
      reorder={reorderIn('statements', card.id, statement.id)}
    >
      <ConditionChip source={statement.condition} />
      {statement.type === 'line' ? (
        <LineContent card={card} line={statement} />
      ) : (
        <ActionChips sources={[statement.action]} />
      )}
    </Row>
  );
}

function LineContent({ card, line }: { card: Card; line: Line }): ReactElement {
  const { speaker } = line;
  const label = useStudio((studio) => {
    const dialogue = dialogueOf(studio);
    return dialogue ? speakerLabel(speaker, dialogue, studio.project) : '';
  });
  const thenType = (pick: () => unknown) => (): void => {
    pick();
    goTo({ card: card.id, row: line.id }, 'end');
  };
  const choices = (query: string): ReturnType<typeof speakerChoices> =>
    speakerChoices(card.id, line, query).map((choice) => ({ ...choice, pick: thenType(() => choice.pick()) }));
  return (
    <>
      <div className="speaker-line">
        <Picker placeholder="Who speaks?" choices={choices}>
          <button
            type="button"
            className={`speaker truncate ${speaker.kind}`}
            aria-label={`Speaker: ${label}`}
            tabIndex={-1}
          >
            {label}
          </button>
        </Picker>
        {'expression' in speaker && speaker.expression && (
          <span className="muted truncate">{expressionLabel(speaker.expression).toLowerCase()}</span>
        )}
        {speaker.kind === 'plain' && speaker.continueText === null && <span className="muted">nothing to click</span>}
      </div>
      <InlineText
        card={card.id}
        row={line.id}
        label="Line"
        placeholder="What is said?"
        value={line.text}
        onChange={(text) => typeLine(card, line, text)}
        onKeyDown={(event) => onTextKey(event, card, line)}
      />
      <ActionChips sources={line.actions} />
    </>
  );
}
