import type { Document } from '../../content/library.ts';
import { useLater } from '../store/later.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { dialogueEditor } from './dialogue/index.ts';
import type { Editor } from './editor.ts';

type OfKind = Pick<Document, 'kind'> | undefined;

/** The studio opens on a dialogue, so that editor alone is there from the start. */
const FIRST_EDITORS = [dialogueEditor];

export function editorOf(document: OfKind, editors = useLater.getState().EDITORS): Editor | undefined {
  return (editors ?? FIRST_EDITORS).find(({ kind }) => kind === document?.kind);
}

export function useEditor(document: OfKind): Editor | undefined {
  return useLater(({ EDITORS }) => editorOf(document, EDITORS));
}

export function useOpenEditor(): Editor | undefined {
  const kind = useStudio((studio) => openDocumentOf(studio)?.kind);
  return useEditor(kind === undefined ? undefined : { kind });
}
