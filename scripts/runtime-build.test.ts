import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sampleProject } from '../src/project/sample/index.ts';
import { bundleOf } from '../src/project/testing/bundles.ts';
import { ROOT } from './programs.js';

// Far from the project's node_modules, so that whatever the package lacks is missed.
const folder = mkdtempSync(path.join(tmpdir(), 'questwright '));
const installed = path.join(folder, 'node_modules', 'questwright');
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
const tsc = (...args) => node(path.join(ROOT, 'node_modules/typescript/bin/tsc'), ...args);
let built;

beforeAll(async () => {
  const configFile = path.join(ROOT, 'vite.runtime.config.ts');
  const outDir = path.join(installed, 'dist', 'node');
  [{ output: built }] = await build({ root: ROOT, configFile, logLevel: 'error', build: { outDir } });
  copyFileSync(path.join(ROOT, 'package.json'), path.join(installed, 'package.json'));
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('it is one file, with no parser, exporter or package but fflate', () => {
  expect(built).toMatchObject([{ imports: [], dynamicImports: [], exports: ['loadBundle', 'splitDialogue'] }]);
  const unwanted =
    /node_modules\/(?!fflate\/esm\/browser)|\/formats\/|\/src\/(studio|project|source\/(?!bundle|zip-entries))/;
  const modules = built[0].moduleIds.map((id) => id.replaceAll('\\', '/'));
  expect(modules.filter((id) => unwanted.test(id))).toEqual([]);
});

test('the manual’s example prints what the manual says', async () => {
  const manual = readFileSync(path.join(ROOT, 'docs', 'runtime.md'), 'utf8');
  const [, code, printed] = /```js\n(.*?)```\s*```text\n(.*?)```/s.exec(manual);
  writeFileSync(path.join(folder, 'example.mjs'), code);
  writeFileSync(path.join(folder, 'gullhaven-bundle.zip'), await bundleOf(sampleProject()));
  expect(node('example.mjs')).toBe(printed);
});

test('its types need no package, no DOM and no Node', () => {
  tsc(
    '--project',
    path.join(ROOT, 'tsconfig.runtime.json'),
    '--noCheck',
    '--outDir',
    path.join(installed, 'dist/types'),
  );
  writeFileSync(
    path.join(folder, 'game.mts'),
    `import { loadBundle, type Session, splitDialogue } from 'questwright/runtime';
     const session: Session = loadBundle(new Uint8Array()).start({}, { ask: (code, player) => player.level });
     const output = session.send({ type: 'option', number: 1 });
     if (output.kind === 'npc') splitDialogue(output.text, 'entity');
     // @ts-expect-error
     session.send({ type: 'option' });`,
  );
  expect(tsc('game.mts', '--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022')).toBe('');
}, 120_000);
