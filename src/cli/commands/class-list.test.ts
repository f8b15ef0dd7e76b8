import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printTable } from '../../content/schema/formats/rpclass-table/write.ts';
import { attribute, tableClass } from '../../content/schema/formats/testing/tables.ts';
import { zip } from '../../project/archive.ts';
import { inTemporaryFolders, questwright, read, write } from '../testing/terminal.ts';

inTemporaryFolders();

const TABLE = printTable([tableClass('entity', null, attribute('x')), tableClass('rat', 'entity', attribute('hp'))]);

async function classList() {
  write('game.json', TABLE);
  await questwright('export game.json --to marauroa-wire --out out');
  return readFileSync('out/classes.bin');
}

test('a class list is told by its content: under any name, in a folder and in a zip', async () => {
  const bytes = await classList();
  write('folder/game.txt', bytes);
  write('folder/VERSION', '3');
  write('all.zip', zip([{ path: 'game', bytes }]));
  write('game/classes.bin', TABLE);
  for (const [index, given] of ['folder/game.txt', 'folder', 'all.zip', 'game/classes.bin'].entries()) {
    expect((await questwright(`export ${given} --to marauroa-wire --out out${index}`)).status, given).toBe(0);
    expect(readFileSync(`out${index}/classes.bin`)).toEqual(bytes);
  }
});

test('a truncated class list gets its offset', async () => {
  const bytes = await classList();
  for (const length of [0, 1, 2, 3, 4, 9, bytes.length - 1]) {
    write('cut/classes.bin', bytes.subarray(0, length));
    write('dump', bytes.subarray(0, length));
    for (const given of ['cut', 'cut/classes.bin', ...(length > 0 ? ['dump'] : [])]) {
      const { status, out, err } = await questwright(`check ${given}`);
      expect(status).not.toBe(0);
      expect(out.join() + err).toContain(`cut short at offset ${length}`);
    }
  }
});

test('a baked list sets a new project to bake, and is exported as it came', async () => {
  await classList();
  await questwright('import game.json --into first');
  write(
    'first/questwright.json',
    JSON.stringify({ ...JSON.parse(read('first/questwright.json')), bakesClasses: true }),
  );
  await questwright('export first --to marauroa-wire --out baked');
  expect(readFileSync('baked/classes.bin')).not.toEqual(readFileSync('out/classes.bin'));

  expect((await questwright('import baked/classes.bin --into second')).out).toContain(
    'Set the project to bake its classes',
  );
  await questwright('export second --to marauroa-wire --out again');
  expect(readFileSync('again/classes.bin')).toEqual(readFileSync('baked/classes.bin'));
});
