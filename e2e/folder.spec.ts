import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { yarnStory } from '../bench/stories.js';
import { Audit } from './audit.ts';
import { expect, test as base, textFile } from './studio.ts';

const QUESTWRIGHT = path.join(import.meta.dirname, '..', 'bin', 'questwright.js');
const [FERRYMAN, CLERK, MANIFEST] = ['dialogues/ferryman.json', 'dialogues/harbour-clerk.json', 'questwright.json'];

const test = base.extend({
  async town({ studio, page }, use, { outputDir }) {
    const folder = path.join(outputDir, 'town');
    execFileSync(process.execPath, [QUESTWRIGHT, 'init', folder, '--sample']);
    let [server, address] = [];
    const town = {
      at: (file) => path.join(folder, file),
      read: (file) => readFileSync(town.at(file), 'utf8'),
      /** Saves as editors do, by renaming a new file over the old. */
      change(file, change) {
        writeFileSync(town.at(`${file}~`), change(town.read(file)));
        renameSync(town.at(`${file}~`), town.at(file));
      },
      contents: () =>
        readdirSync(folder, { recursive: true })
          .filter((file) => statSync(town.at(file)).isFile())
          .map((file) => [file, readFileSync(town.at(file), 'latin1')]),
      async start() {
        const port = address ? new URL(address).port : '0';
        server = spawn(process.execPath, [QUESTWRIGHT, folder, '--port', port, '--no-open']);
        [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
      },
      kill: () => server.kill('SIGKILL') && once(server, 'exit'),
      async open() {
        if (!address) await town.start();
        await studio.open(address);
      },
      /** Keeps the studio's edits unsaved while the outside change is made. */
      async meanwhile(edit, changeOutside) {
        await town.kill();
        await expect(page.getByRole('alert')).toContainText('does not answer');
        await edit();
        changeOutside();
        await town.start();
      },
    };
    await use(town);
    await page.goto('about:blank');
    server.kill();
  },
});

test.use({ expectedNoise: /409|net::ERR_/ });

const renamed = (name) => (text) => text.replace(/"name": ".*"/, `"name": "${name}"`);
const withMarkers = (text) => text.replace('  "kind"', '<<<<<<< ours\n  "kind"');
const withoutMarkers = (text) => text.replace('<<<<<<< ours\n', '');

test('outside changes appear live, and leave typing and undo alone', async ({ studio, town }) => {
  await town.open();
  const original = await studio.text('Short').inputValue();
  await studio.text('Short').fill('Mine');
  town.change(CLERK, renamed('Toll keeper'));
  await expect(studio.documents.filter({ hasText: 'Toll keeper' })).toBeVisible();
  await studio.type('!');
  await expect(studio.text('Short')).toHaveValue('Mine!');
  for (let step = 0; step < 4; step++) await studio.press('Control+z');
  await expect(studio.text('Short')).toHaveValue(original);
  await studio.saved();
  expect(town.read(CLERK)).toContain('Toll keeper');

  await studio.text('Short').fill('Saved here');
  await expect.poll(() => town.read(FERRYMAN)).toContain('Saved here');
  town.change(FERRYMAN, (text) => text.replace('Saved here', 'Theirs'));
  await expect(studio.text('Short')).toHaveValue('Theirs');
  await studio.press('Control+z');
  await expect(studio.text('Short')).toHaveValue('Theirs');
});

test('folders that go and come are followed', async ({ studio, town }) => {
  await town.open();
  cpSync(town.at('npcs'), town.at('spare'), { recursive: true });
  for (const name of ['First', 'Second']) {
    rmSync(town.at('npcs'), { recursive: true });
    cpSync(town.at('spare'), town.at('npcs'), { recursive: true });
    town.change('npcs/keeper-orla.json', renamed(name));
    await expect(studio.documents.filter({ hasText: name })).toBeVisible();
  }
  rmSync(town.at('npcs'), { recursive: true });
  await expect(studio.documents.filter({ hasText: 'Second' })).toHaveCount(0);
  renameSync(town.at('spare'), town.at('npcs'));
  await expect(studio.documents.filter({ hasText: 'Keeper Orla' })).toBeVisible();
});

for (const [choice, kept, copies] of [
  ['mine', 'From the studio.', 0],
  ['theirs', 'From outside.', 0],
  ['both', 'From outside.', 1],
]) {
  test(`where both sides changed a document, the user can keep ${choice}`, async ({ studio, page, town }) => {
    await town.open();
    const original = await studio.text('Short').inputValue();
    await town.meanwhile(
      () => studio.text('Short').fill('From the studio.'),
      () => town.change(FERRYMAN, (text) => text.replace(original, 'From outside.')),
    );
    await studio.saved();
    expect(town.read('dialogues/ferryman-my-version.json')).toContain('From the studio.');
    await expect(studio.text('Short')).toBeFocused();
    await page.reload();
    const audit = await Audit.of(studio);
    await expect(studio.button('Compare and choose')).toBeVisible();
    await audit.look('The notice', '[role=alert]');
    await studio.button('Compare and choose').click();
    await expect(page.getByRole('region', { name: 'Only in mine' })).toContainText('From the studio.');
    await expect(page.getByRole('region', { name: 'Only in theirs' })).toContainText('From outside.');
    await audit.look('Compare and choose', '[role=dialog]');
    expect(audit.findings).toEqual([]);
    await studio.button(`Keep ${choice}`).click();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await studio.saved();
    expect(town.read(FERRYMAN)).toContain(kept);
    expect(readdirSync(town.at('dialogues'))).toHaveLength(2 + copies);
  });
}

test('a document that breaks under unsaved edits is left alone, and comes back', async ({ studio, page, town }) => {
  await town.open();
  const broken = withMarkers(town.read(FERRYMAN));
  await town.meanwhile(
    () => studio.text('Short').fill('Unsaved.'),
    () => town.change(FERRYMAN, withMarkers),
  );
  await expect(studio.problems.filter({ hasText: 'merge conflict' })).toContainText('line 3');
  await studio.saved();
  expect(town.read(FERRYMAN)).toBe(broken);
  await expect(page.getByRole('button', { name: 'End the dialogue here' })).toHaveCount(0);
  town.change(FERRYMAN, withoutMarkers);
  await studio.button('Compare and choose').click();
  await studio.button('Keep mine').click();
  await expect.poll(() => town.read(FERRYMAN)).toContain('Unsaved.');
});

test('with a damaged manifest the documents still work', async ({ studio, page, town }) => {
  town.change(MANIFEST, withMarkers);
  const broken = town.read(MANIFEST);
  await town.open();
  await expect(page.getByRole('alert')).toContainText('questwright.json cannot be read');
  await studio.text('Short').fill('Still saved.');
  await expect.poll(() => town.read(FERRYMAN)).toContain('Still saved.');
  expect(town.read(MANIFEST)).toBe(broken);
  town.change(MANIFEST, withoutMarkers);
  await expect(studio.button('Project: Gullhaven')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('opening and closing changes no byte', async ({ studio, page, town }) => {
  town.change(FERRYMAN, (text) => JSON.stringify({ ...JSON.parse(text), positions: {} }, undefined, '\t'));
  town.change(CLERK, (text) => text.replaceAll('\n', '\r\n'));
  town.change(MANIFEST, (text) => `\uFEFF${text}`);
  const before = town.contents();
  await town.open();
  for (const link of await studio.documents.all()) await link.click();
  await page.reload();
  await studio.saved();
  expect(town.contents()).toEqual(before);
});

test('a server killed during a run of saves damages nothing and loses nothing', async ({ studio, page, town }) => {
  await town.open();
  await studio.text('Short').fill('');
  let typed = '';
  for (const word of ['one ', 'two ', 'three ']) {
    const saving = page.waitForRequest((request) => request.method() === 'PUT');
    await studio.type(word);
    await saving;
    await town.kill();
    await studio.type('and ');
    typed += `${word}and `;
    await expect(page.getByRole('alert')).toContainText('not saved');
    expect(JSON.parse(town.read(FERRYMAN)).name).toBe('Ferryman');
    await town.start();
    await studio.saved();
    expect(town.read(FERRYMAN)).toContain(typed);
  }
  await town.kill();
  await studio.type('last');
  page.on('dialog', (dialog) => dialog.accept());
  await page.goto('about:blank');
  await town.start();
  await town.open();
  await expect.poll(() => town.read(FERRYMAN)).toContain(`${typed}last`);
  await expect(studio.documents.filter({ hasText: 'my version' })).toHaveCount(0);
});

test('a large dialogue is saved too, and waits for a server that has stopped', async ({ studio, town }) => {
  await town.open();
  await studio.importFiles(textFile('saga.yarn', yarnStory(300)));
  await studio.text('Card0').fill('Before.');
  await studio.saved();
  await town.meanwhile(
    () => studio.text('Card0', 1).fill('Meanwhile.'),
    () => undefined,
  );
  await expect.poll(() => town.read('dialogues/saga.json')).toMatch(/"Before\."[^]*"Meanwhile\."/);
});
