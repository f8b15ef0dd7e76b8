import type { NodeProps } from '@xyflow/react';
import { Flag, GitBranch, List, MessageSquare } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { cardShape } from '../../../../content/dialogue/layout.ts';
import { cardLabel } from '../../../../content/dialogue/naming.ts';
import { CardFrame } from '../../../canvas/CardFrame.tsx';
import { useStudio } from '../../../store/studio.ts';
import { newActionRow, newLineRow, newOptionRow, newTestRow } from '../rowOperations.ts';
import { dialogueOf, editCard } from '../selected.ts';
import { ExitRows } from './ExitRows.tsx';
import { StatementRow } from './StatementRow.tsx';

const ICONS = { go: MessageSquare, menu: List, branch: GitBranch };
const TOOLS = { Line: newLineRow, Option: newOptionRow, Action: newActionRow, Branch: newTestRow };

export function CardNode({ id }: NodeProps): ReactElement {
  return <CardBody id={id} />;
}

/** Apart from the node, whose props change at every step of a drag. */
const CardBody = memo(function CardBody({ id }: { id: string }): ReactElement | null {
  const card = useStudio((studio) => dialogueOf(studio)?.cards[id]);
  const entries = useStudio((studio) =>
    dialogueOf(studio)
      ?.entries.flatMap((entry) => (entry.card === id ? [entry.name] : []))
      .join(', '),
  );
  if (!card) return null;
  return (
    <CardFrame
      id={id}
      icon={entries ? Flag : ICONS[card.exit.type]}
      name={card.name}
      label={cardLabel(card)}
      badge={entries === card.name ? undefined : entries}
      shape={cardShape(card)}
      tools={TOOLS}
      onRename={(name) => editCard('Rename card', id, (draft) => (draft.name = name), 'typed')}
    >
      {card.statements.map((statement) => (
        <StatementRow key={statement.id} card={card} statement={statement} />
      ))}
      <ExitRows card={card} />
    </CardFrame>
  );
});
