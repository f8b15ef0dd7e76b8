import type { Document } from '../../content/library.ts';
import { firstDocumentOf, pathOf, type Project, withDocument } from '../../project/project.ts';
import { commit, openDocument, useStudio } from '../store/studio.ts';
import { takeSnapshot } from './safekeeping.ts';

export function restoreDocument(document: Document): void {
  const { project } = useStudio.getState();
  const current = project.documents[document.id];
  takeSnapshot('Before a restore');
  commit(
    `Restore ${document.name}`,
    current?.name === document.name
      ? { ...project, documents: { ...project.documents, [document.id]: { ...document, slug: current.slug } } }
      : withDocument(project, document),
  );
  openDocument(document.id);
}

export function restoreProject(snapshot: Project): void {
  const { project, openId = '' } = useStudio.getState();
  // A file that cannot be read now is never overwritten, so its document comes back beside it.
  const unreadPaths = new Set(project.unread.map(({ place }) => place.file));
  const displaced = Object.values(snapshot.documents).filter((document) => unreadPaths.has(pathOf(document)));
  const restored = displaced.reduce(withDocument, { ...snapshot, unread: project.unread });
  takeSnapshot('Before a restore');
  commit('Restore a snapshot', restored);
  if (!restored.documents[openId]) openDocument(firstDocumentOf(restored)?.id);
}
