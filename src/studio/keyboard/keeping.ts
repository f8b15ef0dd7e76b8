// When the focused control goes away, the browser drops the focus on the page. This puts it somewhere near instead.
import type { Id } from '../../core/ids.ts';
import { focusSelection } from '../canvas/focus.ts';
import { useStudio } from '../store/studio.ts';
import { canTakeFocus, controlsIn, focused, focusOn } from './controls.ts';
import { TEXT_FIELD, useModality } from './modality.ts';
import { enterEditor, rememberInPane } from './panes.ts';

interface Spot {
  element: HTMLElement;
  openId: Id | undefined;
  wasInEmptyView: boolean;
  /** From the element outwards, as it stood when it got the focus: each ancestor, and which child led to it. */
  path: { parent: HTMLElement; index: number }[];
}

/** Long enough for a closing popup, or the edit itself, to place the focus on purpose. */
const PATIENCE_MS = 30;

let inPage: Spot | undefined;
let inDialog: Spot | undefined;
let waiting: ReturnType<typeof setTimeout> | undefined;

function spotOf(element: HTMLElement): Spot {
  const path: Spot['path'] = [];
  for (let child = element; child.parentElement; child = child.parentElement)
    path.push({ parent: child.parentElement, index: [...child.parentElement.children].indexOf(child) });
  return {
    element,
    path,
    openId: useStudio.getState().openId,
    wasInEmptyView: element.closest('#editor .empty') !== null,
  };
}

function remember({ target }: FocusEvent): void {
  if (!(target instanceof HTMLElement) || target.closest('.popup, [data-radix-focus-guard]')) return;
  if (target.closest('.dialog')) inDialog = spotOf(target);
  else if (target.closest('.workspace')) {
    inPage = spotOf(target);
    rememberInPane(target);
  }
}

/** The control that has taken the place of one that is gone, or else the one before it. */
function successorOf({ path }: Spot, within: Element): HTMLElement | undefined {
  for (const { parent, index } of path.filter((step) => within.contains(step.parent))) {
    const children = [...parent.children];
    for (const child of [...children.slice(index), ...children.slice(0, index).reverse()]) {
      const [first] = controlsIn(child);
      if (first) return first;
    }
  }
  return undefined;
}

function returnInPage(spot: Spot): void {
  const survivors = spot.path.map(({ parent }) => parent).filter(({ isConnected }) => isConnected);
  const [nearest] = survivors;
  const isInCanvas = survivors.some((parent) => parent.matches('.canvas'));
  const isOnOtherCard = isInCanvas && spot.element.closest('.react-flow__node:not(.selected)');
  if (canTakeFocus(spot.element) && !isOnOtherCard) return focusOn(spot.element);
  if (isInCanvas) return focusSelection();
  if (spot.openId !== useStudio.getState().openId && !nearest?.closest('#documents')) return enterEditor();
  const panel = nearest?.closest(
    '.editing-surface, .editor-pane > *, [data-panel]:not(#editor, #middle), header, footer',
  );
  // A notice that a view is empty gives way to the whole view, which is best entered at its beginning.
  const successor = panel && !spot.wasInEmptyView && successorOf(spot, panel);
  if (successor) focusOn(successor);
  else enterEditor();
}

/** Does nothing while some control has the focus. */
export function returnFocus(): void {
  if (focused() !== document.body && canTakeFocus(focused())) return;
  const dialog = document.querySelector<HTMLElement>('.dialog');
  if (dialog && inDialog && dialog.contains(inDialog.element) && canTakeFocus(inDialog.element))
    focusOn(inDialog.element);
  else if (dialog) focusOn((inDialog && successorOf(inDialog, dialog)) ?? dialog);
  else if (inPage) returnInPage(inPage);
  else enterEditor();
}

/** Someone whose field went away may well type on, so letters are no shortcuts until another kind of key. */
function guardAgainstTyping(element: HTMLElement): void {
  const guard = new AbortController();
  const lift = (): void => {
    delete element.dataset.afterTyping;
    guard.abort();
  };
  element.dataset.afterTyping = '';
  element.addEventListener('blur', lift, guard);
  addEventListener('keyup', ({ key }) => /^(Escape|Arrow.+)$/.test(key) && lift(), guard);
}

function rescue(): void {
  waiting = undefined;
  const [before, lost] = [focused(), inPage?.element];
  returnFocus();
  const wasTyping = lost?.matches(TEXT_FIELD) && !lost.isConnected;
  if (wasTyping && focused() !== before && focused().closest('.canvas')) guardAgainstTyping(focused());
}

export function keepFocus(): void {
  addEventListener('focusin', remember);
  if (focused() !== document.body) inPage = spotOf(focused());
  const observer = new MutationObserver(() => {
    if (focused() === document.body || focused().matches(':disabled')) waiting ??= setTimeout(rescue, PATIENCE_MS);
  });
  // With a pointer, a click on the bare page is meant to drop the focus.
  useModality.subscribe(({ isKeyboard }, before) => {
    if (isKeyboard === before.isKeyboard) return;
    if (isKeyboard) observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] });
    else observer.disconnect();
  });
}
