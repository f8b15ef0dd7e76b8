import { ViewportPortal } from '@xyflow/react';
import { type ReactElement, useEffect, useRef } from 'react';
import { contains, grown } from '../../core/boxes.ts';
import type { Id } from '../../core/ids.ts';
import { useTheme } from '../store/preferences.ts';
import type { Graph } from './graph.ts';
import { boundsOf, nearby } from './nearby.ts';
import { Painter } from './paint.ts';
import type { Sight } from './useSight.ts';

interface OverviewProps {
  graph: Graph;
  sight: Sight;
  selected: ReadonlySet<Id>;
}

/** A crowd of cards as one picture, which panning only moves. */
export function Overview(props: OverviewProps): ReactElement {
  return (
    <ViewportPortal>
      <Picture {...props} />
    </ViewportPortal>
  );
}

function Picture({ graph, sight: { area: seen, zoom }, selected }: OverviewProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme((state) => state.theme);
  const whole = grown(boundsOf(graph.nodes), 1 / zoom);
  const { x, y, width, height } = contains(seen, whole) ? whole : seen;
  useEffect(() => {
    if (!canvas.current) return;
    const area = { x, y, width, height };
    const { nodes, lines } = nearby(graph, area);
    const painter = new Painter(canvas.current, area, zoom);
    painter.lines(lines);
    painter.cards(nodes, selected);
  }, [graph, selected, theme, x, y, width, height, zoom]);
  const style = {
    width: width * zoom,
    height: height * zoom,
    transform: `translate(${x}px, ${y}px) scale(${1 / zoom})`,
  };
  return <canvas ref={canvas} className="crowd" style={style} role="img" aria-label="Overview of the cards" />;
}
