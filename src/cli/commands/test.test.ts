import { expect, test } from 'vitest';
import { inTemporaryFolders, questwright, read, write } from '../testing/terminal.ts';

inTemporaryFolders();

const lineAt = (printed) => {
  const [, file, line] = /^ *(.*?):(\d+):/.exec(printed);
  return read(file)
    .split('\n')
    .slice(line - 1, Number(line) + 14)
    .join('\n');
};

test('a failure names its step and the changed line, and sets the status', async () => {
  await questwright('init town --sample');
  expect(await questwright('test town')).toMatchObject({
    status: 0,
    err: expect.stringContaining('2 passed, 0 failed'),
  });

  const file = 'town/npcs/keeper-orla.json';
  const [greeting] = JSON.parse(read('town/playtests/too-early-at-the-lighthouse.json')).steps[1].outcome.said;
  write(file, read(file).replace(greeting, 'Go away.'));
  const { status, out } = await questwright('test town');
  const [, step, source] = out.slice(out.indexOf('FAIL Too early at the lighthouse (step 2 of 4)'));
  expect([status, step]).toEqual([1, expect.stringContaining('but play gives “NPC: Go away.”')]);
  expect(lineAt(step)).toContain(greeting);
  expect(lineAt(source)).toContain('Go away.');
  expect((await questwright('check town')).status).toBe(0);
});

test('a test that cannot be read fails', async () => {
  await questwright('init town --sample');
  write('town/playtests/the-whole-quest.json', '{');
  expect(await questwright('test town')).toMatchObject({
    status: 1,
    err: expect.stringContaining('the-whole-quest.json:1'),
  });
});
