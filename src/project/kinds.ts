import { commandKind } from '../content/command/kind.ts';
import { dialogueKind } from '../content/dialogue/kind.ts';
import { eventsKind } from '../content/event/kind.ts';
import { hooksKind } from '../content/hooks/kind.ts';
import type { Companion, DocumentKind } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import { npcKind } from '../content/npc/kind.ts';
import { playtestKind } from '../content/playtest/kind.ts';
import { schemaKind } from '../content/schema/kind.ts';
import type { Source } from '../world/expression/source.ts';

/** Every kind of document, in the order of the document list. */
export const KINDS: readonly DocumentKind[] = [
  dialogueKind,
  npcKind,
  hooksKind,
  schemaKind,
  commandKind,
  eventsKind,
  playtestKind,
];

/** Where a path stands in a project. */
interface DocumentPath {
  kind: DocumentKind;
  slug: string;
  /** Absent for the main file. */
  companion?: Companion;
}

export function documentAt(path: string): DocumentPath | undefined {
  const [, folder, name] = /^([^/]+)\/([^/\\:\0.][^/\\:\0]*)$/.exec(path) ?? [];
  const kind = KINDS.find((candidate) => candidate.folder === folder);
  const companion = kind?.companions?.find(({ extension }) => name?.endsWith(extension));
  const extension = (companion ?? kind)?.extension ?? '';
  return kind && name?.endsWith(extension) ? { kind, slug: name.slice(0, -extension.length), companion } : undefined;
}

export function kindOf(document: Document): DocumentKind {
  const kind = KINDS.find((candidate) => candidate.kind === document.kind);
  if (!kind) throw new Error(`No kind of document is called ${document.kind}.`);
  return kind;
}

/** A document's sources, perhaps without those that are plain words. Not for a draft. */
export function sourcesToRead(document: Document, library: Library): Source[] {
  const kind = kindOf(document);
  return kind.computedSources?.(document) ?? kind.sources(document, library);
}
