import type { DocumentKind } from '../../content/kind.ts';
import type { Document } from '../../content/library.ts';
import { newId } from '../../core/ids.ts';
import { kindOf } from '../../project/kinds.ts';
import { firstDocumentOf, withDocument, withName } from '../../project/project.ts';
import { notifyOfLoss } from './notices.ts';
import { commit, edit, openDocument, useStudio } from './studio.ts';

function add(label: string, document: Document): void {
  commit(label, withDocument(useStudio.getState().project, document));
  openDocument(document.id);
}

export function createDocument(kind: DocumentKind, name: string): void {
  add(`New ${kind.noun}`, kind.create(name));
}

export function duplicateDocument(document: Document): void {
  const copy = kindOf(document).withIds(document, new Map([[document.id, newId()]]));
  add(`Duplicate ${document.name}`, withName(copy, `${document.name} copy`));
}

export function rememberExport(documents: readonly Document[]): void {
  edit('Remember the export', (draft) => {
    for (const document of documents) draft.documents[document.id] = kindOf(document).exported?.(document) ?? document;
  });
}

export function deleteDocument({ id, name }: Document): void {
  edit(`Delete ${name}`, (draft) => delete draft.documents[id]);
  const { project, openId } = useStudio.getState();
  if (openId === id) openDocument(firstDocumentOf(project)?.id);
  notifyOfLoss(`Deleted ${name}.`);
}
