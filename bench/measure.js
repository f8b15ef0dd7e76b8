import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../scripts/programs.js';

/**
 * One line of the report. Its figure is `ours / against`, or `ours` where there is nothing to hold it against.
 * @typedef {object} Measure
 * @property {string} name
 * @property {string} unit
 * @property {number} ours
 * @property {number} [against]
 * @property {number} [atMost]
 * @property {number} [atLeast]
 */

export const QUESTWRIGHT = path.join(ROOT, 'bin', 'questwright.js');
const ROUNDS = 3;
const PEAK_MEMORY = pathToFileURL(path.join(import.meta.dirname, 'peak-memory.js')).href;

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/**
 * @template Result
 * @param {(round: number) => Result | Promise<Result>} attempt
 * @returns {Promise<Result[]>}
 */
export async function inRounds(attempt) {
  const results = [];
  for (let round = 0; round < ROUNDS; round++) results.push(await attempt(round));
  return results;
}

/**
 * Runs a whole Node process, which must succeed.
 * @param {string[]} args
 * @returns {{ ms: number, megabytes: number }}
 */
export function runProcess(args) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', PEAK_MEMORY, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${`${output[1]}${output[2]}`.slice(0, 2000)}`);
  return { ms: performance.now() - start, megabytes: Number(output[3]) / 1024 };
}
