import type { Document } from '../../content/library.ts';
import { readProject, writeProject } from '../../project/files.ts';
import { kindOf } from '../../project/kinds.ts';
import { emptyProject } from '../../project/project.ts';
import { allOrNothing, type BinnedDocument, database, rowsOf } from './database.ts';

export async function putInBin(project: string, documents: readonly Document[]): Promise<void> {
  const transaction = (await database()).transaction('bin', 'readwrite');
  const put = (document: Document): Promise<unknown> => {
    const { id, name } = document;
    const files = writeProject({ ...emptyProject(name), documents: { [id]: document } });
    return transaction.store.put({ project, id, name, noun: kindOf(document).noun, deletedAt: Date.now(), files });
  };
  await allOrNothing(transaction, () => Promise.all(documents.map(put)));
}

/** The latest first. One that came back stays among them, in case its return is never saved. */
export async function listBin(project: string): Promise<BinnedDocument[]> {
  return (await (await database()).getAll('bin', rowsOf(project))).sort((a, b) => b.deletedAt - a.deletedAt);
}

export function documentIn({ files }: BinnedDocument): Document {
  const { documents, unread } = readProject(files);
  const [document] = Object.values(documents);
  if (!document) throw new Error(unread[0]?.message);
  return document;
}

export async function eraseFromBin({ project, id }: BinnedDocument): Promise<void> {
  await (await database()).delete('bin', [project, id]);
}
