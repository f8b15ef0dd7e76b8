// How `play` prints one turn of the game.
import { withoutColours } from '../content/command/play/step.ts';
import { drawnRows } from '../content/dialogue/client/markup.ts';
import type { Screen } from '../content/dialogue/play/screens.ts';
import type { Library } from '../content/library.ts';
import type { Speech } from '../content/npc/play/turn.ts';
import { reportOf } from '../play/report.ts';
import type { Turn } from '../play/turn.ts';
import { wordEffect } from '../world/effects.ts';
import type { World } from '../world/world.ts';

export function turnAsJson(turn: Turn, world: World): string {
  return JSON.stringify(reportOf(turn, world));
}

export function turnAsText({ screen, effects, packets }: Turn, library: Library): string[] {
  const done = effects.map((effect) => `  * ${wordEffect(effect, library)}`);
  if (screen.kind === 'messages')
    return effects.map((effect, index) =>
      effect.type === 'message' ? withoutColours(effect.text) : (done[index] ?? ''),
    );
  if (screen.kind === 'speech') return [...speechAsText(screen, library), ...done];
  // When nothing was sent, the screen is still there to read.
  return packets.length === 0 ? [] : [...screenAsText(screen), ...done, ''];
}

function speechAsText({ npc, said, explanation }: Speech, library: Library): string[] {
  const name = library.documents[npc]?.name;
  return [
    ...said.flatMap((line) => `${name}: ${line}`.split('\n')),
    ...(explanation ? [`  (${explanation.summary})`] : []),
  ];
}

function screenAsText(screen: Screen): string[] {
  if (screen.kind === 'end') return [screen.unlinked ? '(The end: this is not linked to anything.)' : '(The end.)'];
  if (screen.kind === 'menu') {
    return [asDrawn(screen.title), ...screen.rows.map(({ label }, index) => `  ${index + 1}. ${asDrawn(label)}`)];
  }
  return [
    ...(screen.speaker ? [`${asDrawn(screen.speaker)}:`] : []),
    ...screen.lines.map((line) => `  ${asDrawn(line)}`),
    screen.continueText === null ? '  (Nothing to click.)' : `  [Enter] ${asDrawn(screen.continueText)}`,
  ];
}

/** Without the tags that the client hides. */
function asDrawn(text: string): string {
  const rows = drawnRows(text).map(({ spans }) => spans.map((span) => span.text).join(''));
  return rows.join(' ').trim();
}
