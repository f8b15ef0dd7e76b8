// The open sheet and what is selected in it, to read and to change.
import type { AnyPart } from '../../../content/event/build.ts';
import { type EventSheet, isEventSheet, PART_LISTS, type PartList } from '../../../content/event/model.ts';
import type { Id } from '../../../core/ids.ts';
import { editorOfOpen, type Typed } from '../../store/editing.ts';
import { openDocumentOf, type Studio, useStudio } from '../../store/studio.ts';

export function sheetOf(studio: Studio = useStudio.getState()): EventSheet | undefined {
  const open = openDocumentOf(studio);
  return isEventSheet(open) ? open : undefined;
}

export const partsIn = (sheet: EventSheet | undefined, list: PartList): AnyPart[] => sheet?.[list] ?? [];

export function selectedPart(studio: Studio = useStudio.getState()): { list: PartList; part: AnyPart } | undefined {
  for (const list of PART_LISTS) {
    const part = partsIn(sheetOf(studio), list).find(({ id }) => id === studio.selection.nodes[0]);
    if (part) return { list, part };
  }
  return undefined;
}

export const editSheet = editorOfOpen(isEventSheet);

export function partEditor<List extends PartList>(
  list: List,
  id: Id,
): (label: string, change: (draft: EventSheet[List][number]) => unknown, typed?: Typed) => void {
  const partOf = (parts: EventSheet[List][number][]): EventSheet[List][number][] =>
    parts.filter((part) => part.id === id);
  return (label, change, typed) => editSheet(label, (sheet) => partOf(sheet[list]).forEach(change), typed);
}
