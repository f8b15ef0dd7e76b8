import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../scripts/programs.js';
import { inRounds, median, QUESTWRIGHT, runProcess } from './measure.js';
import { inkStory, yarnStory } from './stories.js';

/** @typedef {import('./measure.js').Measure} Measure */

const INK_COMPILER = path.join(ROOT, 'node_modules', 'inkjs', 'bin', 'inkjs-compiler.js');

/**
 * @param {string} folder for scratch files
 * @returns {Promise<Measure[]>}
 */
export async function measureCommandLine(folder) {
  /** @type {(name: string) => string} */
  const at = (name) => path.join(folder, name);
  for (const size of [5000, 50_000]) writeFileSync(at(`${size}.yarn`), yarnStory(size));
  writeFileSync(at('5000.ink'), inkStory(5000));

  /** @type {(args: (round: number) => string[]) => Promise<{ ms: number, megabytes: number }>} */
  const costOf = async (args) => {
    const runs = await inRounds((round) => runProcess(args(round)));
    return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
  };
  const ink = await costOf(() => [INK_COMPILER, '-o', at('ink.json'), at('5000.ink')]);

  /** @type {Record<string, (size: number, round: number) => string[]>} */
  const commands = {
    check: (size) => ['check', at(`${size}.yarn`)],
    import: (size, round) => ['import', at(`${size}.yarn`), '--into', at(`project-${size}-${round}`)],
    export: (size, round) => ['export', at(`project-${size}-${round}`), '--to', 'yarn', '--out', at('exported')],
  };
  /** @type {Measure[]} */
  const measures = [];
  for (const [command, args] of Object.entries(commands)) {
    const small = await costOf((round) => [QUESTWRIGHT, ...args(5000, round)]);
    const large = await costOf((round) => [QUESTWRIGHT, ...args(50_000, round)]);
    if (command === 'check')
      measures.push({
        name: '`check` of 5,000 cards : inkjs',
        unit: 'ms',
        ours: small.ms,
        against: ink.ms,
        atMost: 1 / 3,
      });
    const name = `\`${command}\`, 50,000 : 5,000 cards`;
    measures.push(
      { name: `Time of ${name}`, unit: 'ms', ours: large.ms, against: small.ms, atMost: 12 },
      { name: `Memory of ${name}`, unit: 'MB', ours: large.megabytes, against: small.megabytes, atMost: 12 },
    );
  }
  return measures;
}
