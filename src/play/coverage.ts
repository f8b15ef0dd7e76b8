import type { Place } from '../core/diagnostics.ts';
import type { Turn } from './turn.ts';

/** The line or menu that a turn shows, or the NPC's state and the row that led there. */
export function placesShownIn({ screen }: Turn): Place[] {
  if (screen.kind === 'end' || screen.kind === 'messages') return [];
  if (screen.kind !== 'speech') return [{ document: screen.at.dialogue, card: screen.at.card, row: screen.at.row }];
  return screen.state === null ? [] : [{ document: screen.npc, card: screen.state }];
}
