import { Panel, useReactFlow, useViewportStore } from '@xyflow/react';
import { memo, type PointerEvent, type ReactElement, useEffect, useMemo, useRef } from 'react';
import type { Box } from '../../core/boxes.ts';
import { useTheme } from '../store/preferences.ts';
import type { GraphNode } from './graph.ts';
import { boundsOf } from './nearby.ts';
import { Painter } from './paint.ts';
import { visibleBox } from './useSight.ts';
import { MINIMAP } from './view.ts';

/** So that a graph of one card is not one great block. */
const MOST_ZOOM = 0.1;
const FILLED = 0.9;
const REPAINT_PAUSE_MS_PER_NODE = 0.1;

/** The whole graph in small. React Flow's own knows only the nodes that are near the view. */
export const Minimap = memo(function Minimap({ nodes }: { nodes: GraphNode[] }): ReactElement {
  const flow = useReactFlow();
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme((state) => state.theme);
  const { area, zoom } = useMemo(() => fitted(boundsOf(nodes)), [nodes]);
  useEffect(() => {
    const paint = (): unknown =>
      canvas.current && new Painter(canvas.current, area, zoom).boxes(nodes, '--border-strong');
    const timer = setTimeout(paint, Math.min(1000, nodes.length * REPAINT_PAUSE_MS_PER_NODE));
    return () => clearTimeout(timer);
  }, [nodes, area, zoom, theme]);

  const lookAt = ({ buttons, clientX, clientY, currentTarget, pointerId }: PointerEvent<HTMLElement>): void => {
    if (buttons !== 1) return;
    currentTarget.setPointerCapture(pointerId);
    const { left, top } = currentTarget.getBoundingClientRect();
    void flow.setCenter(area.x + (clientX - left) / zoom, area.y + (clientY - top) / zoom, { zoom: flow.getZoom() });
  };
  const followDrag = (event: PointerEvent<HTMLElement>): unknown =>
    event.currentTarget.hasPointerCapture(event.pointerId) && lookAt(event);
  return (
    <Panel position="bottom-right" className="minimap" onPointerDown={lookAt} onPointerMove={followDrag}>
      <canvas ref={canvas} style={MINIMAP} role="img" aria-label="Minimap" />
      <ViewFrame area={area} zoom={zoom} />
    </Panel>
  );
});

function fitted({ x, y, width, height }: Box): { area: Box; zoom: number } {
  const zoom = Math.min(MOST_ZOOM, (FILLED * MINIMAP.width) / width, (FILLED * MINIMAP.height) / height);
  const room = { width: MINIMAP.width / zoom, height: MINIMAP.height / zoom };
  return { area: { x: x + (width - room.width) / 2, y: y + (height - room.height) / 2, ...room }, zoom };
}

function ViewFrame({ area, zoom }: { area: Box; zoom: number }): ReactElement {
  const { x, y, width, height } = visibleBox(useViewportStore((view) => view));
  const transform = `translate(${(x - area.x) * zoom}px, ${(y - area.y) * zoom}px)`;
  return <div className="minimap-frame" style={{ width: width * zoom, height: height * zoom, transform }} />;
}
