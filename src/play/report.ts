// One turn as plain data, for `play --json` and the runtime. Its keys are public.
import { ResultCache } from '../core/memo.ts';
import { type Player, withDeclaredVariables } from '../world/player.ts';
import type { World } from '../world/world.ts';
import type { Report } from './runtime/types.ts';
import { messagesOf, type Turn } from './turn.ts';

const shownPlayers = new ResultCache<Player, Player>();

export function shownPlayer(player: Player, world: World): Player {
  return shownPlayers.get(player, [world.variables], () => withDeclaredVariables(player, world));
}

export function reportOf(turn: Turn, world: World): Report {
  const report = screenReport(turn, shownPlayer(turn.game.circumstances.player, world));
  if (turn.ran.length > 0 && report.kind !== 'messages') report.messages = messagesOf(turn);
  for (const effect of turn.effects) {
    if (effect.type === 'bytes') (report.frames ??= []).push({ name: effect.frame, bytes: effect.bytes });
  }
  return report;
}

function screenReport({ screen, packets }: Turn, player: Player): Report {
  switch (screen.kind) {
    case 'messages':
      return { ...screen, player };
    case 'speech':
      return { kind: 'speech', state: screen.engineState, said: screen.said, candidates: screen.candidates, player };
    case 'end':
      return { kind: 'end', packets, player };
    case 'menu':
      return { kind: 'menu', options: screen.rows.map((row) => row.label), packets, player };
    default:
      return { kind: screen.kind, speaker: screen.speaker, text: screen.text, lines: screen.lines, packets, player };
  }
}
