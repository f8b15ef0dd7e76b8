import { type Edge, MarkerType, type Node, type NodeHandle, Position } from '@xyflow/react';
import type { Id } from '../../core/ids.ts';
import type { Point, Size } from '../../core/layout.ts';
import type { Selection } from '../store/studio.ts';
import { type Graph, type GraphNode, INLET, runsForward } from './graph.ts';

const NO_DATA = {};
const ARROW = { type: MarkerType.ArrowClosed, width: 22, height: 22, markerUnits: 'userSpaceOnUse' };

/** Turns a graph into React Flow's elements. One that did not change is the same object, so it is not drawn again. */
export class Elements {
  private nodes = new Map<Id, Node>();
  private edges = new Map<string, Edge>();

  nodesOf(
    graph: Graph,
    selection: Selection,
    dragged: ReadonlyMap<Id, Point>,
    measured: ReadonlyMap<Id, Size>,
  ): Node[] {
    const selected = new Set(selection.isLink ? [] : selection.nodes);
    const previous = this.nodes;
    this.nodes = new Map();
    for (const node of graph.nodes) {
      const state = {
        position: dragged.get(node.id) ?? node.position,
        selected: selected.has(node.id),
        zIndex: selected.has(node.id) ? 1 : 0,
        measured: measured.get(node.id),
        ariaLabel: node.label,
        initialHeight: node.shape.height,
      };
      this.nodes.set(node.id, reuse(previous.get(node.id), state) ?? { ...newNode(node, state.measured), ...state });
    }
    return [...this.nodes.values()];
  }

  edgesOf({ nodes, links }: Graph, selection: Selection): Edge[] {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const selected = new Set(selection.nodes);
    const previous = this.edges;
    this.edges = new Map();
    for (const { node, port, to } of links) {
      const [source, target] = [byId.get(node), byId.get(to)];
      if (!source || !target) continue;
      const isForward = runsForward(source.position, source.shape.width, target.position);
      const isChosen = selection.isLink === true && selected.has(node) && selection.row === port;
      const isLit = selection.isLink ? isChosen : selected.has(node) || selected.has(to);
      if (!isForward && !isLit) continue;
      const id = `${node} ${port}`;
      const state = {
        target: to,
        type: isForward ? 'default' : 'smoothstep',
        selected: isChosen,
        className: isLit ? 'lit' : '',
      };
      const rest = {
        id,
        source: node,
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
