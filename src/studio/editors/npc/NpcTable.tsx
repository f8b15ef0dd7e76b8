import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Npc, Transition } from '../../../content/npc/model.ts';
import { nextLabel } from '../../../content/npc/naming.ts';
import { printTriggers } from '../../../content/npc/trigger-line.ts';
import { useStudio } from '../../store/studio.ts';
import { OperationButton } from '../../ui/Button.tsx';
import { RightClickMenu } from '../../ui/Menu.tsx';
import { rightClickMenu } from './menus.ts';
import { addTransition } from './operations.ts';
import { npcOf } from './selected.ts';
import { TableBody } from './TableBody.tsx';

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
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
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
  const hasLabels = npc.transitions.some(({ label }) => label !== '');
  const columns = Object.entries(COLUMNS).filter(([column]) => hasLabels || column !== 'Label');

  return (
    <RightClickMenu sections={rightClickMenu}>
      <div className="npc-table editing-surface" tabIndex={-1} ref={setScroller}>
        <table aria-label="Transitions" aria-rowcount={rows.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {columns.map(([column, textOf]) => {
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
          <TableBody npc={npc} rows={rows} hasLabels={hasLabels} scroller={scroller} />
        </table>
      </div>
    </RightClickMenu>
  );
}
