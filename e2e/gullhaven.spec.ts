import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { loadBundle } from '../dist/node/runtime.js';
import { GULLHAVEN_ROUTE } from '../src/play/testing/gullhaven.ts';
import { expect, test } from './studio.ts';

async function openBundleExport(studio) {
  await studio.button('Export').click();
  await studio.dialog.getByRole('combobox', { name: 'Format' }).selectOption('bundle');
}

async function downloadBundle(studio) {
  return readFileSync((await studio.download('Download bundle')).path);
}

/** What the Chat tab should list for these outputs. */
function transcriptOf(outputs) {
  return outputs.flatMap(({ kind, speaker, lines, said, effects }) => [
    ...effects.flatMap((effect) => (effect.type === 'message' ? [effect.text] : [])),
    ...(lines ? [`${speaker} ${lines.join(' ').replace(/@\w{3}@/g, '')}`] : []),
    ...(kind === 'speech' ? said.map((line) => `Keeper Orla ${line.replaceAll('#', '')}`) : []),
  ]);
}

test('Gullhaven plays to the end of its quest, and its bundle plays the same', async ({ studio, page }) => {
  const menus = [];
  const say = async (line) => {
    await page.getByRole('textbox', { name: 'Say something' }).fill(line);
    await studio.press('Enter');
  };
  const click = async (times) => {
    for (let done = 0; done < times; done++) await studio.say();
  };
  const choose = async (label) => {
    await expect(studio.chatbox.getByRole('button', { name: label })).toBeVisible();
    menus.push(await studio.chatbox.getByRole('button').count());
    await studio.say(label);
  };
  const talkTo = async (name) => {
    await studio.button('Talk, run a command or post an event').click();
    await studio.pick(name);
  };

  await say('::ferry');
  await click(2);
  await choose('Why is the lighthouse dark?');
  await click(1);
  await choose('Goodbye.');
  await talkTo('Harbour clerk');
  await click(4);
  await choose('Go straight to the ferryman.');
  await choose('I have the oil.');
  await click(2);
  await choose('Goodbye.');
  await talkTo('Keeper Orla');
  for (const line of ['hi', 'lamp', 'bye']) await say(line);
  await studio.button('Move the clock').click();
  await page.getByRole('menuitem', { name: 'Wait 1 min' }).click();

  const chat = page.getByRole('list', { name: 'Chat' });
  await expect(chat).toContainText('Dusk falls, and the lighthouse blazes.');
  const shown = (await chat.locator('p[dir=auto]').allTextContents()).filter((line) => !line.startsWith('You '));
  await page.getByRole('tab', { name: 'Packets' }).click();
  const packets = await page.locator('.packet').allTextContents();

  await openBundleExport(studio);
  const bytes = await downloadBundle(studio);
  const session = loadBundle(bytes).start();
  const outputs = GULLHAVEN_ROUTE.map((line) => session.send(line));
  expect(transcriptOf(outputs)).toEqual(shown);
  expect(outputs.flatMap(({ options }) => options?.length ?? [])).toEqual(menus);
  expect(
    outputs.flatMap((output) => [
      ...(output.packets ?? []).map(
        ([name, ...args]) => `${name}(${args.map((each) => JSON.stringify(each)).join(', ')})`,
      ),
      ...(output.frames ?? []).map(
        ({ name, bytes }) => `${name}: ${Buffer.from(bytes).toString('hex').match(/../g).join(' ')}`,
      ),
    ]),
  ).toEqual(packets);
  expect(outputs.at(-1).player.quests.lamp).toBe('done');

  const inPage = await page.evaluate(
    async ([source, zipped, lines]) => {
      const runtime = await import(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
      const player = runtime.loadBundle(Uint8Array.from(zipped).buffer).start();
      return lines.map((line) => player.send(line));
    },
    [readFileSync('dist/node/runtime.js', 'utf8'), [...bytes], GULLHAVEN_ROUTE],
  );
  expect(inPage).toEqual(outputs);
});

test.describe('in another time zone and language', () => {
  test.use({ timezoneId: 'Asia/Kathmandu', locale: 'tr-TR' });

  test('the studio and the command line write one bundle, which opens as the same project', async ({
    studio,
  }, info) => {
    await openBundleExport(studio);
    await studio.dialog.getByRole('checkbox', { name: 'Stendhal, Lua' }).check();
    await expect(studio.dialog.getByRole('list', { name: 'Files' })).toContainText('.lua');
    const { path } = await studio.download('Download bundle');
    const bytes = readFileSync(path);
    expect((await downloadBundle(studio)).equals(bytes)).toBe(true);
    await studio.press('Escape');

    const run = (...args) => execFileSync(process.execPath, ['bin/questwright.js', ...args], { stdio: 'pipe' });
    run('import', path, '--into', info.outputPath('project'));
    run('export', info.outputPath('project'), '--to', 'bundle', '--out', info.outputPath());
    expect(readFileSync(info.outputPath('gullhaven-bundle.zip')).equals(bytes)).toBe(true);

    const names = await studio.documents.allTextContents();
    await studio.importFiles(info.outputPath('gullhaven-bundle.zip'));
    await studio.button('Open as a new project').click();
    await studio.command('All projects');
    await expect(studio.dialog.getByRole('listitem')).toHaveText([/^Gullhaven/, /^Gullhaven/]);
    await expect(studio.dialog.locator('.list-item').first()).toHaveAttribute('aria-current', 'true');
    await studio.press('Escape');
    await expect(studio.button('Project: Gullhaven')).toBeVisible();
    await expect(studio.documents).toHaveText(names);
  });
});
