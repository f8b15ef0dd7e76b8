// A closing page cannot wait for a save, so it leaves its unsaved changes in web storage, which writes at once.
import { newId } from '../../core/ids.ts';
import type { FileChange } from '../../project/files.ts';

const prefixOf = (storageId: string): string => `questwright.unsaved.${storageId}.`;
const thisTab = newId();

/** Returns whether the changes are safe. With none, it clears what this tab left. */
export function leaveUnsaved(storageId: string, changes: readonly FileChange[]): boolean {
  try {
    if (changes.length === 0) localStorage.removeItem(prefixOf(storageId) + thisTab);
    else localStorage.setItem(prefixOf(storageId) + thisTab, JSON.stringify(changes));
    return true;
  } catch {
    return changes.length === 0;
  }
}

/** What closed pages left. Call `forget` once the changes are saved. */
export function findUnsaved(storageId: string): { changes: FileChange[]; forget(): void }[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefixOf(storageId)))
      .map((key) => ({
        changes: JSON.parse(localStorage.getItem(key) ?? '[]') as FileChange[],
        forget: () => localStorage.removeItem(key),
      }));
  } catch {
    return [];
  }
}
