// A closing page cannot wait for a save, so it leaves its unsaved changes in web storage, which writes at once.
import { newId } from '../../core/ids.ts';
import type { FileChange } from '../../project/files.ts';
import type { Patch } from '../../project/patches.ts';

export interface Unsaved {
  changes: FileChange[];
  /** For documents whose files would not fit. */
  patches: Patch[];
}

export const ALL_SAVED: Unsaved = { changes: [], patches: [] };

const prefixOf = (storageId: string): string => `questwright.unsaved.${storageId}.`;
const thisTab = newId();

/** Returns whether the changes are safe. With none, it clears what this tab left. */
export function leaveUnsaved(storageId: string, unsaved: Unsaved): boolean {
  const isEmpty = unsaved.changes.length + unsaved.patches.length === 0;
  try {
    if (isEmpty) localStorage.removeItem(prefixOf(storageId) + thisTab);
    else localStorage.setItem(prefixOf(storageId) + thisTab, JSON.stringify(unsaved));
    return true;
  } catch {
    return isEmpty;
  }
}

/** What closed pages left. Call `forget` once the changes are saved. */
export function findUnsaved(storageId: string): (Unsaved & { forget(): void })[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefixOf(storageId)))
      .map((key) => {
        const left = JSON.parse(localStorage.getItem(key) ?? '[]') as Unsaved | FileChange[];
        return {
          ...(Array.isArray(left) ? { changes: left, patches: [] } : left),
          forget: () => localStorage.removeItem(key),
        };
      });
  } catch {
    return [];
  }
}
