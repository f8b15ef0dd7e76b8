import { isRecording, type Recording } from '../../../content/playtest/model.ts';
import { editorOfOpen } from '../../store/editing.ts';
import { openDocumentOf, type Studio, useStudio } from '../../store/studio.ts';

export function testOf(studio: Studio = useStudio.getState()): Recording | undefined {
  const document = openDocumentOf(studio);
  return isRecording(document) ? document : undefined;
}

export const editTest = editorOfOpen(isRecording);
