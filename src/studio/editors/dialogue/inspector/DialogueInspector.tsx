import type { ReactElement } from 'react';
import { locateRow } from '../../../../content/dialogue/edits.ts';
import { type Card, type Dialogue, EXIT, MENU } from '../../../../content/dialogue/model.ts';
import { cardLabel, describeRow, engineOf } from '../../../../content/dialogue/naming.ts';
import type { Id } from '../../../../core/ids.ts';
import { SelectionPage } from '../../../canvas/SelectionPage.tsx';
import { useStudio } from '../../../store/studio.ts';
import { InspectorPage } from '../../../ui/InspectorPage.tsx';
import { Scope } from '../../../world/scope.ts';
import { clipboard, deleteSelection } from '../cardOperations.ts';
import { dialogueOf, selectedCard } from '../selected.ts';
import { CardFields } from './CardFields.tsx';
import { DialogueFields } from './DialogueFields.tsx';
import { ArmFields, ExitFields, MenuFields, OptionFields } from './exitFields.tsx';
import { ActionFields, LineFields } from './statementFields.tsx';

export function DialogueInspector(): ReactElement | null {
  const dialogue = useStudio(dialogueOf);
  const card = useStudio(selectedCard);
  const { nodes, row } = useStudio((studio) => studio.selection);
  if (!dialogue) return null;

  if (card) {
    const ofRow = row === undefined ? undefined : rowFields(dialogue, card, row);
    const place = { document: dialogue.id, card: card.id, row: ofRow && row };
    return (
      <InspectorPage
        key={`${card.id} ${row}`}
        title={cardLabel(card)}
        detail={ofRow ? describeRow(card, row) : 'card'}
        place={place}
      >
        <Scope value={{ engine: engineOf(dialogue) }}>{ofRow ?? <CardFields dialogue={dialogue} card={card} />}</Scope>
      </InspectorPage>
    );
  }
  const count = nodes.filter((id) => dialogue.positions[id]).length;
  if (count > 0) return <SelectionPage count={count} operations={[clipboard.duplicate, deleteSelection]} />;
  return (
    <InspectorPage key={dialogue.id} title={dialogue.name} detail="dialogue" place={{ document: dialogue.id }}>
      <DialogueFields dialogue={dialogue} />
    </InspectorPage>
  );
}

function rowFields(dialogue: Dialogue, card: Card, rowId: Id): ReactElement | undefined {
  const shared = { dialogue, card };
  if (rowId === EXIT) return <ExitFields {...shared} />;
  if (rowId === MENU) return card.exit.type === 'menu' ? <MenuFields {...shared} menu={card.exit} /> : undefined;
  const row = locateRow(card, rowId)?.row;
  if (!row) return undefined;
  if ('link' in row)
    return 'text' in row ? <OptionFields {...shared} option={row} /> : <ArmFields {...shared} arm={row} />;
  return row.type === 'line' ? <LineFields {...shared} line={row} /> : <ActionFields {...shared} statement={row} />;
}
