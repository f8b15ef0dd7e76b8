import { useDialog } from '../store/dialogs.ts';
import { useStudio } from '../store/studio.ts';
import { isAvailable, matchesKeys, type Operation } from '../ui/operation.ts';
import { operationGroups, redoEdit, showPalette, undoEdit, WORLD_OPERATIONS } from './operations.ts';

/** Dialogs whose fields edit the project, so that undo belongs to its history there too. */
const EDITING_DIALOGS = ['variables', 'list', 'names'];

export function listenForShortcuts(): void {
  // In the capture phase, so that an open menu is still open when its Escape arrives.
  addEventListener('keydown', onKeyDown, { capture: true });
}

function onKeyDown(event: KeyboardEvent): void {
  const { target } = event;
  if (!(target instanceof Element)) return;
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
  if (target.closest('.popup, .find-widget')) return [];
  if (target.closest('.monaco-editor'))
    return target.closest('.editing-surface') ? [undoEdit, redoEdit, showPalette, ...WORLD_OPERATIONS] : [];
  if (open) return EDITING_DIALOGS.includes(open.type) ? [undoEdit, redoEdit] : [];
  return operationGroups().flatMap(({ operations }) => operations);
}

function ownsKey(target: Element, { key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (target.matches('input:not([type=checkbox]), textarea, select')) return true;
  // The focus falls to the page when its control goes away, and someone who was typing may well type on.
  if (target === document.body && !ctrlKey && !metaKey) return useStudio.getState().selection.nodes.length > 0;
  if (key === 'Enter') return !target.matches('.editing-surface, .react-flow__node');
  // With the focus in another pane, deleting would remove something out of sight.
  return (key === 'Delete' || key === 'Backspace') && !target.closest('.editing-surface');
}
