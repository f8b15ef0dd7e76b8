// Jumping between the parts of the studio, which are hundreds of presses of Tab apart.
import { focusSelection } from '../canvas/focus.ts';
import { CanvasView } from '../canvas/view.ts';
import type { Operation } from '../ui/operation.ts';
import { canTakeFocus, controlsIn, focused, focusOn } from './controls.ts';

const SURFACE = '#editor .editing-surface';
const PANELS = '.top-bar, #documents, #editor, #problems, #playtest, #inspector';

/** Where someone would begin in a pane, in order of preference. */
const ENTRANCES = [
  '[aria-current=page], .sandbox-item[aria-current=true]',
  '.selected',
  'tbody tr, [role=row]:not(.heading)',
  '.chat-window[tabindex]:has(.chatbox)',
  '.chat-line',
  '.editor-toolbar ~ *',
  '.inspector-page :is(.input, .clause-words)',
  '.search-button',
];

const lastFocused = new WeakMap<Element, HTMLElement>();
let lastSurface: HTMLElement | undefined;

const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];

/** An editor that shows two things, such as a graph and its script, is two panes. */
function panes(): HTMLElement[] {
  const surfaces = all(SURFACE).filter(canTakeFocus);
  return all(PANELS).flatMap((panel) => (panel.id === 'editor' && surfaces.length > 0 ? surfaces : [panel]));
}

function paneOf(element: Element): HTMLElement | null {
  return element.closest<HTMLElement>(SURFACE) ?? element.closest<HTMLElement>(PANELS);
}

export function rememberInPane(element: HTMLElement): void {
  const pane = paneOf(element);
  if (!pane) return;
  lastFocused.set(pane, element);
  if (pane.matches(SURFACE)) lastSurface = pane;
}

function enter(pane: HTMLElement | undefined): void {
  if (!pane) return;
  const last = lastFocused.get(pane);
  const selected = pane.querySelector('.row.selected') ?? pane.querySelector('.selected');
  // Going back to a row that is no longer the selected one would select it again.
  const isCurrent = selected ? selected.contains(last ?? null) : !pane.matches('.canvas');
  if (last && isCurrent && canTakeFocus(last)) return focusOn(last);
  if (pane.matches('.canvas')) return focusSelection();
  const entrances = ENTRANCES.flatMap((selector) => pane.querySelector(selector) ?? []);
  focusOn([...entrances, pane].flatMap(controlsIn)[0] ?? pane);
}

export function enterEditor(): void {
  enter(lastSurface?.isConnected ? lastSurface : panes().find((pane) => pane.closest('#editor')));
}

function cycle(offset: 1 | -1): void {
  const [stops, from] = [panes(), focused()];
  const index = stops.findIndex((pane) => pane.contains(from));
  if (index >= 0) return enter(stops.at((index + offset) % stops.length));
  if (from === document.body) return enterEditor();
  // From between the panes, such as from an editor's toolbar.
  const side = offset > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const onThatSide = stops.filter((pane) => from.compareDocumentPosition(pane) & side);
  enter((onThatSide.length > 0 ? onThatSide : stops).at(offset > 0 ? 0 : -1));
}

const enterPanel = (id: string): void => enter(all(`#${id}`)[0]);

export const enterInspector = (): void => enterPanel('inspector');

export const PANE_OPERATIONS: Operation[] = [
  { label: 'Go to the next pane', keys: ['F6'], whileTyping: true, run: () => cycle(1) },
  { label: 'Go to the previous pane', keys: ['Shift+F6'], whileTyping: true, run: () => cycle(-1) },
  { label: 'Go to the list of documents', run: () => enterPanel('documents') },
  { label: 'Go to the editor', run: enterEditor },
  { label: 'Go to the problems', run: () => enterPanel('problems') },
  { label: 'Go to the playtest', run: () => enterPanel('playtest') },
  {
    label: 'Go to the inspector, or back',
    keys: ['Mod+I'],
    whileTyping: true,
    run: () => (focused().closest('#inspector') ? enterEditor() : enterInspector()),
  },
  {
    label: 'Leave the inspector',
    keys: ['Escape'],
    whileTyping: true,
    // A graph does this its own way, which ends on the card.
    isAvailable: () => focused().closest('#inspector') !== null && !CanvasView.current,
    run: enterEditor,
  },
];
