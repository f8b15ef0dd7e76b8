import { expect, test, textFile } from './studio.ts';

const rowsOf = (page) => page.getByRole('table', { name: /^Definitions of/ }).getByRole('row');
const json = (page) => page.locator('.monaco-editor .view-lines');

test.beforeEach(({ studio }) => studio.documents.getByText('Gullhaven classes').click());

test('dragging sets a parent, codes follow, and a cycle is refused', async ({ studio, page }) => {
  await studio.drag(studio.port('sailor', -1), studio.header('cargo'));
  await studio.header('sailor').click();
  await expect(studio.button('Parent: cargo')).toBeVisible();
  await expect(rowsOf(page).nth(1)).toContainText('9');
  await expect(rowsOf(page).filter({ hasText: 'amount' })).toHaveText(/^8attributeamountSHORTeveryoneyescargo$/);

  await studio.drag(studio.port('sailor', -2), studio.header('thing'));
  await expect(page.getByText('That would make a class inherit from itself.')).toBeVisible();
  await expect(studio.status).toContainText('0 errors');
});

test('an override that baking would undo is found, and has another code once baked', async ({ studio, page }) => {
  await studio.header('cargo').click();
  await studio.button('Add an attribute').click();
  await studio.type('x');
  await expect(studio.problems).toHaveText([/Baking silently puts that one back: type SHORT in place of INT/]);
  await studio.button('Make it the same').first().click();
  await expect(studio.status).toContainText('0 errors');
  await expect(rowsOf(page).nth(2)).toHaveText(/^9.*repeats thing$/);

  await studio.canvas.click({ position: { x: 30, y: 180 } });
  await page.getByLabel('The server bakes its classes').check();
  await studio.header('cargo').click();
  await expect(rowsOf(page).nth(2)).toHaveText(/^6/);
});

test('the JSON view completes, checks, and keeps unfinished text over a reload', async ({ studio, page }) => {
  await studio.button('JSON').click();
  await json(page).getByText('"amount"').click();
  await studio.press('End');
  await studio.type(',\nslo');
  await expect(page.locator('.suggest-widget')).toContainText('slot');
  await studio.type('\nid');
  await expect(studio.problems).toHaveText([/Every class has “id” already.*cargo\.id/]);
  await expect(page.locator('.squiggly-error')).toHaveCount(1);

  await studio.press('Escape');
  await studio.press('End');
  await studio.type(' oops');
  await page.reload();
  await expect(page.getByText('Read-only until the text in the JSON view is mended.')).toBeVisible();
  await expect(studio.card('cargo')).toContainText('1 attribute, 1 slot');
  await studio.button('JSON').click();
  await expect(json(page)).toContainText('oops');
});

test('comparing with the last export, and with a file', async ({ studio, page }) => {
  await studio.button('Export').click();
  await studio.download('Download all');
  await studio.press('Escape');
  await studio.header('thing').click();
  await page.getByLabel('Type of x').selectOption('INT');
  await studio.button('Add a slot').click();
  await studio.button('Compare').click();
  await expect(page.getByRole('region', { name: 'Breaks stored data' })).toContainText('type INT in place of SHORT');
  await expect(page.getByRole('region', { name: 'Shifts codes' })).toContainText('amount from 8 to 9');

  const chooser = page.waitForEvent('filechooser');
  await studio.button('Choose files…').click();
  const table = { format: 'rpclass-table', classes: [{ name: 'kraken', definitions: [] }] };
  await (await chooser).setFiles(textFile('old.json', JSON.stringify(table)));
  await expect(page.getByRole('region', { name: 'Breaks stored data' })).toContainText('kraken This class is gone');
});
