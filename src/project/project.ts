import type { Document, Library } from '../content/library.ts';
import type { Diagnostic } from '../core/diagnostics.ts';
import { nameGiver, slugOf } from '../core/names.ts';
import { EMPTY_WORLD } from '../world/world.ts';
import { documentAt, KINDS, kindOf } from './kinds.ts';

/** Immutable: an edit makes a new project that shares whatever it did not touch. */
export interface Project extends Library {
  name: string;
  /** By format, the settings that differ from its own initial ones. */
  exportSettings: Record<string, Record<string, string>>;
  /** Document files that could not be read, each with the reason. They are left alone, and their names stay taken. */
  unread: Diagnostic[];
}

export function emptyProject(name: string): Project {
  return { name, ...EMPTY_WORLD, documents: {}, exportSettings: {}, unread: [] };
}

export function documentsOf(library: Library): Document[] {
  return Object.values(library.documents).sort(
    (a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }) || a.slug.localeCompare(b.slug, 'en'),
  );
}

/** The one at the top of the document list. */
export function firstDocumentOf(library: Library): Document | undefined {
  return documentsOf(library).sort((a, b) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)))[0];
}

/** Of its main file, or of a companion. */
export function pathOf(document: Document, { extension }: { extension: string } = kindOf(document)): string {
  return `${kindOf(document).folder}/${document.slug}${extension}`;
}

export function withName(document: Document, name: string): Document {
  return name === document.name ? document : (kindOf(document).renamed?.(document, name) ?? { ...document, name });
}

/** Adds a document, or renames one that is there, with a name and a file name that no other of its kind has. */
export function withDocument(project: Project, document: Document): Project {
  return withDocuments(project, [document]);
}

/** As `withDocument` for each in turn, without going through all the others for every new one. */
export function withDocuments(project: Project, added: readonly Document[]): Project {
  const result = { ...project, documents: { ...project.documents } };
  const namers = new Map<string, Namer>();
  for (const document of added) {
    // One that is there already gives up its names.
    if (result.documents[document.id]) namers.clear();
    const namer = namers.get(document.kind) ?? namerBeside(result, document);
    namers.set(document.kind, namer);
    result.documents[document.id] = namer(document);
  }
  return result;
}

type Namer = (document: Document) => Document;

function namerBeside({ documents, unread }: Project, first: Document): Namer {
  const others = Object.values(documents).filter(({ id, kind }) => kind === first.kind && id !== first.id);
  const unreadSlugs = unread
    .map(({ place }) => documentAt(place.file ?? ''))
    .flatMap((taken) => (taken?.kind === kindOf(first) ? [taken.slug] : []));
  const giveName = nameGiver(others.map(({ name }) => name));
  const giveSlug = nameGiver([...others.map(({ slug }) => slug), ...unreadSlugs], '-');
  return (document) => {
    const name = giveName(document.name);
    return { ...withName(document, name), slug: giveSlug(slugOf(name)) };
  };
}
