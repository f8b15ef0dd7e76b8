import { useDialog } from '../store/dialogs.ts';
import { useLater } from '../store/later.ts';
import { useStudio } from '../store/studio.ts';
import { isAvailable, matchesKeys, type Operation } from '../ui/operation.ts';
import { isTypedIntoPicker } from '../ui/Picker.tsx';
import { exportFiles, operationGroups, redoEdit, showPalette, undoEdit, WORLD_OPERATIONS } from './operations.ts';

/** Dialogs whose fields edit the project, so that undo belongs to its history there too. */
const EDITING_DIALOGS = ['variables', 'list', 'names'];

export function listenForShortcuts(): void {
  // In the capture phase, so that an open menu is still open when its Escape arrives.
  addEventListener('keydown', onKeyDown, { capture: true });
}

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  if (!(target instanceof Element) || isTypedIntoPicker(target, event)) return;
  const matching = candidatesAt(target).filter(({ keys }) =>
    keys?.some((combination) => matchesKeys(event, combination)),
  );
  // Two views of one editor may give a key different work.
  const operation = matching.find(isAvailable) ?? matching[0];
  if (!operation || (!operation.whileTyping && ownsKey(target, event))) return;
  const available = isAvailable(operation);
  // The browser's or Monaco's own undo would fight ours, even when ours has nothing to undo.
  if (!available && operation !== undoEdit && operation !== redoEdit) return;
  event.preventDefault();
  event.stopPropagation();
  if (available) operation.run();
}

function candidatesAt(target: Element): Operation[] {
  const { open } = useDialog.getState();
  const { PANE_OPERATIONS = [], ROW_STEPS = [] } = useLater.getState();
  if (target.closest('.popup')) return [];
  if (target.closest('.monaco-editor')) {
    const isEditing = target.closest('.editing-surface') && !target.closest('.find-widget');
    const outward = [showPalette, exportFiles, ...PANE_OPERATIONS, ...WORLD_OPERATIONS];
    return [...(isEditing ? [undoEdit, redoEdit] : []), ...(open ? [] : outward)];
  }
  if (open) return [...ROW_STEPS, ...(EDITING_DIALOGS.includes(open.type) ? [undoEdit, redoEdit] : [])];
  return operationGroups().flatMap(({ operations }) => operations);
}

function ownsKey(target: Element, { key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (target.matches('input:not([type=checkbox]), textarea, select')) return true;
  // The focus falls to the page when its control goes away, and someone who was typing may well type on.
  if (target.matches('body, [data-after-typing]') && !ctrlKey && !metaKey)
    return useStudio.getState().selection.nodes.length > 0;
  if (key === 'Enter') return !target.matches('.editing-surface, .react-flow__node, .row, tr, [role=row]');
  // Lists, tabs and splitters have their own use for it.
  if (key === 'Home') return !target.closest('.canvas');
  // With the focus in another pane, deleting would remove something out of sight.
  return (key === 'Delete' || key === 'Backspace') && !target.closest('.editing-surface');
}
