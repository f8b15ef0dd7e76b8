import type { Library } from '../../content/library.ts';
import type { Recording } from '../../content/playtest/model.ts';
import { type Project, withDocument } from '../../project/project.ts';
import { sampleProject } from '../../project/sample/index.ts';
import { newGame, play } from '../game.ts';
import { readInput } from '../inputs.ts';
import type { Input, Turn } from '../turn.ts';
import { recordingOf } from './record.ts';

const PLAYS = {
  'The whole quest': [
    ...['::ferry', '', '', '3', '', '3'],
    ...['/talk Harbour clerk', '', '', '', '', '1', '3', '', '', '3'],
    ...['/talk Keeper Orla', 'hi', 'lamp', 'bye'],
    '/wait 60000',
  ],
  'Too early at the lighthouse': ['/talk Keeper Orla', 'hi', 'lamp', 'bye'],
};

/** Gullhaven as users get it. Its ids are new each time, so its tests are recorded each time. */
export function sampleWithTests(): Project {
  const project = sampleProject();
  return Object.entries(PLAYS)
    .map(([name, lines]) => recordLines(name, lines, project))
    .reduce(withDocument, project);
}

/** Takes the lines of `questwright play`, and throws at one that is refused. */
export function recordLines(name: string, lines: readonly string[], library: Library): Recording {
  const first = newGame();
  const played: { input: Input; turn: Turn }[] = [];
  for (const line of lines) {
    const game = played.at(-1)?.turn.game ?? first;
    const { input, refusal } = readInput(line, library, game);
    const turn = input && play(library, game, input);
    if (!input || !turn || turn.refusal !== undefined) throw new Error(`“${line}”: ${refusal ?? turn?.refusal}`);
    played.push({ input, turn });
  }
  return recordingOf(name, first, played, library);
}
