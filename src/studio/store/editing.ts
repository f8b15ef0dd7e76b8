import type { Document } from '../../content/library.ts';
import { edit, useStudio } from './studio.ts';

/** Marks an edit that undoes together with the ones just before it, if they changed the same thing. */
export type Typed = 'typed' | undefined;

export type EditDocument<Doc> = (label: string, change: (draft: Doc) => unknown, typed?: Typed) => void;

/** Makes the function that edits the open document, if it is of one kind. */
export function editorOfOpen<Doc extends Document>(
  isOfKind: (document: Document | undefined) => document is Doc,
): EditDocument<Doc> {
  return (label, change, typed) => {
    const { openId = '', selection } = useStudio.getState();
    const mergeKey = typed && [label, openId, selection.nodes, selection.row].join();
    edit(label, ({ documents }) => isOfKind(documents[openId]) && change(documents[openId]), mergeKey);
  };
}

/** Sets an optional text, leaving the key out when it is empty. */
export function setOptional<Key extends string>(owner: { [K in Key]?: string | null }, key: Key, text: string): void {
  if (text === '') delete owner[key];
  else owner[key] = text;
}
