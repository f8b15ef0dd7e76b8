import { readFileSync, rmSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { loadBundle } from '../../play/runtime.ts';
import { GULLHAVEN_ROUTE } from '../../play/testing/gullhaven.ts';
import { contentsOf, inTemporaryFolders, questwright, write } from '../testing/terminal.ts';

inTemporaryFolders();
const ZIP = 'out/gullhaven-bundle.zip';

async function exportSample() {
  await questwright('init town --sample');
  expect(await questwright('export town --to bundle --out out')).toMatchObject({ status: 0, out: [`Wrote ${ZIP}`] });
}

test('a bundle imports to the same folder, packed or unpacked, and checks', async () => {
  await exportSample();
  expect((await questwright(`import ${ZIP} --into back`)).status).toBe(0);
  expect(contentsOf('back')).toEqual(contentsOf('town'));
  expect((await questwright(`check ${ZIP}`)).status).toBe(0);

  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(ZIP)))) write(`unpacked/${name}`, bytes);
  await questwright('export unpacked --to bundle --out again');
  expect(readFileSync('again/gullhaven-bundle.zip').equals(readFileSync(ZIP))).toBe(true);
});

test('the runtime gives what play prints', async () => {
  await exportSample();
  const { out } = await questwright(`play ${ZIP} --json`, { input: GULLHAVEN_ROUTE });
  const session = loadBundle(readFileSync(ZIP)).start();
  const outputs = [session.look(), ...GULLHAVEN_ROUTE.map((line) => session.send(line))];
  expect(outputs.map((output) => JSON.stringify({ ...output, effects: undefined }))).toEqual(out);
});

test('plain files give the same bundle every time, and new ids when imported again', async () => {
  await questwright('init town --sample');
  for (const format of ['ruse-json', 'transition-table', 'rpclass-table', 'parabot'])
    await questwright(`export town --to ${format} --out plain --force`);
  // Java needs the built program's parsers.
  rmSync('plain/src', { recursive: true });
  for (const out of ['one', 'two']) await questwright(`export plain --to bundle --out ${out} --force`);
  expect(readFileSync('one/untitled-bundle.zip').equals(readFileSync('two/untitled-bundle.zip'))).toBe(true);

  for (let times = 0; times < 2; times++) await questwright('import plain/keeper-orla.json --into twice');
  const rows = Object.values(contentsOf('twice/npcs')).map((text) => JSON.parse(text).transitions[0].id);
  expect(new Set(rows).size).toBe(2);
});
