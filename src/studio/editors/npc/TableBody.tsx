import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { Fragment, memo, type ReactElement, useEffect } from 'react';
import type { Npc, Transition } from '../../../content/npc/model.ts';
import { nextLabel } from '../../../content/npc/naming.ts';
import { ProblemMark } from '../../canvas/parts.tsx';
import { select, useStudio } from '../../store/studio.ts';
import { ActionChips, ConditionChip } from '../../world/chips.tsx';
import { ReplyText, TriggersText } from './rowTexts.tsx';

const USUAL_ROW_HEIGHT = 48;

interface TableBodyProps {
  npc: Npc;
  /** As they are sorted, each with its number in the NPC's own order. */
  rows: { row: Transition; index: number }[];
  hasLabels: boolean;
  scroller: HTMLElement | null;
}

/** Draws the rows near the view, and those around the selected one, which may hold the cursor or take it next. */
export function TableBody({ npc, rows, hasLabels, scroller }: TableBodyProps): ReactElement {
  const selectedId = useStudio(({ selection }) => selection.row);
  const selected = rows.findIndex(({ row }) => row.id === selectedId);
  const kept = selected < 0 ? [] : [selected - 1, selected, selected + 1].filter((rank) => rows[rank]);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    getItemKey: (rank) => rows[rank]?.row.id ?? rank,
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 12,
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b),
  });
  const drawn = list.getVirtualItems();
  const isDrawn = drawn.length > 0;
  useEffect(() => {
    scroller?.querySelector('tr.selected')?.scrollIntoView({ block: 'nearest' });
  }, [scroller, selectedId, isDrawn]);

  return (
    <tbody>
      {drawn.map(({ index: rank, key, start }, at) => {
        const { row, index } = rows[rank] as TableBodyProps['rows'][number];
        return (
          <Fragment key={key}>
            <Gap height={start - (drawn[at - 1]?.end ?? 0)} />
            <TableRow
              {...{ row, index, rank, hasLabels }}
              isSelected={rank === selected}
              state={npc.states[row.state]?.name}
              next={nextLabel(row, npc)}
              measure={list.measureElement}
            />
          </Fragment>
        );
      })}
      <Gap height={list.getTotalSize() - (drawn.at(-1)?.end ?? 0)} />
    </tbody>
  );
}

function Gap({ height }: { height: number }): ReactElement | null {
  return height > 0 ? <tr aria-hidden style={{ height }} /> : null;
}

interface TableRowProps {
  row: Transition;
  index: number;
  rank: number;
  hasLabels: boolean;
  isSelected: boolean;
  state?: string;
  next: string;
  measure: (element: HTMLElement | null) => void;
}

const TableRow = memo(function TableRow(props: TableRowProps): ReactElement {
  const { row, index, rank, hasLabels, isSelected, state, next, measure } = props;
  const choose = (): void => select({ nodes: [row.state], row: row.id });
  return (
    <tr
      ref={measure}
      data-index={rank}
      aria-rowindex={rank + 2}
      className={isSelected ? 'selected' : ''}
      onPointerDown={choose}
      onFocus={choose}
    >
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
      {hasLabels && <td>{row.label}</td>}
    </tr>
  );
});
