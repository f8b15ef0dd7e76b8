import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from './programs.js';

// Far from node_modules, so that whatever the bundle lacks is missed.
const folder = mkdtempSync(path.join(tmpdir(), 'questwright '));
const node = (args, input = '') =>
  execFileSync(process.execPath, args, { cwd: folder, input, encoding: 'utf8', stdio: 'pipe' });
const questwright = (commandLine, input = '') => node(['node/cli.js', ...commandLine.split(' ')], input);

beforeAll(async () => {
  const configFile = path.join(ROOT, 'vite.node.config.ts');
  await build({ root: ROOT, configFile, logLevel: 'error', build: { outDir: path.join(folder, 'node') } });
  writeFileSync(path.join(folder, 'package.json'), '{"type": "module"}');
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('the built program exports Kotlin, reads it back and plays from standard input', () => {
  questwright('init town --sample');
  questwright('export town --to ruse-kotlin --out server');
  const turns = questwright('play server --start ferryman --json', '\r\n\n').trim().split('\n');
  expect(turns.map((turn) => JSON.parse(turn).kind)).toEqual(['npc', 'player', 'menu']);
});
