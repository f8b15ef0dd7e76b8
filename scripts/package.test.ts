// The package as users get it: packed, installed into an empty folder, and run from there.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FORMATS } from '../src/project/export.ts';
import { buildIfStale } from './dist.js';
import { npmCommand, ROOT } from './programs.js';

// Far from our node_modules, so that whatever the package lacks is missed.
const folder = mkdtempSync(path.join(tmpdir(), 'qüestwright '));
const installed = (...names) => path.join(folder, 'node_modules', 'questwright', ...names);
const run = ([program, args], options) =>
  execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe', ...options });
const node = (args, input = '') => run([process.execPath, args], { input });
const questwright = (line, input) => node([installed('bin', 'questwright.js'), ...line.split(' ')], input);

beforeAll(() => {
  buildIfStale();
  run(npmCommand(['pack', '--ignore-scripts', '--pack-destination', folder]), { cwd: ROOT });
  const [tarball] = readdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{"type": "module"}');
  run(npmCommand(['install', '--offline', '--no-audit', '--no-fund', `./${tarball}`]));
  questwright('init town --sample');
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('it installs alone, and npx finds its command', () => {
  expect(readdirSync(path.join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'questwright',
  ]);
  const { version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  expect(run(npmCommand(['exec', '--offline', '--', 'questwright', '--version'])).trim()).toBe(version);
});

test('it serves the studio, with every file that the page names', async () => {
  const server = spawn(process.execPath, [installed('bin', 'questwright.js'), 'town', '--port', '0', '--no-open'], {
    cwd: folder,
  });
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    const assets = Array.from(
      (await (await fetch(address)).text()).matchAll(/(?:src|href)="(.+?)"/g),
      ([, name]) => name,
    );
    expect(assets).toContainEqual(expect.stringMatching(/\.js$/));
    for (const name of [...assets, 'api/files']) expect((await fetch(new URL(name, address))).status, name).toBe(200);
  } finally {
    server.kill();
    await once(server, 'exit');
  }
});

test.for(FORMATS.map(({ exporter }) => exporter.id))('it exports %s', (format) => {
  expect(questwright(`export town --to ${format} --out ${format} --force`)).toMatch(/^Wrote /);
});

test('it imports Kotlin, Java and Lua, checks them and plays from standard input', () => {
  expect(questwright('import ruse-kotlin stendhal-lua matrix-java --into again')).toMatch(
    /ferryman.*keeper-orla.*teleport|teleport.*ferryman/is,
  );
  expect(JSON.parse(questwright('check town --json'))).toEqual({ diagnostics: [] });
  const turns = questwright('play again --start ferryman --json', '\r\n\n::tele\n').trim().split('\n');
  expect(turns.map((turn) => JSON.parse(turn).kind)).toEqual(['npc', 'player', 'menu', 'messages']);
});

test('it explores, and merges for git', () => {
  expect(JSON.parse(questwright('explore town --json'))).toMatchObject({ complete: true, diagnostics: [] });
  expect(questwright(`merge ${Array(3).fill('town/questwright.json').join(' ')}`)).toBe('');
});

test('it replays the sample’s tests', () => {
  expect(questwright('test town')).toContain('pass The whole quest (21 steps)');
});

test('the runtime imports, with types that need nothing else', () => {
  const use = `import { loadBundle, splitDialogue } from 'questwright/runtime';`;
  expect(
    node(['--input-type=module', '--eval', `${use} console.log(splitDialogue('a\\n b', 'plain').join('|'));`]),
  ).toBe(' a| b\n');
  const source = `${use}
    const rows: string[] = splitDialogue('a', 'entity');
    const level: number = loadBundle(new Uint8Array()).start().look().player.level;
    // @ts-expect-error There is no such kind of line.
    splitDialogue('a', 'song');`;
  writeFileSync(path.join(folder, 'game.ts'), source);
  const tsc = path.join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  expect(node([tsc, 'game.ts', '--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022'])).toBe('');
});
