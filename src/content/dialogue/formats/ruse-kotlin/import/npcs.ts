import type { Dialogue, Npc } from '../../../model.ts';

/** Makes the NPC with the most lines the dialogue's own. A class that was written by hand is usually named after it. */
export function withUsualNpc(dialogue: Dialogue, hasNames: boolean): Dialogue {
  const keyOf = ({ id, name }: Npc): string => `${id} ${name}`;
  const speakers = Object.values(dialogue.cards)
    .flatMap(({ statements }) => statements)
    .flatMap((statement) => (statement.type === 'line' && statement.speaker.kind === 'npc' ? [statement.speaker] : []));
  const counts = new Map<string, { npc: Npc; lines: number }>();
  for (const { npc } of speakers)
    if (npc) counts.set(keyOf(npc), { npc, lines: (counts.get(keyOf(npc))?.lines ?? 0) + 1 });

  const usual = [...counts.values()].sort((a, b) => b.lines - a.lines)[0]?.npc;
  if (!usual) return dialogue;
  for (const speaker of speakers) if (speaker.npc && keyOf(speaker.npc) === keyOf(usual)) delete speaker.npc;
  return { ...dialogue, npc: { ...usual, name: usual.name || (hasNames ? '' : dialogue.name) } };
}
