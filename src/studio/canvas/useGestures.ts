import {
  type Edge,
  type NodeChangeset,
  type OnConnectEnd,
  type ReactFlowProps,
  useReactFlowStoreApi,
} from '@xyflow/react';
import { type MouseEvent as ReactMouseEvent, useEffect, useRef, useState } from 'react';
import { type Box, grown } from '../../core/boxes.ts';
import type { Id } from '../../core/ids.ts';
import type { Point, Size } from '../../core/layout.ts';
import { NOTHING, select, useStudio } from '../store/studio.ts';
import { type Drag, shifted } from './elements.ts';
import { type GraphNode, INLET, type Outlet } from './graph.ts';
import { nodesById, nodesIn } from './nearby.ts';
import { CanvasView, DETAIL_ZOOM } from './view.ts';

/** What an editor does about the gestures that every canvas shares. Each is one undo step. */
export interface GraphEdits {
  move(positions: ReadonlyMap<Id, Point>): void;
  link(from: Outlet, to: Id): void;
  /** With an outlet, the new node is linked from it. */
  create(at: Point, from?: Outlet): void;
}

interface Gestures {
  drag: Drag | undefined;
  pointedAt: Id | undefined;
  measured: ReadonlyMap<Id, Size>;
  handlers: ReactFlowProps;
}

/** A shorter drag from a port is a slip of the hand, not a wish for a new node. */
const LEAST_DRAG = 24;
/** How near the pointer must be to a card, in pixels on the screen. */
const REACH = 2;

export function useGestures(edits: GraphEdits): Gestures {
  const { optionsStore, selectionStore } = useReactFlowStoreApi();
  const [drag, setDrag] = useState<Drag>();
  const [pointedAt, setPointedAt] = useState<Id>();
  const [measured, setMeasured] = useState<ReadonlyMap<Id, Size>>(new Map());
  const pressedAt = useRef<Point>({ x: 0, y: 0 });

  useEffect(
    () =>
      selectionStore.subscribe(({ userSelectionRect: box }) => {
        if (box && box.width + box.height > 0) selectWithin(box);
      }),
    [selectionStore],
  );

  function onNodesChange(changes: NodeChangeset): void {
    const sizes = changes
      .getByType('dimensions')
      .flatMap(({ id, dimensions }) => (dimensions ? [[id, dimensions] as const] : []));
    if (sizes.length > 0) setMeasured((known) => new Map([...known, ...sizes]));

    const moves = changes.getByType('position');
    const moved = dragOf(moves, drag);
    if (moves.some(({ dragging }) => dragging)) setDrag(moved);
    else if (moves.length > 0) {
      if (moved) edits.move(positionsAfter(moved));
      setDrag(undefined);
    }

    const picks = changes.getByType('select');
    if (picks.length > 0 && !selectionStore.getState().userSelectionRect)
      applyPicks(picks, optionsStore.getState().multiSelectionActive);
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
      if (nodeWithId(target)?.isTarget) edits.link(from, target);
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
    onPointerMove: pointAt,
    onNodeDragStart: (_event, { id }) => setPointedAt(id),
    onDoubleClick(event) {
      const flow = CanvasView.current?.flow;
      if (!flow || !(event.target instanceof Element)) return;
      const at = flow.screenToFlowPosition(pointOf(event.nativeEvent));
      if (flow.getZoom() < DETAIL_ZOOM && event.target.closest('.react-flow__pane'))
        void flow.setCenter(at.x, at.y, { zoom: 1 });
      else if (event.target.matches('.react-flow__pane')) edits.create({ x: at.x - 40, y: at.y - INLET.y });
    },
  };

  function pointAt({ nativeEvent }: ReactMouseEvent): void {
    const view = CanvasView.current;
    if (!view || drag || view.flow.getZoom() >= DETAIL_ZOOM) return;
    const spot = { ...view.flow.screenToFlowPosition(pointOf(nativeEvent)), width: 0, height: 0 };
    setPointedAt(nodesIn(view.graph.nodes, grown(spot, REACH / view.flow.getZoom())).at(-1)?.id);
  }

  return { drag, pointedAt, measured, handlers };
}

const nodeWithId = (id: Id): GraphNode | undefined => nodesById(CanvasView.current?.graph.nodes ?? []).get(id);

/** React Flow moves only the nodes that it was given, and the rest of the selection goes along. */
function dragOf(moves: { id: Id; position?: Point }[], sofar: Drag | undefined): Drag | undefined {
  const { id = '', position } = moves[0] ?? {};
  const start = nodeWithId(id)?.position;
  if (!position || !start) return sofar;
  const { nodes, isLink } = useStudio.getState().selection;
  const ids = sofar?.ids ?? new Set([...moves.map((move) => move.id), ...(isLink ? [] : nodes)]);
  return { ids, by: { x: position.x - start.x, y: position.y - start.y } };
}

function positionsAfter({ ids, by }: Drag): Map<Id, Point> {
  const nodes = [...ids].flatMap((id) => nodeWithId(id) ?? []);
  return new Map(nodes.map(({ id, position }) => [id, shifted(position, by)]));
}

/** The box is in pixels of the canvas. */
function selectWithin({ x, y, width, height }: Box): void {
  const view = CanvasView.current;
  if (!view) return;
  const { zoom, ...origin } = view.flow.getViewport();
  const area = { x: (x - origin.x) / zoom, y: (y - origin.y) / zoom, width: width / zoom, height: height / zoom };
  select({ nodes: nodesIn(view.nodes(), area).map(({ id }) => id) });
}

/** React Flow cannot deselect a node that it was not given, so a plain click starts from nothing. */
function applyPicks(picks: { id: Id; selected: boolean }[], isAdding: boolean): void {
  const { selection } = useStudio.getState();
  const startsAfresh = selection.isLink || (!isAdding && picks.some(({ selected }) => selected));
  const nodes = new Set(startsAfresh ? [] : selection.nodes);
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
