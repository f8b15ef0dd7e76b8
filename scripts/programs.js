// Runs other programs without a shell, so that the same scripts work on Windows. Needs no installed package.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.join(import.meta.dirname, '..');

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {boolean} whether it succeeded
 */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`${program} could not be started: ${error.message}`);
  return status === 0;
}

/**
 * On Windows `npm` is a batch file, so its own script is run where npm has told us of it.
 * @param {string[]} args
 * @returns {[program: string, args: string[]]}
 */
export function npmCommand(args) {
  const npm = process.env.npm_execpath;
  return npm?.endsWith('npm-cli.js') ? [process.execPath, [npm, ...args]] : ['npm', args];
}

/**
 * Runs a command of an installed package.
 * @param {string} packageName
 * @param {string[]} commandLine the command's name, then its arguments
 * @param {Options} [options]
 * @returns {boolean} whether it succeeded
 */
export function runTool(packageName, [command = '', ...args], options) {
  const folder = path.join(ROOT, 'node_modules', packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const script = typeof bin === 'string' ? bin : (bin[command] ?? command);
  return run(process.execPath, [path.join(folder, script), ...args], options);
}
