// `npm run bench [studio] [command-line] [runtime]`: measures the production build against docs/speed.md's targets.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import path from 'node:path';
import { buildIfStale } from '../scripts/dist.js';
import { installIfMissing } from '../scripts/install.js';
import { stop } from '../scripts/programs.js';

/** @typedef {import('./measure.js').Measure} Measure */

/** @type {Record<string, (folder: string) => Promise<Measure[]>>} */
const PARTS = {
  studio: async (folder) => (await import('./studio.js')).measureStudio(folder),
  'command-line': async (folder) => (await import('./command-line.js')).measureCommandLine(folder),
  runtime: async (folder) => (await import('./runtime.js')).measureRuntime(folder),
};

/** @type {(value: number) => string} */
const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/**
 * @param {Measure} measure
 * @returns {string} a row of a Markdown table
 */
function rowOf({ name, unit, ours, against, atMost, atLeast = 0 }) {
  const result = ours / (against ?? 1);
  const suffix = against === undefined ? ` ${unit}` : '×';
  const measured = against === undefined ? '' : `${figure(ours)} : ${figure(against)} ${unit}`;
  const target = atMost === undefined ? `≥ ${figure(atLeast)}` : `≤ ${figure(atMost)}`;
  const isMet = result >= atLeast && result <= (atMost ?? Infinity);
  return `| ${name} | ${measured} | ${figure(result)}${suffix} | ${target}${suffix} | ${isMet ? 'met' : '**missed**'} |`;
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const parts = asked.map((name) => PARTS[name] ?? stop(`The parts are ${Object.keys(PARTS).join(', ')}.`));
installIfMissing();
buildIfStale();

const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${machine}, ${process.platform}, Node ${process.versions.node}\n`);
console.log('| Measure | Measured | Result | Target | |\n| --- | --- | --- | --- | --- |');
for (const part of parts) {
  const folder = mkdtempSync(path.join(tmpdir(), 'questwright-bench-'));
  try {
    for (const measure of await part(folder)) console.log(rowOf(measure));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
