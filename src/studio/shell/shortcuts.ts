import { useDialog } from '../store/dialogs.ts';
import { isAvailable, isComposing, matchesKeys, type Operation } from '../ui/operation.ts';
import { operationGroups, redoEdit, undoEdit } from './operations.ts';

/** Dialogs whose fields edit the project, so that undo belongs to its history there too. */
const EDITING_DIALOGS = ['variables', 'list'];

export function listenForShortcuts(): void {
  // In the capture phase, so that an open menu is still open when its Escape arrives.
  addEventListener('keydown', onKeyDown, { capture: true });
}

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  if (isComposing(event) || !(target instanceof Element)) return;
  const operation = candidatesAt(target).find(({ keys }) =>
    keys?.some((combination) => matchesKeys(event, combination)),
  );
  if (!operation || (!operation.whileTyping && ownsKey(target, event.key))) return;
  const available = isAvailable(operation);
  // The browser's own undo would fight ours, even when ours has nothing to undo.
  if (available || operation === undoEdit || operation === redoEdit) event.preventDefault();
  if (!available) return;
  event.stopPropagation();
  operation.run();
}

function candidatesAt(target: Element): Operation[] {
  const { open } = useDialog.getState();
  if (target.closest('.popup, .monaco-editor')) return [];
  if (open) return EDITING_DIALOGS.includes(open.type) ? [undoEdit, redoEdit] : [];
  return operationGroups().flatMap(({ operations }) => operations);
}

function ownsKey(target: Element, key: string): boolean {
  if (target.matches('input:not([type=checkbox]), textarea, select')) return true;
  if (key === 'Enter') return !target.matches('body, .canvas, .react-flow__node');
  // Deleting is for the canvas: with the focus in another pane, it would remove something out of sight.
  return (key === 'Delete' || key === 'Backspace') && !target.closest('.canvas') && target !== document.body;
}
