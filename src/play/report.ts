// One turn as plain data, for `play --json` and the runtime. Its keys are public.
import type { Screen } from '../content/dialogue/play/screens.ts';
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
  const report = screenReport(turn, turn.packets) as Report;
  if (turn.ran.length > 0 && report.kind !== 'messages') report.messages = messagesOf(turn);
  for (const effect of turn.effects) {
    if (effect.type === 'bytes') (report.frames ??= []).push({ name: effect.frame, bytes: effect.bytes });
  }
  report.player = shownPlayer(turn.game.circumstances.player, world);
  return report;
}

function screenReport({ screen }: Turn, packets: Turn['packets']): object {
  if (screen.kind === 'messages') return { ...screen };
  if (screen.kind !== 'speech') return chatboxReport(screen, packets);
  const { kind, engineState: state, said, candidates } = screen;
  return { kind, state, said, candidates };
}

function chatboxReport(screen: Screen, packets: Turn['packets']): object {
  if (screen.kind === 'end') return { kind: 'end', packets };
  if (screen.kind === 'menu') return { kind: 'menu', options: screen.rows.map((row) => row.label), packets };
  return { kind: screen.kind, speaker: screen.speaker, text: screen.text, lines: screen.lines, packets };
}
