import { readFileSync, writeFileSync } from 'node:fs';
import { fixturePath, readFixture } from '../src/core/testing/files.ts';
import { expect, test, textFile } from './studio.ts';

const JARS = ['client.jar', 'api.jar'].map((name) => fixturePath(`parabot/${name}`));
const xmlOf = (page) => page.locator('.editing-surface .monaco-editor');
const rowsOf = (page) => page.getByRole('table').locator('.grid-row:not(.heading)');
const cell = (row, label) => row.getByLabel(label, { exact: true });

async function openSection(page, name) {
  await page.getByRole('group', { name: 'Sections' }).getByRole('button', { name }).click();
}

async function fillRow(row, values) {
  for (const [label, value] of Object.entries(values)) {
    await cell(row, label).fill(value);
    await cell(row, label).press('Enter');
  }
}

async function openDemo(studio) {
  await studio.newProject('Demo');
  await studio.importFiles([fixturePath('parabot/hooks.xml'), ...JARS]);
  await expect(studio.page.getByRole('region', { name: 'Jars' })).toContainText(/client.jar · 15 classes.*api.jar/);
}

async function exported(studio) {
  await studio.button('Export').click();
  const blocked = await studio.dialog.getByText(/errors?( would break|\.)/).textContent();
  const { files } = await studio.download(blocked.includes('break') ? 'Download anyway' : 'Download all');
  await studio.press('Escape');
  return files;
}

test('one hook of each kind is made in the tables, one is broken in the text and fixed, and the file is exported', async ({
  studio,
  page,
}, info) => {
  await studio.newProject('Demo');
  await studio.button('New hook file').first().click();
  await studio.answer('Demo');
  await studio.importFiles(JARS);
  await expect(page.getByRole('region', { name: 'Jars' })).toContainText(/client.jar · 15 classes.*api.jar/);

  const hooks = {
    Interfaces: { Class: 'client', Accessor: 'Game' },
    Getters: { Accessor: 'Game', 'Reads field': 'o', 'Adds method': 'getLevels', 'Field type': 'int[]' },
    Setters: { Accessor: 'Game', 'Writes field': 'f', 'Adds method': 'setPanelId' },
    Invokers: { Accessor: 'Game', 'Adds method': 'twice', 'Client method': 'c' },
    Supers: { Class: 'cv', 'New superclass': 'demo/base/Surface' },
    Constants: { Key: 'motto', Value: 'fish & <chips>' },
    Callbacks: { Accessor: 'Game', 'Client method': 'a', 'Its type': '(int, int) void', 'Calls method': 'onPair' },
  };
  for (const [section, values] of Object.entries(hooks)) {
    await openSection(page, section);
    await studio.button('Row').click();
    await fillRow(rowsOf(page).first(), values);
  }
  await studio.inspector.getByLabel('Argument 0 of the called method').selectOption('argument 1: int');
  await studio.inspector.getByLabel('Argument 1 of the called method').selectOption('argument 0: int');
  await expect(studio.inspector.locator('.injected')).toContainText('Events.onPair(');
  await expect(studio.status).toContainText('0 errors');

  await openSection(page, 'Setters');
  await cell(rowsOf(page).first(), 'Adds method').click();
  await xmlOf(page).getByText('f', { exact: true }).dblclick();
  await studio.type('F');
  await expect(cell(rowsOf(page).first(), 'Writes field')).toHaveValue('F');
  await studio.problems.getByRole('button', { name: 'Use f', exact: true }).click();
  await expect(studio.status).toContainText('0 errors');

  const text = (await exported(studio))['Demo.xml'];
  writeFileSync(info.outputPath('demo.xml'), text);
  const parts = [
    '<descfield>[I<',
    '<field>f<',
    '<argsdesc>(I)<',
    '<desc>(II)V<',
    '<callclass>demo/calls/Events<',
    '<callargs>1,0<',
    'fish &amp; &lt;chips',
  ];
  for (const part of parts) expect(text).toContain(part);
});

test('edits in either view change only their own characters, and undo as one history', async ({ studio, page }) => {
  const original =
    '\ufeff<injector>\r\n\t<!-- keep -->\n\t<constants><add><key>a</key><value>one</value><odd/></add></constants>\r\n</injector>';
  await studio.importFiles(textFile('mixed.xml', original));
  await openSection(page, 'Constants');
  await fillRow(rowsOf(page).first(), { Key: 'b' });
  await xmlOf(page).getByText('one', { exact: true }).dblclick();
  await studio.type('two');
  await studio.saved();
  await page.reload();
  await expect(xmlOf(page)).toContainText('two');
  await studio.button('Export').click();
  await studio.dialog.getByRole('button', { name: 'mixed.xml', exact: true }).click();
  const started = page.waitForEvent('download');
  await studio.button('Download mixed.xml').click();
  expect(readFileSync(await (await started).path(), 'utf8')).toBe(original.replace('>a<', '>b<').replace('one', 'two'));
  await studio.press('Escape');

  await openSection(page, 'Constants');
  await fillRow(rowsOf(page).first(), { Key: 'c' });
  await xmlOf(page).getByText('two', { exact: true }).dblclick();
  await studio.type('three');
  for (const shown of ['<key>c</key><value>two<', '<key>b</key><value>two<']) {
    await studio.press('Control+z');
    await expect(xmlOf(page)).toContainText(shown);
  }
});

test('while the XML is broken, the table stays, read-only, with the reason', async ({ studio, page }) => {
  await openDemo(studio);
  await xmlOf(page).getByText('client', { exact: true }).first().click();
  await studio.type('<');
  await expect(page.getByText('Read-only until the XML is mended')).toBeVisible();
  await studio.button('New dialogue').first().click();
  await studio.answer('Elsewhere');
  await studio.documents.getByText('hooks').click();
  await expect(cell(rowsOf(page).first(), 'Class')).toHaveAttribute('readonly');
  await expect(cell(rowsOf(page).first(), 'Class')).toHaveValue('client');
});

test('rows are filtered, sorted, duplicated and deleted, and a renamed accessor follows', async ({ studio, page }) => {
  await openDemo(studio);
  await fillRow(rowsOf(page).first(), { Accessor: 'Client' });
  await openSection(page, 'Getters');
  await page.getByLabel('Filter the rows').fill('client getT');
  await studio.button('Adds method').click();
  const methods = () => cell(rowsOf(page), 'Adds method').evaluateAll((cells) => cells.map(({ value }) => value));
  await expect.poll(methods).toEqual(['getTag', 'getTick', 'getTiles', 'getToken']);
  await expect(cell(rowsOf(page).nth(2), 'Returns')).toHaveValue('Tile[][][]');

  await cell(rowsOf(page).first(), 'Reads field').click();
  await studio.press('Control+d');
  await expect(rowsOf(page)).toHaveCount(5);
  await studio.inspector.getByRole('button', { name: 'Delete' }).click();
  await expect(rowsOf(page)).toHaveCount(4);
});

test('a member becomes a hook in one click, and a hook that broke is repointed', async ({ studio, page }) => {
  await studio.newProject('Demo');
  await studio.importFiles([fixturePath('parabot/cases/getter-field-missing.xml'), ...JARS]);
  await page.getByRole('tab', { name: 'Broken 1' }).click();
  await page.getByRole('button', { name: /candidate/ }).click();
  await studio.pick('int d', 'static int d');
  await expect(studio.status).toContainText('0 errors');

  await page.getByRole('tab', { name: 'Classes' }).click();
  await page.getByLabel('Search classes and members').fill('client.l');
  await studio.button('Get float l').click();
  await expect(cell(rowsOf(page).last(), 'Adds method')).toHaveValue('getZoom');
  await page.getByRole('tab', { name: 'Unhooked' }).click();
  await expect(page.getByRole('list', { name: 'Unhooked methods' })).toContainText('getFrameRate');
});

test('the XML completes members, explains tags, goes to an accessor and fixes', async ({ studio, page }) => {
  await studio.newProject('Demo');
  await studio.importFiles([fixturePath('parabot/cases/getter-field-missing.xml'), ...JARS]);
  await expect(page.getByRole('tab', { name: 'Broken 1' })).toBeVisible();
  await studio.button('XML').click();
  await xmlOf(page).getByText('Game', { exact: true }).last().click();
  await studio.press('F12');
  await expect(studio.inspector.getByRole('heading')).toHaveText('Interface');

  await studio.problems.getByRole('button', { name: /has no .*field/ }).click();
  await xmlOf(page).locator('.view-line', { hasText: '<field>' }).click();
  await studio.press('Home');
  await studio.press('Shift+End');
  await studio.type('<field>');
  await expect(page.locator('.suggest-widget')).toContainText('d');
  await studio.type('D');
  await studio.press('Escape');
  await studio.type('</field>');
  await expect(studio.inspector.getByLabel('Reads field')).toHaveValue('D');

  await expect(studio.problems.first()).toContainText('no field D');
  await studio.press('Control+.');
  await expect(page.locator('.action-widget').first()).toContainText('Use d');
  await studio.press('Enter');
  await expect(studio.status).toContainText('0 errors');

  await xmlOf(page).getByText('methodname').first().hover();
  await expect(page.locator('.monaco-hover').first()).toContainText('The public method to add.');
});

test('the server file is a form whose version keeps its fraction', async ({ studio, page }) => {
  await studio.newProject('Demo');
  await studio.importFiles([
    fixturePath('parabot/cases/empty-root.xml'),
    fixturePath('parabot/server-cases/version-integer.json'),
  ]);
  await studio.problems.first().getByRole('button').first().click();
  await fillRow(page.locator('.server-form'), { Version: '2' });
  await expect(studio.status).toContainText('0 errors');
  const files = await exported(studio);
  expect(Object.values(files)).toContain(
    readFixture('parabot/server-cases/version-integer.json').replace('"version": 1', '"version": 2.0'),
  );
});

test('a corrupt jar is refused by name', async ({ studio, page }) => {
  const buffer = readFileSync(JARS[0]).subarray(0, 3000);
  await studio.importFiles({ name: 'cut.jar', mimeType: 'application/java-archive', buffer });
  await expect(page.getByRole('status').filter({ hasText: 'cut.jar was not read' })).toBeVisible();
  await expect(studio.button('Undo')).toBeDisabled();
});
