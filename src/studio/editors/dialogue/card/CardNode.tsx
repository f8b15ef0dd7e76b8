import type { NodeProps } from '@xyflow/react';
import { Flag, GitBranch, List, MessageSquare, Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { cardShape } from '../../../../content/dialogue/layout.ts';
import { type Card, choicesOf } from '../../../../content/dialogue/model.ts';
import { cardLabel } from '../../../../content/dialogue/naming.ts';
import { Inlet, Port, ProblemMark, selectOn, useIsOverview, useRemeasure } from '../../../canvas/parts.tsx';
import { CanvasView } from '../../../canvas/view.ts';
import { spotOf, usePlaytest } from '../../../store/playtest.ts';
import { useStudio } from '../../../store/studio.ts';
import { OperationButton } from '../../../ui/Button.tsx';
import { isAvailable, isComposing } from '../../../ui/operation.ts';
import { renameCard } from '../cardOperations.ts';
import { newActionRow, newLineRow, newOptionRow, newTestRow } from '../rowOperations.ts';
import { dialogueOf, editCard } from '../selected.ts';
import { ExitRows } from './ExitRows.tsx';
import { StatementRow } from './StatementRow.tsx';

export function CardNode({ id }: NodeProps): ReactElement {
  return <CardBody id={id} />;
}

/** Apart from the node, whose props change at every step of a drag. */
const CardBody = memo(function CardBody({ id }: { id: string }): ReactElement | null {
  const card = useStudio((studio) => dialogueOf(studio)?.cards[id]);
  const openId = useStudio((studio) => studio.openId);
  const isPlaying = usePlaytest((playtest) => spotOf(playtest)?.card === id && spotOf(playtest)?.dialogue === openId);
  const isOnlySelected = useStudio(
    ({ selection }) => selection.nodes.length === 1 && selection.nodes[0] === id && !selection.isLink,
  );
  const isOverview = useIsOverview();
  useRemeasure(id, card ? [card.exit.type, ...choicesOf(card).map((choice) => choice.id)].join() : '');
  if (!card) return null;

  const playing = isPlaying ? 'playing' : '';
  if (isOverview) {
    const { height, ports } = cardShape(card);
    return (
      <div className={`card overview drag-handle ${playing}`} style={{ height }}>
        <div className="truncate">{cardLabel(card)}</div>
        <Inlet />
        {ports.map((port) => (
          <Port key={port.id} id={port.id} top={port.y} />
        ))}
      </div>
    );
  }
  return (
    <div className={`card ${playing}`}>
      <Header card={card} isPlaying={isPlaying} />
      {card.statements.map((statement) => (
        <StatementRow key={statement.id} card={card} statement={statement} />
      ))}
      <ExitRows card={card} />
      <Inlet />
      {isOnlySelected && <Tools />}
    </div>
  );
});

const ICONS = { go: MessageSquare, menu: List, branch: GitBranch };

function Header({ card, isPlaying }: { card: Card; isPlaying: boolean }): ReactElement {
  const { id, name } = card;
  const entries = useStudio(
    useShallow(
      (studio) => dialogueOf(studio)?.entries.flatMap((entry) => (entry.card === id ? [entry.name] : [])) ?? [],
    ),
  );
  const isRenaming = useStudio(
    ({ spotlight }) => spotlight?.card === id && spotlight.row === undefined && spotlight.caret !== undefined,
  );
  const Icon = entries.length > 0 ? Flag : ICONS[card.exit.type];
  return (
    <div className="card-header drag-handle" {...selectOn({ card: id })} onDoubleClick={() => renameCard.run()}>
      <Icon aria-hidden />
      {isRenaming ? (
        <input
          className="nodrag nokey"
          aria-label="Card name"
          autoFocus
          value={name}
          onFocus={(event) => event.target.select()}
          onChange={({ target }) => editCard('Rename card', id, (draft) => (draft.name = target.value), 'typed')}
          onBlur={() =>
            useStudio.setState(({ spotlight }) =>
              spotlight?.card === id && !spotlight.row ? { spotlight: undefined } : {},
            )
          }
          onKeyDown={(event) =>
            event.key === 'Enter' && !isComposing(event.nativeEvent) && CanvasView.current?.focusNode(id)
          }
        />
      ) : (
        <span className={`grow truncate ${name ? '' : 'muted'}`} title="Double-click to rename">
          {cardLabel(card)}
        </span>
      )}
      <ProblemMark card={id} />
      {entries.length > 0 && entries.join() !== name && (
        <span className="badge truncate" title={`Entry: ${entries.join(', ')}`}>
          {entries.join(', ')}
        </span>
      )}
      {isPlaying && <span className="badge now">now</span>}
    </div>
  );
}

const TOOLS = { Line: newLineRow, Option: newOptionRow, Action: newActionRow, Branch: newTestRow };

function Tools(): ReactElement {
  const tools = Object.entries(TOOLS);
  const available = useStudio(useShallow(() => tools.map(([, operation]) => isAvailable(operation))));
  return (
    <span className="card-tools" onClick={(event) => event.stopPropagation()}>
      {tools.map(([label, operation], index) =>
        available[index] ? (
          <OperationButton key={label} operation={operation} look="quiet" icon={Plus} aria-label={operation.label}>
            {label}
          </OperationButton>
        ) : null,
      )}
    </span>
  );
}
