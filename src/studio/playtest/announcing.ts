import { withoutColours } from '../../content/command/play/step.ts';
import { TAG } from '../../content/dialogue/client/markup.ts';
import { piecesOf } from '../../content/npc/play/markup.ts';
import { messagesOf, type Turn } from '../../play/turn.ts';
import { changesBetween } from '../../world/changes.ts';
import { announce } from '../keyboard/announcing.ts';
import { playerOf } from '../store/playing.ts';
import { isMove, usePlaytest } from '../store/playtest.ts';
import { useStudio } from '../store/studio.ts';

/** One wait may fire a timer many thousand times, and the chat has them all. */
const MOST_SENTENCES = 20;

function wordScreen({ screen, packets }: Turn): string[] {
  if (screen.kind === 'speech')
    return screen.said.length > 0
      ? screen.said.map((line) =>
          piecesOf(line)
            .map(({ text }) => text)
            .join(''),
        )
      : ['No answer.'];
  if (packets.length === 0) return [];
  if (screen.kind === 'menu') return [screen.title, ...screen.rows.map(({ label }, index) => `${index + 1}. ${label}`)];
  if (screen.kind === 'end') return ['The chatbox closes.'];
  return 'lines' in screen ? [[screen.speaker, screen.lines.join(' ')].filter(Boolean).join(': ')] : [];
}

/** Reads out each move of the play, whichever tab of the playtest shows. */
export function announcePlay(): void {
  usePlaytest.subscribe((now, before) => {
    const move = now.played.at(-1);
    // An edit plays everything again, with the same inputs.
    if (!move || !isMove(move) || move.input === before.played.at(-1)?.input) return;
    const { turn } = move;
    const earlier = playerOf({ ...now, played: now.played.slice(0, -1) });
    const sentences = [
      ...wordScreen(turn).map((text) => text.replace(TAG, '')),
      ...messagesOf(turn).map(withoutColours),
      ...changesBetween(earlier, turn.game.circumstances.player, useStudio.getState().project),
      ...turn.faults.map(({ message }) => message),
    ];
    for (const sentence of turn.refusal ? [turn.refusal] : sentences.slice(0, MOST_SENTENCES)) announce(sentence);
  });
}
