import { checkProject } from '../../project/check.ts';
import { candidatesFor, exportProject, FORMATS } from '../../project/export.ts';
import { readProject, writeProject } from '../../project/files.ts';
import { newGame, play } from '../game.ts';
import { readInput } from '../inputs.ts';
import { isSpeaker } from '../speaker.ts';
import { reportOf } from '../report.ts';

export const LINES = ['', '1', 'hi', 'job', '', '2', 'yes', '/walk', '::ferry', '::tele 1 2', '/wait 60000'];

/** Saves, loads, checks, plays and exports a project. Returns it as loaded, and the files by format. */
export async function exercise(project, { lines = LINES, formats = FORMATS } = {}) {
  const loaded = readProject(writeProject(project));
  checkProject(loaded);
  for (const { id } of Object.values(loaded.documents).filter(isSpeaker)) {
    let turn = play(loaded, newGame(), { type: 'talk', document: id });
    for (const line of lines) {
      const { input } = readInput(line, loaded, turn.game);
      if (input) reportOf((turn = play(loaded, turn.game, input)), loaded);
    }
  }
  const exported = new Map();
  for (const format of formats) {
    exported.set(format.exporter.id, await exportProject(loaded, format, candidatesFor(loaded, format)));
  }
  return { loaded, exported };
}
