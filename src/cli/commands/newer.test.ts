import { expect, test } from 'vitest';
import { readFixture } from '../../core/testing/files.ts';
import { contentsOf, inTemporaryFolders, questwright, write } from '../testing/terminal.ts';

inTemporaryFolders();

test.for([
  'check town',
  'play town',
  'export town --to bundle --out town --force',
  'import market.json --into town',
  'import town --into other',
  'town --port 0 --no-open',
])('“%s” refuses a project of a newer format, and does not touch it', async (commandLine) => {
  await questwright('init town --sample');
  write('market.json', readFixture('ruse-json/dialogues.json'));
  for (const [file, text] of Object.entries(contentsOf('town')))
    write(`town/${file}`, text.replace(/"format": \d+/, '"format": 999'));
  const before = contentsOf('.');
  const { status, out, err } = await questwright(commandLine);
  expect([status, [...out, err].join()]).toEqual([1, expect.stringContaining('from a newer Questwright')]);
  expect(contentsOf('.')).toEqual(before);
});
