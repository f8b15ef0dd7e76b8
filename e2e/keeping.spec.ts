import { fixturePath } from '../src/core/testing/files.ts';
import { expect, Studio, test } from './studio.ts';

const open = (studio, name) => studio.documents.getByText(name, { exact: true }).click();
const backup = async (studio) => (await studio.download('Download a backup')).files;

test('a reload straight after a keystroke keeps it, in every editor', async ({ studio, page }) => {
  test.slow();
  const fields = [
    ['Keeper Orla', () => studio.text('Idle', 1)],
    ['Gullhaven client', () => page.getByLabel('Class', { exact: true }).first()],
    ['Gullhaven client', () => page.locator('.monaco-editor .view-line').first()],
    [
      'Gullhaven classes',
      async () => {
        await studio.cards.locator('.card-header').first().click();
        return studio.inspector.getByRole('textbox').first();
      },
    ],
    ['Ferry', () => page.getByLabel('Command name', { exact: true })],
    [
      'Harbour life',
      async () => {
        await studio.card('Event Dusk').locator('.part-title').click();
        return page.getByRole('textbox', { name: 'Name', exact: true });
      },
    ],
  ];
  for (const [index, [name, field]] of fields.entries()) {
    await open(studio, name);
    await (await field()).click();
    await studio.press('End');
    await studio.type(`q${index}z`);
    await page.reload();
    await studio.saved();
    expect(Object.values(await backup(studio)).join(), name).toContain(`q${index}z`);
  }
  await expect(studio.documents).toHaveCount(10);
});

test('switching between two documents fifty times while typing puts each key in its own', async ({ studio, page }) => {
  test.slow();
  const turns = [
    ['dialogues/ferryman', studio.text('Short'), 'a'],
    ['commands/ferry', page.getByLabel('Command name', { exact: true }), 'b'],
  ];
  await studio.text('Short').fill('');
  for (let turn = 0; turn < 50; turn++) {
    const [address, field, key] = turns[turn % 2];
    await page.evaluate((hash) => (location.hash = `/${hash}`), address);
    await field.press('End');
    await studio.type(key);
  }
  await page.reload();
  await expect(turns[1][1]).toHaveValue(`ferry${'b'.repeat(25)}`);
  await open(studio, 'Ferryman');
  await expect(studio.text('Short')).toHaveValue('a'.repeat(25));
});

test('undo twenty times straight after opening changes nothing', async ({ studio, page }) => {
  await studio.text('Short').fill('Kept.');
  const before = await backup(studio);
  await page.reload();
  await studio.text('Short').focus();
  for (let count = 0; count < 20; count++) await studio.press('Control+z');
  expect(await backup(studio)).toEqual(before);
});

test('a duplicate that is edited and reloaded leaves the original alone', async ({ studio, page }) => {
  await studio.command('All projects');
  await studio.button('Duplicate Gullhaven').click();
  await expect(studio.button('Duplicate Gullhaven copy')).toBeVisible();
  await studio.press('Escape');
  await studio.text('Short').fill('In the copy.');
  await page.reload();
  await expect(studio.button('Project: Gullhaven copy')).toBeVisible();
  await expect(studio.text('Short')).toHaveValue('In the copy.');
  await studio.command('All projects');
  await studio.dialog.locator('.list-item[aria-current=false]').click();
  await expect(studio.text('Short')).toHaveValue(/purse is too light/);
});

test('the same file imported twice replaces itself, or is kept twice', async ({ studio, page }) => {
  const importIt = () => studio.importFiles(fixturePath('ruse/Ferryman.kt'));
  await studio.newProject('Server');
  await importIt();
  await expect(studio.documents).toHaveCount(1);
  await importIt();
  await studio.button('Replace').click();
  await expect(studio.documents).toHaveText([/^Ferryman/]);
  await importIt();
  await studio.button('Keep both').click();
  await page.reload();
  await expect(studio.documents).toHaveText([/^Ferryman/, /^Ferryman 2/]);
});

test('a backup gives the same project after storage is wiped', async ({ studio, page, context, baseURL }) => {
  await page.evaluate(() => (navigator.storage.persist = async () => (window.wasAsked = true)));
  await expect(studio.status).not.toContainText('only copy');
  await studio.text('Short').fill('Only here.');
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
  await expect(studio.status).toContainText('only copy');
  await studio.saved();
  const { path, files } = await studio.download('Download a backup');
  await page.reload();
  await expect(studio.status).toContainText('No edits since the last backup');
  await studio.text('Short').fill('Lost in the wipe.');
  await expect(studio.status).toContainText('only copy');

  await page.goto('about:blank');
  const tools = await context.newCDPSession(page);
  await tools.send('Storage.clearDataForOrigin', { origin: new URL(baseURL).origin, storageTypes: 'all' });
  await studio.open();
  await expect(studio.text('Short')).toHaveValue(/purse is too light/);
  await studio.importFiles(path);
  await studio.button('Open as a new project').click();
  await expect(studio.text('Short')).toHaveValue('Only here.');
  await page.reload();
  expect(await backup(studio)).toEqual(files);
});

test('two tabs that edit one text at once keep both versions', async ({ studio, context }) => {
  const second = await new Studio(await context.newPage()).open();
  // Neither hears of the other's save before it has edited.
  for (const { page } of [studio, second]) {
    await page.evaluate(() => (BroadcastChannel.prototype.postMessage = () => undefined));
  }
  await second.text('Short').focus();
  await studio.text('Short').fill('From the first.');
  await studio.saved();
  await second.type('§');
  await expect(second.documents).toHaveCount(11);
  await second.saved();
  await studio.page.reload();
  const texts = Object.values(await backup(studio)).join();
  expect(texts).toContain('From the first.');
  expect(texts).toContain('§');
});

test('a project that another tab deletes, even for good, comes back whole on an edit', async ({ studio, context }) => {
  const second = await new Studio(await context.newPage()).open();
  await second.command('All projects');
  await second.button('Delete Gullhaven').click();
  await expect(studio.page.getByText('moved to the bin in another tab')).toBeVisible();
  await expect(second.button('Delete Untitled')).toBeVisible();
  await second.button('Bin').click();
  await second.button('Delete Gullhaven for good').click();
  await second.button('Delete').click();
  await expect(second.dialog).toContainText('The bin is empty');
  await studio.newDialogue('Late');
  await studio.saved();
  await studio.page.reload();
  await expect(studio.documents).toHaveCount(11);
});

test.describe('a fault', () => {
  test.use({ expectedNoise: /Broken on purpose/ });

  test('in one editor leaves the rest usable, and saving', async ({ studio, page }) => {
    await page.evaluate(() => {
      const { setAttribute } = Element.prototype;
      Element.prototype.setAttribute = function (name, value) {
        if (value === 'Command name') throw new Error('Broken on purpose');
        setAttribute.call(this, name, value);
      };
    });
    await open(studio, 'Ferry');
    await expect(page.getByRole('alert')).toContainText('The editor stopped working');
    await open(studio, 'Ferryman');
    await studio.text('Short').fill('Still here.');
    await studio.saved();
    await page.reload();
    await expect(studio.text('Short')).toHaveValue('Still here.');
  });
});
