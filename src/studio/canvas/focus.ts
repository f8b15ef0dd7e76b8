// Keeps the focus and the selection of a canvas on the same card, for someone who uses the keyboard.
import { useModality } from '../keyboard/modality.ts';
import { select, useStudio } from '../store/studio.ts';
import { CanvasView } from './view.ts';

/** A card that was out of view takes a few frames to be drawn. */
const MOST_FRAMES = 60;

function drawnSelection({ element }: CanvasView): HTMLElement | null {
  const { nodes, row, isLink } = useStudio.getState().selection;
  const node = element.querySelector<HTMLElement>(`.react-flow__node[data-id="${CSS.escape(nodes.at(-1) ?? '')}"]`);
  return (row && !isLink && node?.querySelector<HTMLElement>(`[data-row="${CSS.escape(row)}"]`)) || node;
}

/** Focuses the selected row or card, or else the canvas. */
export function focusSelection(framesLeft = MOST_FRAMES): void {
  const view = CanvasView.current;
  if (!view) return;
  const wanted = drawnSelection(view);
  const hasArrived = (): boolean => wanted?.contains(document.activeElement) ?? false;
  if (!hasArrived()) wanted?.focus({ preventScroll: true });
  if (hasArrived()) return;
  view.focusNode(undefined);
  if (framesLeft > 0 && useStudio.getState().selection.nodes.length > 0)
    requestAnimationFrame(() => document.activeElement === view.element && focusSelection(framesLeft - 1));
}

/** Otherwise Enter and Delete would act on another card than the one that shows the focus. */
function selectFocused({ target }: FocusEvent): void {
  if (!useModality.getState().isKeyboard || !(target instanceof HTMLElement)) return;
  const id = target.closest<HTMLElement>('.react-flow__node')?.dataset.id;
  if (id === undefined) return;
  const { nodes, row, isLink } = useStudio.getState().selection;
  const leavesRow = target.matches('.react-flow__node') && row !== undefined && !isLink;
  if (!nodes.includes(id) || leavesRow) select({ nodes: [id] });
  CanvasView.current?.reveal(id, target.closest<HTMLElement>('[data-row]')?.dataset.row);
}

/** Each card that Tab reached would bring more into view, so it passes only through the selected ones. */
function skipOtherCards({ key }: KeyboardEvent): void {
  const canvas = key === 'Tab' ? CanvasView.current?.element : undefined;
  if (!canvas?.querySelector('.react-flow__node.selected')) return;
  const others = canvas.querySelectorAll<HTMLElement>('.react-flow__node:not(.selected, :focus-within)');
  for (const node of others) node.inert = true;
  setTimeout(() => others.forEach((node) => (node.inert = false)));
}

export function followCanvasFocus(): void {
  addEventListener('keydown', skipOtherCards);
  addEventListener('focusin', selectFocused);
  const catchUp = (): void => {
    const isInCanvas = CanvasView.current?.element.contains(document.activeElement);
    if (isInCanvas && useModality.getState().isKeyboard && !useStudio.getState().spotlight?.caret) focusSelection();
  };
  useStudio.subscribe(({ spotlight }, before) => {
    if (spotlight && spotlight !== before.spotlight) requestAnimationFrame(catchUp);
  });
}
