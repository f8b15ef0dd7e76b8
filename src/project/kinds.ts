import { dialogueKind } from '../content/dialogue/kind.ts';
import type { DocumentKind } from '../content/kind.ts';
import type { Document } from '../content/library.ts';
import { npcKind } from '../content/npc/kind.ts';

/** Every kind of document, in the order of the document list. */
export const KINDS: readonly DocumentKind[] = [dialogueKind, npcKind];

export function kindOf(document: Document): DocumentKind {
  const kind = KINDS.find((candidate) => candidate.kind === document.kind);
  if (!kind) throw new Error(`No kind of document is called ${document.kind}.`);
  return kind;
}
