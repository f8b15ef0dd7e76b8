// Runs the built program with a capped heap. The time-out only guards against a hang.
import { spawnSync } from 'node:child_process';
import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readFixture } from '../core/testing/files.ts';
import * as make from './testing/huge-files.ts';
import { inTemporaryFolders } from './testing/terminal.ts';

const { MB, nested, times } = make;
const PROGRAM = fileURLToPath(new URL('../../bin/questwright.js', import.meta.url));
const OVER = 100_001;
const ROWS = /limit of 100,?000/;
const DEPTH = /limit of 200|more than 200|nesting is 200/;

inTemporaryFolders();

function run(...args) {
  const options = { encoding: 'utf8', timeout: 50_000, maxBuffer: 256 * MB, input: '' };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', PROGRAM, ...args],
    options,
  );
  const said = (stderr + stdout).slice(0, 2000);
  expect(status, said).toBeOneOf([0, 1, 2]);
  expect(said).not.toMatch(/RangeError|call stack|\n\s+at /);
  return { status, said };
}

test.each([
  ['big.json', '[', 33, /limit for a text file is 32 MB/],
  ['big.zip', 'PK\x03\x04', 257, /limit is 256 MB/],
])('%s is refused by its size', (name, start, size, limit) => {
  writeFileSync(name, start);
  truncateSync(name, size * MB);
  expect(run('check', name)).toEqual({ status: 1, said: expect.stringMatching(limit) });
});

const ENTITIES = times(9, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);

test.each([
  ['claims.zip', () => make.zipClaiming(1025 * MB, strToU8('[]')), /1024 MB unpacked/],
  ['entry.zip', () => make.zipClaiming(1000 * MB, strToU8('[]')), /a.json.*32 MB/],
  ['inflates.zip', () => make.zipClaiming(10, new Uint8Array(2 * MB)), /more than its stated size/],
  ['entries.zip', () => make.zipListing(OVER), ROWS],
  ['entities.xml', () => `<!DOCTYPE injector [<!ENTITY e0 "a">${ENTITIES}]>${make.hooks('&e9;')}`, /64,000/],
  ['deep.xml', () => make.hooks(nested('<a>', '', '</a>')), DEPTH],
  ['deep-own.json', () => make.command({}).replace('[]', nested('[', '', ']')), DEPTH],
  ['deep-lenient.json', () => `[${make.entry(0).replace('"a"', nested('[', '', ']'))}]`, DEPTH],
  ['deep-condition.json', () => make.command({ condition: nested('(', 'true', ')') }), DEPTH],
  ['deep.kt', () => make.kotlin(`npcMessage(0, ${nested('(', '"a"', ')')})`), DEPTH],
  ['deep.java', () => make.java(`npc.addJob(${nested('(', '"a"', ')')});`), DEPTH],
  ['deep.lua', () => make.lua(`npc:addJob(${nested('(', '"a"', ')')})`), DEPTH],
  ['deep.yarn', () => `title: A\n---\n${nested('<<if true>>\n', 'a\n', '<<endif>>\n')}===`, DEPTH],
  ['nodes.yarn', () => times(OVER, (id) => `title: n${id}\n---\n===\n`), ROWS],
  ['cards.json', () => make.dialogue(Array(OVER).fill(0)), ROWS],
  ['handlers.json', () => make.sheet({ handlers: Array(20 * OVER).fill(0) }), ROWS],
  ['hooks.xml', () => make.hooks('<add/>'.repeat(OVER)), ROWS],
  ['dialogues.json', () => `[${make.entry(0)}${',{}'.repeat(OVER)}]`, ROWS],
  ['table.json', () => make.table(Array(OVER).fill('{}').join()), ROWS],
  ['items.txt', () => times(OVER, (id) => `Item id: ${id}\nName: a${id}\nFinish`), ROWS],
  ['grows.json', () => `[${make.entry(0, -1, '\x7f'.repeat(6 * MB)).replaceAll('\x7f', '\x01')}]`, /32 MB/],
])('%s is refused with the limit that it passes', (name, content, limit) => {
  writeFileSync(name, content());
  const { status, said } = run('check', name);
  expect(said).toMatch(limit);
  expect(status).not.toBe(0);
});

test('a loop that shows nothing stops at the limit', () => {
  writeFileSync('loop.json', make.dialogue([make.card(0, 1), make.card(1, 0)]));
  expect(run('play', 'loop.json', '--start', 'A').said).toContain('10,000 steps');
});

test('a zip larger than a text file may be is imported, and its entries’ names lead nowhere', () => {
  const content = strToU8(readFixture('ruse-json/dialogues.json'));
  const names = ['../../a.json', '/b.json', 'C:\\..\\con.json'];
  const entries = { ...Object.fromEntries(names.map((name) => [name, content])), '.padding': new Uint8Array(33 * MB) };
  writeFileSync('large.zip', zipSync(entries, { level: 0 }));
  expect(run('import', 'large.zip', '--into', 'a/b/project').said).toContain('Added');
  const outside = readdirSync('.', { recursive: true }).filter((file) => !file.includes('project'));
  expect(outside.map((file) => file.replace('\\', '/')).sort()).toEqual(['a', 'a/b', 'large.zip']);
});
