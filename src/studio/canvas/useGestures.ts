import type { Edge, NodeChangeset, OnConnectEnd, ReactFlowProps } from '@xyflow/react';
import { useRef, useState } from 'react';
import type { Id } from '../../core/ids.ts';
import type { Point, Size } from '../../core/layout.ts';
import { NOTHING, select, useStudio } from '../store/studio.ts';
import { INLET, type Outlet } from './graph.ts';
import { CanvasView } from './view.ts';

/** What an editor does about the gestures that every canvas shares. Each is one undo step. */
export interface GraphEdits {
  move(positions: ReadonlyMap<Id, Point>): void;
  link(from: Outlet, to: Id): void;
  /** With an outlet, the new node is linked from it. */
  create(at: Point, from?: Outlet): void;
}

interface Gestures {
  /** Nodes in mid-drag. The document changes only when they are dropped. */
  dragged: ReadonlyMap<Id, Point>;
  measured: ReadonlyMap<Id, Size>;
  handlers: ReactFlowProps;
}

const NO_POINTS: ReadonlyMap<Id, Point> = new Map();
/** A shorter drag from a port is a slip of the hand, not a wish for a new node. */
const LEAST_DRAG = 24;

export function useGestures(edits: GraphEdits): Gestures {
  const [dragged, setDragged] = useState(NO_POINTS);
  const [measured, setMeasured] = useState<ReadonlyMap<Id, Size>>(new Map());
  const pressedAt = useRef<Point>({ x: 0, y: 0 });

  function onNodesChange(changes: NodeChangeset): void {
    const sizes = changes
      .getByType('dimensions')
      .flatMap(({ id, dimensions }) => (dimensions ? [[id, dimensions] as const] : []));
    if (sizes.length > 0) setMeasured((known) => new Map([...known, ...sizes]));

    const moves = changes.getByType('position');
    const positions = new Map(moves.flatMap(({ id, position }) => (position ? [[id, position] as const] : [])));
    if (moves.some(({ dragging }) => dragging)) setDragged(positions);
    else if (moves.length > 0) {
      edits.move(positions);
      setDragged(NO_POINTS);
    }

    const picks = changes.getByType('select');
    if (picks.length > 0) applyPicks(picks);
  }

  const onConnectEnd: OnConnectEnd = (event, { fromHandle, toNode }) => {
    const view = CanvasView.current;
    const end = pointOf(event);
    if (!view || !fromHandle?.id || Math.hypot(end.x - pressedAt.current.x, end.y - pressedAt.current.y) < LEAST_DRAG)
      return;
    const from = { node: fromHandle.nodeId, port: fromHandle.id };
    const under = document.elementFromPoint(end.x, end.y);
    const target = under?.closest<HTMLElement>('.react-flow__node')?.dataset.id ?? toNode?.id;
    if (target !== undefined) {
      if (view.graph.nodes.some(({ id, isTarget }) => id === target && isTarget)) edits.link(from, target);
    } else if (under?.closest('.react-flow__pane')) {
      const { x, y } = view.flow.screenToFlowPosition(end);
      edits.create({ x, y: y - INLET.y }, from);
    }
  };

  const handlers: ReactFlowProps = {
    onNodesChange,
    // Dragging the end of a line starts a connection from its port too, so this serves for reconnecting.
    onConnectEnd,
    onReconnect: () => undefined,
    onPointerDownCapture: (event) => (pressedAt.current = pointOf(event.nativeEvent)),
    onEdgeClick: selectLink,
    onEdgeContextMenu: selectLink,
    onPaneClick: () => select(NOTHING),
    onDoubleClick(event) {
      const at = CanvasView.current?.flow.screenToFlowPosition(pointOf(event.nativeEvent));
      if (at && event.target instanceof Element && event.target.matches('.react-flow__pane'))
        edits.create({ x: at.x - 40, y: at.y - INLET.y });
    },
  };
  return { dragged, measured, handlers };
}

function applyPicks(picks: { id: Id; selected: boolean }[]): void {
  const { selection } = useStudio.getState();
  const nodes = new Set(selection.isLink ? [] : selection.nodes);
  for (const { id, selected } of picks) {
    if (selected) nodes.add(id);
    else nodes.delete(id);
  }
  // A press on a row has selected that row already, and the click that follows must not widen it to the card.
  const keepsRow = !selection.isLink && nodes.size === 1 && nodes.has(selection.nodes[0] ?? '');
  select({ nodes: [...nodes], row: keepsRow ? selection.row : undefined });
}

function selectLink(_event: unknown, { source, sourceHandle }: Edge): void {
  select({ nodes: [source], row: sourceHandle ?? undefined, isLink: true });
}

function pointOf(event: MouseEvent | TouchEvent): Point {
  const { clientX = 0, clientY = 0 } = ('changedTouches' in event ? event.changedTouches[0] : event) ?? {};
  return { x: clientX, y: clientY };
}
