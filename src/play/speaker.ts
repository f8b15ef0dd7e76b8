import { isDialogue } from '../content/dialogue/model.ts';
import type { Document } from '../content/library.ts';
import { isNpc } from '../content/npc/model.ts';

/** Whether the player can walk up to it and talk. */
export function isSpeaker(document: Document): boolean {
  return isDialogue(document) || isNpc(document);
}
