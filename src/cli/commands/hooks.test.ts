import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { corpusPath, fixturePath, readFixture } from '../../core/testing/files.ts';
import { readFolder, saveChanges } from '../folder.ts';
import { inTemporaryFolders, questwright, write } from '../testing/terminal.ts';

inTemporaryFolders();

const fixture = (name) => fixturePath(`parabot/${name}`);
const JARS = ['--client', fixture('client.jar'), '--api', fixture('api.jar')];

async function errorsOf(...args) {
  const { out } = await questwright(['check', ...args, '--json']);
  const errors = JSON.parse(out[0]).diagnostics.filter(({ severity }) => severity === 'error');
  return errors.map(({ file, line }) => `${path.basename(file)}:${line}`);
}

async function expectSameBytes(file, folder) {
  const name = file.endsWith('.json') ? 'server.json' : path.basename(file);
  await questwright(['import', file, '--into', `${folder}/project`]);
  for (const [source, out] of [
    [file, `${folder}/direct`],
    [`${folder}/project`, `${folder}/stored`],
  ]) {
    expect((await questwright(['export', source, '--to', 'parabot', '--out', out, '--force'])).status).toBe(0);
    expect(readFileSync(path.join(out, name), 'latin1')).toBe(readFileSync(file, 'latin1'));
  }
}

test.for([
  'hooks.xml',
  'cases/bom-crlf.xml',
  'cases/latin1.xml',
  'cases/xml-raw-init.xml',
  'server-cases/unclosed.json',
])('%s exports byte for byte, also from a project', (name) => expectSameBytes(fixture(name), 'trip'));

test('so does every real file', async ({ skip }) => {
  const folder = corpusPath('parabot', skip);
  const names = readdirSync(folder).filter((name) => /\.(xml|json)$/.test(name));
  expect(names).not.toEqual([]);
  for (const name of names) await expectSameBytes(path.join(folder, name), name);
}, 60_000);

test('a file that is not in its encoding has an error, and keeps its bytes', async () => {
  write('ansi.xml', Buffer.from('<injector>\n<!-- café -->\n</injector>', 'latin1'));
  expect(await errorsOf('ansi.xml')).toEqual(['ansi.xml:2']);
  await expectSameBytes('ansi.xml', 'trip');
});

test('a character that the encoding lacks does not stop the next save', async () => {
  const [file, text] = ['hooks/a.xml', '<?xml version="1.0" encoding="latin1"?><injector>€</injector>'];
  await saveChanges('.', [{ path: file, before: undefined, after: text }]);
  await saveChanges('.', [{ path: file, before: text, after: `${text}\r\n` }]);
  expect((await readFolder('.')).files.get(file)).toBe(`${text.replace('€', '&#8364;')}\r\n`);
});

test('check takes the jars, and names the line in the XML or the server file', async () => {
  const files = [fixture('cases/getter-field-missing.xml'), fixture('server-cases/version-integer.json')];
  const line = readFixture('parabot/cases/getter-field-missing.xml').split('<field>')[0].split('\n').length;
  expect(await errorsOf(...files)).toEqual(['version-integer.json:4']);
  expect(await errorsOf(...files, ...JARS)).toEqual([`getter-field-missing.xml:${line}`, 'version-integer.json:4']);

  await questwright(['import', files[0], '--into', 'bots']);
  expect(await errorsOf('bots', files[1], ...JARS)).toEqual(
    expect.arrayContaining([`getter-field-missing.xml:${line}`, 'version-integer.json:4']),
  );
  await questwright(['import', files[1], '--into', 'bots']);
  expect(await errorsOf('bots', ...JARS)).toEqual([
    'getter-field-missing.server.json:4',
    `getter-field-missing.xml:${line}`,
  ]);
});

test('check refuses a jar that it cannot read', async () => {
  write('cut.jar', readFileSync(fixture('client.jar')).subarray(0, 500));
  expect(await errorsOf(fixture('hooks.xml'), '--client', 'cut.jar', '--api', 'gone.jar')).toEqual([
    'cut.jar:1',
    'gone.jar:1',
  ]);
});

test('play does not count a hook file as something to play', async () => {
  const { out } = await questwright(['play', fixture('hooks.xml'), fixturePath('ruse-json/dialogues.json'), '--json']);
  expect(JSON.parse(out[0]).kind).toBe('npc');
});
