// The open dialogue and what is selected in it, to read and to change.
import { locateRow, type Row } from '../../../content/dialogue/edits.ts';
import { type Card, type Dialogue, isDialogue } from '../../../content/dialogue/model.ts';
import type { Id } from '../../../core/ids.ts';
import { editorOfOpen, type Typed } from '../../store/editing.ts';
import { openDocumentOf, type Studio, useStudio } from '../../store/studio.ts';

export function dialogueOf(studio: Studio = useStudio.getState()): Dialogue | undefined {
  const open = openDocumentOf(studio);
  return isDialogue(open) ? open : undefined;
}

export function selectedCard(studio: Studio = useStudio.getState()): Card | undefined {
  const { nodes } = studio.selection;
  return nodes.length === 1 ? dialogueOf(studio)?.cards[nodes[0] ?? ''] : undefined;
}

export function selectedRow(): ReturnType<typeof locateRow> {
  const card = selectedCard();
  return card && locateRow(card, useStudio.getState().selection.row);
}

export const editDialogue = editorOfOpen(isDialogue);

export function editCard(
  label: string,
  id: Id,
  change: (draft: Card, dialogue: Dialogue) => unknown,
  typed?: Typed,
): void {
  editDialogue(label, (dialogue) => dialogue.cards[id] && change(dialogue.cards[id], dialogue), typed);
}

export function editRow<Kind extends Row>(
  label: string,
  card: Id,
  row: Kind,
  change: (draft: Kind) => unknown,
  typed?: Typed,
): void {
  const changeRow = (draft: Card): unknown => {
    const found = locateRow(draft, row.id);
    return found && change(found.row as Kind);
  };
  editCard(label, card, changeRow, typed);
}
