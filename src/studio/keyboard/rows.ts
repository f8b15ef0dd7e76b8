// The arrow keys in every table, list and card.
import { Trash2 } from 'lucide-react';
import { editorOf } from '../editors/editors.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { isAvailable, type Operation } from '../ui/operation.ts';
import { canTakeFocus, controlsIn, focused, focusOn } from './controls.ts';
import { enterInspector } from './panes.ts';

const TABLE_ROW = 'tbody > tr, [role=row]:not(.heading)';
const CARD_ROW = '.card [data-row]';

/** Each kind of row, with the element that holds those it can step to. The first that fits counts. */
const LISTS: [row: string, list: string][] = [
  [CARD_ROW, '.card'],
  [TABLE_ROW, 'table, [role=table]'],
  ['.part-row', '.part'],
  ['.part-header', '.event-sheet'],
  ['.sandbox-item', '.sandbox-list'],
  ['.sandbox-row', '.sandbox-rows'],
  ['.document-item, section > .list-item', '.document-list'],
  ['.virtual-list li', '.virtual-list'],
  ['.test-steps li', '.test-steps'],
  ['.command-entry', '.command-form'],
  ['.dialog li', 'ul, ol'],
];

/** A field with suggestions shows them as it is typed in, and then the arrows choose among them. */
let suggesting: EventTarget | null = null;

export function followSuggestions(): void {
  addEventListener('input', ({ target }) => (suggesting = target));
  addEventListener('focusout', () => (suggesting = null));
  addEventListener('keyup', ({ key }) => (key === 'Enter' || key === 'Escape') && (suggesting = null));
}

function needsArrow(control: HTMLElement, offset: number): boolean {
  if (control instanceof HTMLInputElement)
    return control.type === 'radio' || (control === suggesting && !!control.list);
  if (!(control instanceof HTMLTextAreaElement)) return false;
  const isOneLine = control.clientHeight < 2 * parseFloat(getComputedStyle(control).lineHeight);
  return !isOneLine && (offset < 0 ? control.selectionEnd > 0 : control.selectionStart < control.value.length);
}

/** The rows that the arrow can reach from the focus, nearest first, and the one that it leaves. */
function rowsAhead(offset: number): { from: HTMLElement; ahead: HTMLElement[] } | undefined {
  for (const [row, list] of LISTS) {
    const from = focused().closest<HTMLElement>(row);
    if (!from) continue;
    const rows = [...(from.closest(list)?.querySelectorAll<HTMLElement>(row) ?? [])];
    const index = rows.indexOf(from);
    return { from, ahead: offset < 0 ? rows.slice(0, index).reverse() : rows.slice(index + 1) };
  }
  return undefined;
}

/** What stands in another row where the focus does in its own. */
function counterpartIn(row: HTMLElement, from: HTMLElement): HTMLElement | undefined {
  if (row.matches(CARD_ROW)) return row.querySelector('textarea') ?? row;
  if (row.matches('button, a')) return canTakeFocus(row) ? row : undefined;
  const controls = controlsIn(row);
  if (!row.matches(TABLE_ROW)) return controls[controlsIn(from).indexOf(focused())] ?? controls[0];
  // A row with nothing in this column takes the focus itself, as a long table draws only the rows near the focus.
  const cell = row.children[[...from.children].findIndex((each) => each.contains(focused()))];
  return (cell && controlsIn(cell)[0]) ?? row;
}

function stepper(label: string, key: string, offset: number): Operation {
  return {
    label,
    keys: [key],
    whileTyping: true,
    isAvailable: () => rowsAhead(offset) !== undefined && !needsArrow(focused(), offset),
    run() {
      const { from = document.body, ahead = [] } = rowsAhead(offset) ?? {};
      for (const row of ahead) {
        const next = counterpartIn(row, from);
        if (!next) continue;
        focusOn(next);
        const caret = next instanceof HTMLTextAreaElement && offset > 0 ? next.value.length : 0;
        if (next instanceof HTMLTextAreaElement) next.setSelectionRange(caret, caret);
        if (next instanceof HTMLInputElement) next.select();
        return;
      }
    },
  };
}

export const ROW_STEPS = [
  stepper('Go to the row above', 'ArrowUp', -1),
  stepper('Go to the row below', 'ArrowDown', 1),
];

const rowAroundCell = (): HTMLElement | null | undefined =>
  focused().closest('.editing-surface') && focused().parentElement?.closest(TABLE_ROW);

const leaveCell: Operation = {
  label: 'Leave the cell for its row',
  keys: ['Escape'],
  whileTyping: true,
  isAvailable: () => Boolean(rowAroundCell()),
  run: () => focusOn(rowAroundCell() ?? focused()),
};

/** A row with no text of its own, such as an action, is edited in the inspector. */
const enterRow: Operation = {
  label: 'Edit the row',
  keys: ['Enter'],
  isAvailable: () => focused().matches(`${TABLE_ROW}, ${CARD_ROW}`),
  run() {
    const controls = controlsIn(focused());
    const text = controls.find((control) => control.matches('textarea, input'));
    const first = text ?? (focused().matches(TABLE_ROW) ? controls[0] : undefined);
    if (first) focusOn(first);
    else enterInspector();
  },
};

function editorsDelete(): Operation | undefined {
  return editorOf(openDocumentOf(useStudio.getState()))
    ?.groups.flatMap(({ operations }) => operations)
    .find((operation) => operation.keys?.includes('Delete') && isAvailable(operation));
}

const deleteRow: Operation = {
  label: 'Delete the row that the cursor is in',
  icon: Trash2,
  keys: ['Mod+Shift+X'],
  whileTyping: true,
  isAvailable: () =>
    focused().closest('.editing-surface') !== null &&
    useStudio.getState().selection.row !== undefined &&
    editorsDelete() !== undefined,
  run: () => editorsDelete()?.run(),
};

export const ROW_OPERATIONS = [...ROW_STEPS, enterRow, leaveCell, deleteRow];
