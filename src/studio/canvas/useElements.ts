import type { Edge, Node } from '@xyflow/react';
import { useMemo, useState } from 'react';
import type { Id } from '../../core/ids.ts';
import type { Size } from '../../core/layout.ts';
import { useStudio } from '../store/studio.ts';
import { type Drag, Elements } from './elements.ts';
import type { Graph } from './graph.ts';
import { nearby, nodesById } from './nearby.ts';
import type { Sight } from './useSight.ts';
import { DETAIL_ZOOM } from './view.ts';

/** Of those near the view. Zoomed out with more, they are painted as one picture. */
const MOST_ELEMENTS = 300;

interface Shown {
  nodes: Node[];
  edges: Edge[];
  selected: ReadonlySet<Id>;
  isCrowded: boolean;
}

interface Touched {
  drag: Drag | undefined;
  /** The node last under the pointer. In a crowd it is an element too, so that it can be clicked and dragged. */
  pointedAt: Id | undefined;
  measured: ReadonlyMap<Id, Size>;
}

/** What React Flow is to draw: the nodes near the view, and those at the ends of their lines. */
export function useElements(graph: Graph, { area, zoom }: Sight, { drag, pointedAt, measured }: Touched): Shown {
  const selection = useStudio((studio) => studio.selection);
  const [elements] = useState(() => new Elements());
  const selected = useMemo(() => new Set(selection.isLink ? [] : selection.nodes), [selection]);
  const near = useMemo(() => nearby(graph, area), [graph, area]);
  const isCrowded = zoom < DETAIL_ZOOM && near.nodes.length > MOST_ELEMENTS;
  const edges = useMemo(
    () => elements.edgesOf(isCrowded ? [] : near.lines, selection, selected),
    [elements, isCrowded, near, selection, selected],
  );
  const given = useMemo(() => {
    const byId = nodesById(graph.nodes);
    const ids = new Set([
      ...(isCrowded ? [] : near.nodes.map(({ id }) => id)),
      ...edges.flatMap(({ source, target }) => [source, target]),
      ...(selected.size <= MOST_ELEMENTS ? selected : []),
      pointedAt ?? '',
    ]);
    return [...ids].flatMap((id) => byId.get(id) ?? []);
  }, [graph, isCrowded, near, edges, selected, pointedAt]);
  const nodes = useMemo(
    () => elements.nodesOf(given, selected, drag, measured),
    [elements, given, selected, drag, measured],
  );
  return { nodes, edges, selected, isCrowded };
}
