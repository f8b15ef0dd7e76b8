import { Maximize, SquareDashed, ZoomIn, ZoomOut } from 'lucide-react';
import { NOTHING, select, useStudio } from '../store/studio.ts';
import type { Operation, OperationGroup } from '../ui/operation.ts';
import { CanvasView } from './view.ts';

export const zoomIn: Operation = {
  label: 'Zoom in',
  icon: ZoomIn,
  keys: ['=', '+'],
  run: () => CanvasView.current?.flow.zoomIn(),
};
export const zoomOut: Operation = {
  label: 'Zoom out',
  icon: ZoomOut,
  keys: ['-'],
  run: () => CanvasView.current?.flow.zoomOut(),
};

export const showAll: Operation = {
  label: 'Show the whole graph',
  icon: Maximize,
  keys: ['F'],
  run: () => CanvasView.current?.showAll(),
};

export const selectAll: Operation = {
  label: 'Select all',
  icon: SquareDashed,
  keys: ['Mod+A'],
  run: () => select({ nodes: CanvasView.current?.graph.nodes.map(({ id }) => id) ?? [] }),
};

/** From a row to its card, and from there to nothing. */
const stepOut: Operation = {
  label: 'Leave the text, or deselect',
  keys: ['Escape'],
  whileTyping: true,
  isAvailable: () => useStudio.getState().selection.nodes.length > 0,
  run() {
    const { nodes, row } = useStudio.getState().selection;
    const staysOnCard = row !== undefined || document.activeElement?.matches('textarea, input');
    CanvasView.current?.focusNode(staysOnCard ? nodes[0] : undefined);
    select(staysOnCard ? { nodes } : NOTHING);
  },
};

export const CANVAS_GROUP: OperationGroup = {
  heading: 'Canvas',
  operations: [selectAll, stepOut, showAll, zoomIn, zoomOut],
  gestures: [
    ['Select several', 'Drag a box, or Shift click'],
    ['Move around', 'Scroll, or drag with Space held'],
    ['Zoom', 'Ctrl scroll, or pinch'],
    ['Move a card', 'Drag its header, or arrow keys'],
  ],
};
