import * as z from 'zod';
import type { Clipping } from '../../../content/dialogue/clipping.ts';
import { noteSchema, positionsSchema } from '../../../content/board-file.ts';
import { cardSchema, npcSchema } from '../../../content/dialogue/file.ts';
import { remembered } from '../../store/preferences.ts';

const stored = z.object({
  time: z.number(),
  clipping: z.object({
    cards: z.array(cardSchema),
    notes: z.array(noteSchema),
    positions: positionsSchema,
    npc: npcSchema,
  }),
});

let inThisTab: z.infer<typeof stored> | undefined;

/** Also goes to web storage, so that another tab can paste it. */
export function keepClipping(clipping: Clipping): void {
  inThisTab = { time: Date.now(), clipping };
  remembered.setItem('clipping', JSON.stringify(inThisTab));
}

/** The newest of what this tab and any other copied. */
export function keptClipping(): Clipping | undefined {
  const shared = stored.safeParse(JSON.parse(remembered.getItem('clipping') ?? 'null')).data;
  return (shared && shared.time > (inThisTab?.time ?? 0) ? shared : inThisTab)?.clipping;
}
