import { expect, test, textFile } from './studio.ts';

const rowsOf = (page) => page.getByRole('table', { name: /^Definitions of/ }).getByRole('row');
const json = (page) => page.locator('.monaco-editor .view-lines');

test.beforeEach(({ studio }) => studio.documents.getByText('Gullhaven classes').click());

test('three levels of classes are built, tried in the sandbox and exported', async ({ studio, page }) => {
  await studio.newProject('Game');
  await studio.button('New schema').first().click();
  await studio.answer('World');
  await expect(page.getByLabel('Card name')).toBeFocused();
  await studio.type('thing\na');
  await studio.type('hp');
  await studio.press('Control+Enter');
  await studio.type('creature\ns');
  await studio.type('bag');
  await page.getByLabel('Capacity of bag').fill('1');
  await studio.press('Control+Enter');
  await studio.type('hero\na');
  await studio.type('gold\nspare');
  await page.getByLabel('Who sees gold').selectOption('the owner');
  await rowsOf(page)
    .nth(2)
    .click({ button: 'right', position: { x: 20, y: 10 } });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(rowsOf(page).nth(1)).toHaveText(/^7/);
  await expect(rowsOf(page).nth(2)).toHaveText(/^6slotbag1everyoneyescreature$/);

  await studio.button('Sandbox').click();
  const region = (name) => page.getByRole('region', { name, exact: true });
  const make = async (className, attribute, value) => {
    await studio.button('New object').click();
    await studio.pick(className);
    await region('Chosen object').getByRole('textbox', { name: attribute, exact: true }).fill(value);
    await studio.press('Enter');
  };
  await make('hero', 'gold', '250');
  await expect(region('The owner')).toContainText('gold 250');
  await expect(region('Other players')).not.toContainText('gold');
  const bag = page.getByRole('group', { name: 'bag of hero' });
  for (const className of ['thing', 'creature']) {
    await make(className, 'hp', '3');
    await region('Objects').getByRole('button', { name: className }).dragTo(bag);
  }
  await expect(page.getByText('SlotIsFullException')).toBeVisible();
  await expect(bag).toContainText('1 of 1');

  await studio.button('Export').click();
  const [java] = Object.values((await studio.download('Download all')).files);
  expect(java).toMatch(
    /new RPClass\("thing"\).*isA\(.*addRPSlot\("bag", 1.*isA\(.*"gold", Type.INT, Definition.PRIVATE/s,
  );
});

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
