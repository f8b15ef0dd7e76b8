import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import type { Npc, Transition } from '../../../content/npc/model.ts';
import { nextLabel } from '../../../content/npc/naming.ts';
import { printTriggers } from '../../../content/npc/trigger-line.ts';
import { ProblemMark } from '../../canvas/parts.tsx';
import { select, useStudio } from '../../store/studio.ts';
import { OperationButton } from '../../ui/Button.tsx';
import { RightClickMenu } from '../../ui/Menu.tsx';
import { ActionChips, ConditionChip } from '../../world/chips.tsx';
import { rightClickMenu } from './menus.ts';
import { addTransition } from './operations.ts';
import { ReplyText, TriggersText } from './rowTexts.tsx';
import { npcOf } from './selected.ts';

/** Each heading, with the text that its column sorts by. The first keeps the order in which rows are added. */
const COLUMNS: Record<string, (row: Transition, npc: Npc) => string> = {
  '#': () => '',
  State: ({ state }, { states }) => states[state]?.name ?? '',
  'Player says': ({ triggers }) => printTriggers(triggers).replace(/^\W+/, ''),
  'Only if': ({ condition }) => condition ?? '',
  Reply: ({ reply }) => reply ?? '',
  Actions: ({ actions }) => actions.join(),
  Next: nextLabel,
  Label: ({ label }) => label,
};

interface Sorting {
  column: string;
  direction: 'ascending' | 'descending';
  /** As they were sorted, so that a row does not move away while its text is typed. */
  ranks: ReadonlyMap<string, number>;
}

export function NpcTable(): ReactElement | null {
  const npc = useStudio(npcOf);
  const [sorting, setSorting] = useState<Sorting>();
  if (!npc) return null;
  if (npc.transitions.length === 0) {
    return (
      <div className="empty">
        <p>This NPC answers nothing yet.</p>
        <OperationButton operation={addTransition}>{addTransition.label}</OperationButton>
      </div>
    );
  }

  const sortBy = (column: string, textOf: (row: Transition, npc: Npc) => string): void => {
    const direction =
      (sorting?.column ?? '#') === column && sorting?.direction !== 'descending' ? 'descending' : 'ascending';
    const sorted = npc.transitions.toSorted((a, b) =>
      textOf(a, npc).localeCompare(textOf(b, npc), undefined, { numeric: true }),
    );
    if (direction === 'descending') sorted.reverse();
    const isTableOrder = column === '#' && direction === 'ascending';
    setSorting(
      isTableOrder ? undefined : { column, direction, ranks: new Map(sorted.map(({ id }, rank) => [id, rank])) },
    );
  };
  const rankOf = ({ id }: Transition): number => sorting?.ranks.get(id) ?? npc.transitions.length;
  const rows = npc.transitions.map((row, index) => ({ row, index })).sort((a, b) => rankOf(a.row) - rankOf(b.row));

  return (
    <RightClickMenu sections={rightClickMenu}>
      <div className="npc-table editing-surface" tabIndex={-1}>
        <table aria-label="Transitions">
          <thead>
            <tr>
              {Object.entries(COLUMNS).map(([column, textOf]) => {
                const direction = sorting?.column === column ? sorting.direction : undefined;
                return (
                  <th key={column} aria-sort={direction}>
                    <button type="button" className="inline" onClick={() => sortBy(column, textOf)}>
                      {column}
                      {direction && (direction === 'ascending' ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
                    </button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ row, index }) => (
              <TableRow
                key={row.id}
                row={row}
                index={index}
                state={npc.states[row.state]?.name}
                next={nextLabel(row, npc)}
              />
            ))}
          </tbody>
        </table>
      </div>
    </RightClickMenu>
  );
}

const TableRow = memo(function TableRow({
  row,
  index,
  state,
  next,
}: {
  row: Transition;
  index: number;
  state?: string;
  next: string;
}): ReactElement {
  const isSelected = useStudio(({ selection }) => selection.row === row.id);
  const element = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (isSelected) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);
  const choose = (): void => select({ nodes: [row.state], row: row.id });
  return (
    <tr ref={element} className={isSelected ? 'selected' : ''} onPointerDown={choose} onFocus={choose}>
      <td className="muted">
        <span className="inline">
          {index}
          <ProblemMark card={row.state} row={row.id} />
        </span>
      </td>
      <td>{state}</td>
      <td>
        <TriggersText row={row} />
      </td>
      <td>
        <ConditionChip source={row.condition} suffix={row.secondary ? ' · secondary' : ''} />
      </td>
      <td>
        <ReplyText row={row} />
      </td>
      <td>
        <ActionChips sources={row.actions} />
      </td>
      <td className={row.next === row.state ? 'muted' : ''}>{next}</td>
      <td>{row.label}</td>
    </tr>
  );
});
