import { getViewportForBounds, type ReactFlowInstance, type Viewport } from '@xyflow/react';
import type { Id } from '../../core/ids.ts';
import type { Point, Size } from '../../core/layout.ts';
import type { Graph, GraphNode } from './graph.ts';
import { boundsOf, nodesById } from './nearby.ts';

const MARGIN = 28;
export const MINIMAP = { width: 132, height: 88 };
const MINIMAP_GAP = 15;
const TOOLS_HEIGHT = 32;
const READABLE_ZOOM = 0.8;
const USUAL_LEAST_ZOOM = 0.03;
/** Below this, cards are drawn as an overview. */
export const DETAIL_ZOOM = 0.4;

/** What operations need from the canvas that is on screen. */
export class CanvasView {
  static current: CanvasView | undefined;

  readonly flow: ReactFlowInstance;
  readonly element: HTMLElement;
  graph: Graph;
  /** Where the mouse last was on the screen, while it is over the canvas or a menu opened from there. */
  pointer: Point | undefined;

  constructor(flow: ReactFlowInstance, element: HTMLElement, graph: Graph) {
    this.flow = flow;
    this.element = element;
    this.graph = graph;
  }

  /** Where something new goes: under the mouse, or else in a free spot near the middle of the view. */
  spotFor(size: Size): Point {
    if (this.pointer) return this.flow.screenToFlowPosition(this.pointer);
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const middle = this.flow.screenToFlowPosition({ x: left + width / 2, y: top + height / 3 });
    return this.freeSpot({ x: middle.x - size.width / 2, y: middle.y }, size);
  }

  /** The first spot at or below a point where something of this size covers no node. */
  freeSpot({ x, y }: Point, size: Size): Point {
    const inColumn = this.nodes().filter(
      ({ position, shape }) => position.x < x + size.width && x < position.x + shape.width,
    );
    let top = y;
    for (const { position, shape } of inColumn.sort((a, b) => a.position.y - b.position.y)) {
      if (position.y < top + size.height + MARGIN) top = Math.max(top, position.y + shape.height + MARGIN);
    }
    return { x, y: top };
  }

  /** The graph's nodes, with the true heights of those that have been drawn. */
  nodes(): GraphNode[] {
    return this.graph.nodes.map((node) => {
      const height = this.flow.getInternalNode(node.id)?.measured.height;
      return height ? { ...node, shape: { ...node.shape, height } } : node;
    });
  }

  /** Moves the view as little as it takes for a node, or one row or the head of a tall one, to be seen and read. */
  reveal(id: Id, row?: Id): void {
    const node = nodesById(this.graph.nodes).get(id);
    if (!node) return;
    const { x, y, zoom } = this.flow.getViewport();
    const { clientWidth, clientHeight } = this.element;
    const [left, width] = [node.position.x * zoom + x, node.shape.width * zoom];
    const across = shiftInto(left, width, clientWidth);
    const isOverMinimap = left + across + width > clientWidth - MINIMAP.width - MARGIN;
    // The tools of a selected card hang below it.
    const room = clientHeight - TOOLS_HEIGHT * zoom - (isOverMinimap ? MINIMAP.height + MINIMAP_GAP : 0);
    const { position, shape } = this.partOf(node, row, room);
    const shift = { x: across, y: shiftInto(position.y * zoom + y, shape.height * zoom, room) };
    const isFar = Math.abs(shift.x) > clientWidth / 2 || Math.abs(shift.y) > clientHeight / 2;
    if (zoom < DETAIL_ZOOM || isFar) {
      const middle = { x: position.x + shape.width / 2, y: position.y + Math.min(shape.height, clientHeight / 2) / 2 };
      void this.flow.setCenter(middle.x, middle.y, { zoom: zoom < DETAIL_ZOOM ? 1 : zoom });
    } else if (shift.x !== 0 || shift.y !== 0) void this.flow.setViewport({ x: x + shift.x, y: y + shift.y, zoom });
  }

  private partOf(
    { id, position, shape }: GraphNode,
    row: Id | undefined,
    room: number,
  ): { position: Point; shape: Size } {
    const port = shape.ports.find((candidate) => candidate.id === row);
    const drawn = this.element.querySelector<HTMLElement>(`[data-id="${id}"] [data-row="${row}"]`);
    const isTall = shape.height * this.flow.getZoom() > room - 2 * MARGIN;
    if (!isTall) return { position, shape };
    if (!(drawn ?? port)) return { position, shape: { width: shape.width, height: 4 * MARGIN } };
    const [top, height] = drawn ? [drawn.offsetTop, drawn.offsetHeight] : [(port?.y ?? 0) - 2 * MARGIN, 4 * MARGIN];
    return { position: { x: position.x, y: position.y + top }, shape: { width: shape.width, height } };
  }

  /** React Flow's own fitting waits for every node to be measured, and those out of view never are. */
  showAll(): void {
    const { clientWidth, clientHeight } = this.element;
    if (this.graph.nodes.length === 0) return;
    void this.flow.setViewport(
      getViewportForBounds(
        boundsOf(this.nodes()),
        clientWidth,
        clientHeight,
        leastZoomFor(this.graph, this.element.getBoundingClientRect()),
        1,
        0.08,
      ),
    );
  }

  showStart(): void {
    void this.flow.setViewport(openingViewport(this.graph, this.element.getBoundingClientRect()));
  }

  focusNode(id: Id | undefined): void {
    const node = id && this.element.querySelector<HTMLElement>(`.react-flow__node[data-id="${id}"]`);
    (node || this.element).focus({ preventScroll: true });
  }
}

/** A node that fits but hugs the edge stays; one larger than the view stays as long as some of it shows. */
function shiftInto(start: number, length: number, room: number): number {
  if (length > room - 2 * MARGIN) return start > room - MARGIN || start + length < MARGIN ? MARGIN - start : 0;
  if (start < 0) return MARGIN - start;
  return start + length > room ? room - 2 * MARGIN - start - length : 0;
}

/** A graph opens at its first root, at a size that can be read; the whole width shows if that allows it. */
export function openingViewport({ nodes, roots }: Graph, room: Size): Viewport {
  const root = nodes.find(({ id }) => id === roots[0]) ?? nodes[0];
  if (!root) return { x: MARGIN, y: MARGIN, zoom: 1 };
  const { x: left, y: top, width } = boundsOf(nodes);
  const zoom = Math.max(READABLE_ZOOM, Math.min(1, (room.width - 2 * MARGIN) / width));
  const corner = (edge: number, rootEdge: number, length: number): number =>
    (rootEdge - edge) * zoom < length / 2 ? edge : rootEdge;
  return {
    x: MARGIN - corner(left, root.position.x, room.width) * zoom,
    y: MARGIN - corner(top, root.position.y, room.height) * zoom,
    zoom,
  };
}

/** Far enough out for the whole graph to fit. */
export function leastZoomFor({ nodes }: Graph, room: Size): number {
  const { width, height } = boundsOf(nodes);
  return Math.min(USUAL_LEAST_ZOOM, (0.5 * room.width) / width, (0.5 * room.height) / height);
}
