// Finding what can take the focus.

const CONTROL = 'a[href], button, input, select, textarea, summary, [tabindex], .native-edit-context';

export function focused(): HTMLElement {
  return document.activeElement instanceof HTMLElement ? document.activeElement : document.body;
}

export function canTakeFocus(element: Element): boolean {
  return element.isConnected && !element.matches(':disabled') && element.getClientRects().length > 0;
}

/** The stops of the Tab key in an element, which may be one itself. */
export function controlsIn(element: Element): HTMLElement[] {
  return [element, ...element.querySelectorAll(CONTROL)].filter(
    (each): each is HTMLElement => each instanceof HTMLElement && each.tabIndex >= 0 && canTakeFocus(each),
  );
}

/** Works for any element, without making it a stop of the Tab key. */
export function focusOn(element: HTMLElement): void {
  if (!element.matches(CONTROL)) element.tabIndex = -1;
  // A canvas moves its own view.
  element.focus({ preventScroll: element.closest('.canvas') !== null });
}
