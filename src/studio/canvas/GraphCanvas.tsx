import '@xyflow/react/dist/base.css';
import './canvas.css';
import './card.css';
import {
  Background,
  type NodeTypes,
  Panel,
  ReactFlow,
  ReactFlowProvider,
  SelectionMode,
  useReactFlow,
  type Viewport,
} from '@xyflow/react';
import {
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { Id } from '../../core/ids.ts';
import type { Size } from '../../core/layout.ts';
import { CoverageToggle } from '../recorded/Coverage.tsx';
import { loadLaterAfterPaint } from '../store/later.ts';
import { NOTHING, select, useStudio } from '../store/studio.ts';
import { OperationButton } from '../ui/Button.tsx';
import { RightClickMenu } from '../ui/Menu.tsx';
import type { Operation } from '../ui/operation.ts';
import type { Graph } from './graph.ts';
import { Minimap } from './Minimap.tsx';
import { showAll, zoomIn, zoomOut } from './operations.ts';
import { Overview } from './Overview.tsx';
import { useElements } from './useElements.ts';
import { type GraphEdits, useGestures } from './useGestures.ts';
import { useSight } from './useSight.ts';
import { CanvasView, DETAIL_ZOOM, leastZoomFor, openingViewport } from './view.ts';

interface GraphCanvasProps {
  documentId: Id;
  graph: Graph;
  /** Declared once, outside any component. */
  nodeTypes: NodeTypes;
  edits: GraphEdits;
  /** The right-click menu for what is selected. */
  menu: () => Operation[][];
  /** Shown at the foot of the canvas. */
  hint?: ReactNode;
}

const MULTI_SELECT_KEYS = ['Shift', 'Meta', 'Control'];
const MIDDLE_BUTTON = [1];

/** Where each document was left. Not part of the project, so it is gone with the page. */
const viewports = new Map<Id, Viewport>();

/** The canvas that every graph editor shares. */
export function GraphCanvas(props: GraphCanvasProps): ReactElement {
  return (
    <ReactFlowProvider key={props.documentId}>
      <Canvas {...props} />
    </ReactFlowProvider>
  );
}

function Canvas({ menu, ...props }: GraphCanvasProps): ReactElement {
  const { documentId, graph } = props;
  const flow = useReactFlow();
  const frame = useRef<HTMLDivElement>(null);
  const [opening, setOpening] = useState<Opening>();

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const pointer = CanvasView.current?.element === element ? CanvasView.current.pointer : undefined;
    CanvasView.current = Object.assign(new CanvasView(flow, element, graph), { pointer });
  }, [flow, graph]);

  useLayoutEffect(() => {
    const element = frame.current;
    return () => {
      if (CanvasView.current?.element === element) CanvasView.current = undefined;
    };
  }, []);

  // The panes around the canvas take a moment to settle, and the opening view depends on the room it gets.
  useEffect(() => {
    const request = requestAnimationFrame(() => {
      const view = CanvasView.current;
      if (!view) return;
      const room = view.element.getBoundingClientRect();
      setOpening({ room, viewport: viewports.get(documentId) ?? openingViewport(view.graph, room) });
    });
    return () => cancelAnimationFrame(request);
  }, [documentId]);

  return (
    <RightClickMenu sections={menu} onOpen={selectUnderPointer}>
      <div
        className="canvas editing-surface"
        ref={frame}
        role="group"
        aria-label="Graph"
        tabIndex={-1}
        onPointerMove={trackPointer}
        onPointerLeave={forgetPointer}
      >
        {opening && <Flow {...props} {...opening} />}
      </div>
    </RightClickMenu>
  );
}

interface Opening {
  room: Size;
  viewport: Viewport;
}

function Flow({
  documentId,
  graph,
  nodeTypes,
  edits,
  hint,
  room,
  viewport,
}: Omit<GraphCanvasProps, 'menu'> & Opening): ReactElement {
  const spotlight = useStudio((studio) => studio.spotlight);
  const sight = useSight({
    transform: [viewport.x, viewport.y, viewport.zoom],
    width: room.width,
    height: room.height,
  });
  const { handlers, ...touched } = useGestures(edits);
  const { nodes, edges, selected, isCrowded } = useElements(graph, sight, touched);
  const [isReady, setReady] = useState(false);

  useEffect(() => {
    if (isReady) loadLaterAfterPaint();
  }, [isReady]);

  // After the canvas above has taken in the latest graph.
  useEffect(() => {
    if (isReady && spotlight) CanvasView.current?.reveal(spotlight.card, spotlight.row);
  }, [isReady, spotlight]);

  return (
    <ReactFlow
      nodes={nodes}
      edges={edges}
      nodeTypes={nodeTypes}
      {...handlers}
      defaultViewport={viewport}
      onInit={() => setReady(true)}
      onMoveEnd={(_event, left) => viewports.set(documentId, left)}
      onlyRenderVisibleElements
      zIndexMode="manual"
      minZoom={leastZoomFor(graph, room)}
      maxZoom={1.75}
      panOnScroll
      panOnScrollSpeed={1}
      panOnDrag={MIDDLE_BUTTON}
      selectionOnDrag
      selectionMode={SelectionMode.Partial}
      selectionKeyCode={null}
      multiSelectionKeyCode={MULTI_SELECT_KEYS}
      deleteKeyCode={null}
      zoomOnDoubleClick={false}
      connectOnClick={false}
      edgesFocusable={false}
      defaultMarkerColor={null}
      attributionPosition="top-right"
    >
      {sight.zoom >= DETAIL_ZOOM && <Background gap={20} size={1.4} />}
      {isCrowded && <Overview graph={graph} sight={sight} selected={selected} />}
      <Minimap nodes={graph.nodes} />
      <Panel position="bottom-left" className="canvas-foot">
        <span className="zoom-buttons">
          {[zoomOut, zoomIn, showAll].map((operation) => (
            <OperationButton key={operation.label} operation={operation} />
          ))}
        </span>
        <CoverageToggle />
        {hint && <span className="hint">{hint}</span>}
      </Panel>
    </ReactFlow>
  );
}

function trackPointer({ clientX, clientY }: MouseEvent): void {
  if (CanvasView.current) CanvasView.current.pointer = { x: clientX, y: clientY };
}

/** Moving onto the right-click menu is not leaving: its operations act where it was opened. */
function forgetPointer({ currentTarget }: MouseEvent<HTMLElement>): void {
  if (CanvasView.current && currentTarget.dataset.state !== 'open') CanvasView.current.pointer = undefined;
}

/** Rows and lines select themselves. A right click inside a selection of several keeps it. */
function selectUnderPointer(event: MouseEvent): void {
  trackPointer(event);
  if (!(event.target instanceof Element) || event.target.closest('.react-flow__edge')) return;
  const id = event.target.closest<HTMLElement>('.react-flow__node')?.dataset.id;
  if (id === undefined) select(NOTHING);
  else if (!useStudio.getState().selection.nodes.includes(id)) select({ nodes: [id] });
}
