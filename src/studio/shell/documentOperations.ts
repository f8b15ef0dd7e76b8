import { CopyPlus, Pencil, Trash2 } from 'lucide-react';
import type { Document } from '../../content/library.ts';
import { kindOf } from '../../project/kinds.ts';
import { askName } from '../store/dialogs.ts';
import { deleteDocument, duplicateDocument } from '../store/documents.ts';
import { loadLater } from '../store/later.ts';
import type { Operation } from '../ui/operation.ts';

export function operationsOn(document: Document): Record<'rename' | 'duplicate' | 'remove', Operation> {
  const rename = (): void =>
    askName({
      title: `Rename the ${kindOf(document).noun}`,
      name: document.name,
      confirm: 'Rename',
      onAnswer: (answer) => void loadLater().then(({ renameDocument }) => renameDocument(document, answer)),
    });
  return {
    rename: { label: 'Rename', icon: Pencil, run: rename },
    duplicate: { label: 'Duplicate', icon: CopyPlus, run: () => duplicateDocument(document) },
    remove: { label: 'Delete', icon: Trash2, run: () => deleteDocument(document) },
  };
}
