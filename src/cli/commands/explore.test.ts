import { expect, test } from 'vitest';
import { inTemporaryFolders, questwright, read, write } from '../testing/terminal.ts';

inTemporaryFolders();

test('a finding names its line, sets the status, and has a route that play takes', async () => {
  await questwright('init town --sample');
  expect(await questwright('explore town')).toMatchObject({
    status: 0,
    out: [],
    err: expect.stringContaining('0 errors'),
  });

  const file = 'town/dialogues/harbour-clerk.json';
  write(file, read(file).replace('\\"fetched\\"', '\\"fecthed\\"'));
  const { status, out } = await questwright('explore town --json');
  const { complete, diagnostics } = JSON.parse(out[0]);
  const stuck = diagnostics.find(({ code }) => code === 'explore/quest-stuck');
  expect([status, complete, stuck.severity, stuck.file]).toEqual([1, true, 'error', 'town/dialogues/ferryman.json']);
  expect(stuck.line).toBeGreaterThan(1);
  const played = await questwright('play town --json', { input: stuck.route });
  expect(JSON.parse(played.out.at(-1)).player.quests).toEqual({ lamp: 'asked' });
});

test('a budget that ends first is said', async () => {
  await questwright('init town --sample');
  const { status, out, err } = await questwright('explore town --budget 20 --json');
  expect([status, JSON.parse(out[0]).complete, err]).toEqual([0, false, expect.stringContaining('The budget ended')]);
});
