import { type Edge, MarkerType, type Node, type NodeHandle, Position } from '@xyflow/react';
import type { Id } from '../../core/ids.ts';
import type { Point, Size } from '../../core/layout.ts';
import type { Selection } from '../store/studio.ts';
import { type GraphNode, INLET, runsForward } from './graph.ts';
import type { Line } from './nearby.ts';

/** Nodes in mid-drag. The document changes only when they are dropped. */
export interface Drag {
  ids: ReadonlySet<Id>;
  by: Point;
}

const NO_DATA = {};
const ARROW = { type: MarkerType.ArrowClosed, width: 22, height: 22, markerUnits: 'userSpaceOnUse' };
/** More than this are a tangle that nobody can follow, as when every card leads to one. */
const MOST_LINES = 600;

/** Turns a graph into React Flow's elements. One that did not change is the same object, so it is not drawn again. */
export class Elements {
  private nodes = new Map<Id, Node>();
  private edges = new Map<string, Edge>();
  private readonly outdated = new WeakSet<Size>();

  nodesOf(
    nodes: readonly GraphNode[],
    selected: ReadonlySet<Id>,
    drag: Drag | undefined,
    measured: ReadonlyMap<Id, Size>,
  ): Node[] {
    const previous = this.nodes;
    this.nodes = new Map();
    for (const node of nodes) {
      const known = previous.get(node.id);
      const state = {
        position: drag?.ids.has(node.id) ? shifted(node.position, drag.by) : node.position,
        selected: selected.has(node.id),
        zIndex: selected.has(node.id) ? 1 : 0,
        measured: this.sizeOf(node.id, known, measured),
        ariaLabel: node.label,
        initialHeight: node.shape.height,
      };
      this.nodes.set(node.id, reuse(known, state) ?? { ...newNode(node, state.measured), ...state });
    }
    return [...this.nodes.values()];
  }

  /** React Flow forgets the handles of a node that was taken away, so its old size must not pass for a measurement. */
  private sizeOf(id: Id, known: Node | undefined, measured: ReadonlyMap<Id, Size>): Size | undefined {
    const size = measured.get(id);
    if (size && !known) this.outdated.add(size);
    return size && this.outdated.has(size) ? undefined : size;
  }

  edgesOf(lines: readonly Line[], selection: Selection, selected: ReadonlySet<Id>): Edge[] {
    const previous = this.edges;
    this.edges = new Map();
    for (const { source, port, target } of lines) {
      if (this.edges.size >= MOST_LINES) break;
      const isForward = runsForward(source.position, source.shape.width, target.position);
      const isChosen = selection.isLink === true && selection.nodes[0] === source.id && selection.row === port;
      const isLit = isChosen || selected.has(source.id) || selected.has(target.id);
      if (!isForward && !isLit) continue;
      const id = `${source.id} ${port}`;
      const state = {
        target: target.id,
        type: isForward ? 'default' : 'smoothstep',
        selected: isChosen,
        className: isLit ? 'lit' : '',
      };
      const rest = {
        id,
        source: source.id,
        sourceHandle: port,
        targetHandle: INLET.id,
        ariaLabel: `From ${source.label} to ${target.label}`,
      };
      this.edges.set(
        id,
        reuse(previous.get(id), state) ?? { ...rest, ...state, markerEnd: ARROW, reconnectable: 'target' },
      );
    }
    return [...this.edges.values()];
  }
}

export const shifted = ({ x, y }: Point, by: Point): Point => ({ x: x + by.x, y: y + by.y });

function reuse<Element extends object>(element: Element | undefined, state: Partial<Element>): Element | undefined {
  const keys = Object.keys(state) as (keyof Element)[];
  return keys.every((key) => element?.[key] === state[key]) ? element : undefined;
}

/** Estimated handles stand in until the node has been drawn. From then on React Flow's own measurements rule. */
function newNode({ id, type, position, shape, isTarget }: GraphNode, measured: Size | undefined): Node {
  const node: Node = { id, type, position, data: NO_DATA, width: shape.width, dragHandle: '.drag-handle' };
  if (measured) return node;
  const outlets = shape.ports.map(({ id: port, y }): NodeHandle => ({
    id: port,
    type: 'source',
    position: Position.Right,
    x: shape.width,
    y,
  }));
  const inlet: NodeHandle = { ...INLET, type: 'target', position: Position.Left, x: 0 };
  return { ...node, handles: isTarget ? [inlet, ...outlets] : outlets };
}
