// The pieces that the cards of every graph are made of.
import { Handle, Position, useUpdateNodeInternals, useViewportStore } from '@xyflow/react';
import { GripVertical } from 'lucide-react';
import {
  type ComponentProps,
  type PointerEvent as ReactPointerEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
} from 'react';
import { type Id, newId } from '../../core/ids.ts';
import { useIsUntested } from '../recorded/Coverage.tsx';
import { problemsAt, useAnalysis } from '../store/analysis.ts';
import { asOneStep, select, useStudio } from '../store/studio.ts';
import { TextArea } from '../ui/fields.tsx';
import { WorstMark } from '../ui/ProblemRow.tsx';
import { INLET } from './graph.ts';
import { DETAIL_ZOOM } from './view.ts';

interface At {
  card: Id;
  row?: Id;
}

export function useIsOverview(): boolean {
  return useViewportStore(({ transform }) => transform[2] < DETAIL_ZOOM);
}

/** React Flow measures a node again when its size changes, but not when its ports only change places. */
export function useRemeasure(id: Id, portOrder: string): void {
  const remeasure = useUpdateNodeInternals();
  const measuredOrder = useRef(portOrder);
  useEffect(() => {
    if (measuredOrder.current !== portOrder) remeasure(id);
    measuredOrder.current = portOrder;
  }, [id, portOrder, remeasure]);
}

/** Given a hint, it shows, and a link can be dragged from it too. */
export function Inlet({ hint }: { hint?: string }): ReactElement {
  return (
    <Handle
      id={INLET.id}
      type="target"
      position={Position.Left}
      className={hint ? 'port' : 'inlet'}
      title={hint}
      style={{ top: INLET.y }}
      isConnectableStart={hint !== undefined}
    />
  );
}

export function Port({ id, isLoose, top }: { id: string; isLoose?: boolean; top?: number }): ReactElement {
  const title = 'Drag to a card to link it, or to empty canvas for a new one';
  return (
    <Handle
      id={id}
      type="source"
      position={Position.Right}
      className={`port ${isLoose ? 'loose' : ''}`}
      style={{ top }}
      title={title}
    />
  );
}

export function ProblemMark({ card, row }: At): ReactElement | null {
  const document = useStudio((studio) => studio.openId);
  const problems = useAnalysis((analysis) => problemsAt(analysis, document, card, row));
  return <WorstMark problems={problems} />;
}

/** Selects on a press or on focus, unless the press belongs to a selection of several. */
export function selectOn({ card, row }: At): Pick<ComponentProps<'div'>, 'onPointerDown' | 'onFocus'> {
  const isAmongSeveral = (): boolean => {
    const { nodes } = useStudio.getState().selection;
    return nodes.length > 1 && nodes.includes(card);
  };
  return {
    onPointerDown(event) {
      const addsToSelection =
        (event.shiftKey || event.ctrlKey || event.metaKey) && event.target !== document.activeElement;
      const actsOnSeveral = isAmongSeveral() && (row === undefined || event.button !== 0);
      const isOnHandle = event.target instanceof Element && event.target.closest('.drag-handle');
      if (!addsToSelection && !actsOnSeveral) select({ nodes: [card], row });
      // Keeping the focus away from the text keeps the row from selecting itself, but would also stop a drag.
      else if (!isOnHandle) event.preventDefault();
    },
    onFocus: () => select({ nodes: [card], row }),
  };
}

/** The rows of one group can be dragged into another order. */
export interface Reorder {
  group: string;
  moveTo(index: number): void;
}

interface RowProps extends Required<At> {
  className?: string;
  reorder?: Reorder;
  children: ReactNode;
}

export function Row({ card, row, className = '', reorder, children }: RowProps): ReactElement {
  const isSelected = useStudio(({ selection }) => selection.row === row && selection.nodes[0] === card);
  const isUntested = useIsUntested(card, row);
  return (
    <div
      className={`row ${className} ${isSelected ? 'selected' : ''} ${isUntested ? 'untested' : ''}`}
      title={isUntested ? 'No test covers this row' : undefined}
      tabIndex={-1}
      data-row={row}
      data-group={reorder?.group}
      {...selectOn({ card, row })}
    >
      {reorder && (
        <span className="grip" title="Drag to reorder" onPointerDown={(event) => dragRow(event, reorder)}>
          <GripVertical aria-hidden />
        </span>
      )}
      {children}
      <ProblemMark card={card} row={row} />
    </div>
  );
}

function dragRow(start: ReactPointerEvent<HTMLElement>, reorder: Reorder): void {
  const row = start.currentTarget.parentElement;
  if (start.button !== 0 || !row) return;
  start.preventDefault();
  const dragId = newId();
  const drag = new AbortController();
  const follow = ({ clientY }: PointerEvent): void => {
    const rows = [...(row.parentElement?.querySelectorAll(`[data-group="${reorder.group}"]`) ?? [])];
    const isAbove = (other: Element): boolean =>
      other.getBoundingClientRect().top + other.getBoundingClientRect().height / 2 < clientY;
    const index = rows.filter((other) => other !== row && isAbove(other)).length;
    if (index !== rows.indexOf(row)) asOneStep(() => reorder.moveTo(index), dragId);
  };
  addEventListener('pointermove', follow, drag);
  for (const end of ['pointerup', 'pointercancel']) addEventListener(end, () => drag.abort(), drag);
}

/** Text that is edited where it is shown. It takes the cursor when the spotlight asks for that. */
export function InlineText({
  card,
  row,
  field,
  className = '',
  ...props
}: At & { field?: string } & ComponentProps<typeof TextArea>): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const caret = useStudio(({ spotlight }) =>
    spotlight?.card === card && spotlight.row === row && spotlight.field === field ? spotlight.caret : undefined,
  );
  useLayoutEffect(() => {
    if (!caret || !area.current) return;
    const offset = caret === 'start' ? 0 : area.current.value.length;
    area.current.focus({ preventScroll: true });
    area.current.setSelectionRange(offset, offset);
    useStudio.setState({ spotlight: { card, row } });
  }, [caret, card, row]);
  return <TextArea className={`inline-text nodrag nokey ${className}`} ref={area} {...props} />;
}
