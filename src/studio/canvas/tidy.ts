import ELK, { type ElkNode } from 'elkjs/lib/elk-api.js';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import { reachableFrom } from '../../core/graph.ts';
import type { Id } from '../../core/ids.ts';
import { GAP, type Point } from '../../core/layout.ts';
import { type Graph, INLET } from './graph.ts';

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.aspectRatio': '1.6',
  'elk.spacing.nodeNode': `${GAP.y}`,
  'elk.spacing.componentComponent': `${GAP.y * 1.5}`,
  'elk.layered.spacing.nodeNodeBetweenLayers': `${GAP.x}`,
  'elk.edgeRouting': 'POLYLINE',
  'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
};

/** Lays a graph out in a worker, as a large one takes seconds. */
export async function tidyPositions({ nodes, links, roots }: Graph): Promise<Map<Id, Point>> {
  const next = new Map(nodes.map(({ id }) => [id, [] as Id[]]));
  const known = links.filter(({ to }) => next.has(to));
  for (const { node, to } of known) next.get(node)?.push(to);
  const readingOrder = new Set([...reachableFrom(roots, (id) => next.get(id) ?? []), ...next.keys()]);
  const ranks = new Map(Array.from(readingOrder, (id, rank) => [id, rank]));
  const rankOf = (id: Id): number => ranks.get(id) ?? 0;

  const children = nodes
    .toSorted((a, b) => rankOf(a.id) - rankOf(b.id))
    .map(({ id, shape }): ElkNode => ({
      id,
      width: shape.width,
      height: shape.height,
      layoutOptions: { 'elk.portConstraints': 'FIXED_POS' },
      ports: [
        { id: `${id} ${INLET.id}`, x: 0, y: INLET.y, layoutOptions: { 'elk.port.side': 'WEST' } },
        ...shape.ports.map((port) => ({
          id: `${id} ${port.id}`,
          x: shape.width,
          y: port.y,
          layoutOptions: { 'elk.port.side': 'EAST' },
        })),
      ],
    }));
  // Links back to an earlier card show as chips, so they get no say in the layout.
  const edges = known
    .filter(({ node, to }) => rankOf(node) < rankOf(to))
    .map(({ node, port, to }, index) => ({
      id: `${index}`,
      sources: [`${node} ${port}`],
      targets: [`${to} ${INLET.id}`],
    }));

  const elk = new ELK({ workerUrl });
  try {
    const placed = await elk.layout({ id: ' root', layoutOptions: OPTIONS, children, edges });
    return new Map(placed.children?.map(({ id, x = 0, y = 0 }) => [id, { x, y }]));
  } finally {
    elk.terminateWorker();
  }
}
