import { expect, test } from './studio.ts';

const CLEAN = '0 errors · 0 warnings';
const rows = (studio, name) => studio.dialog.getByRole('list', { name, exact: true }).getByRole('listitem');
const choose = (studio, name) => rows(studio, 'Names').getByRole('button', { name }).first().click();

test('a quest slot shows its values and uses, and is renamed in one step', async ({ studio, page }) => {
  await studio.press('Control+Shift+L');
  await choose(studio, /^lamp/);
  await expect(studio.dialog.getByRole('definition').first()).toContainText('delivered');
  await page.getByLabel('New name').fill('beacon');
  await studio.press('Enter');
  await expect(rows(studio, 'Uses').first()).toContainText('quest beacon');
  await expect(studio.dialog).not.toContainText('quest lamp');
  await studio.press('Control+z');
  await expect(rows(studio, 'Uses').first()).toContainText('quest lamp');
  await rows(studio, 'Uses').getByRole('button', { name: 'quest lamp = asked' }).first().click();
  await expect(studio.card('Lighthouse')).toBeInViewport();
});

test('the variables lead to their uses, where a taken name is refused', async ({ studio, page }) => {
  await studio.button('Variables').click();
  await studio.button('Uses of $crossings').click();
  await expect(rows(studio, 'Uses').filter({ hasText: '$crossings += 1' })).toContainText('sets');
  await page.getByLabel('New name').fill('borrowed');
  await expect(studio.dialog).toContainText('There already is a $borrowed.');
  await expect(studio.button('Rename')).toBeDisabled();
});

test('an item typed through another’s name takes only its own uses along', async ({ studio }) => {
  await studio.button('Item names').click();
  const wood = studio.dialog.getByRole('textbox', { name: 'Name' }).nth(2);
  await wood.selectText();
  await studio.type('oily rag\n');
  await studio.button('Uses of oily rag').click();
  await expect(rows(studio, 'Uses').first()).toContainText('oily rag');
  await expect(rows(studio, 'Uses').filter({ hasNotText: 'oily rag' })).toHaveCount(0);
  await studio.press('Control+z');
  await expect(rows(studio, 'Uses').first()).toContainText('wood');
});

test('calls follow a renamed dialogue, and report a deleted one', async ({ studio, page }) => {
  await studio.header('Greeting').click();
  await page.getByLabel('Entry name').fill('Pier');
  await studio.press('Enter');
  await studio.documents.getByText('Ferryman').dblclick();
  await studio.answer('Boatman');
  await studio.button('Names and uses').click();
  await expect(rows(studio, 'Names').filter({ hasText: 'Boatman/Pier' })).toHaveCount(1);
  await choose(studio, /^Boatman \d/);
  await expect(rows(studio, 'Uses').first()).toContainText('start dialogue Boatman');
  await studio.press('Escape');
  await expect(studio.status).toContainText(CLEAN);
  await studio.documents.getByText('Boatman').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  const missing = studio.problems.filter({ hasText: 'There is no dialogue named “Boatman”.' });
  await expect(missing.filter({ hasNotText: 'The whole quest' })).toHaveCount(1);
});

test('replacing previews each match, skips the unticked, and undoes at once', async ({ studio, page }) => {
  await studio.press('Control+Shift+F');
  await page.getByLabel('Find', { exact: true }).fill('ten');
  await page.getByLabel('Replace with').fill('"$&" {9}');
  await page.getByLabel('Whole word').check();
  await expect(rows(studio, 'Matches').filter({ hasText: 'Short' })).toContainText('It is "$&" {9} coins');
  await rows(studio, 'Matches').filter({ hasText: 'Loan' }).getByRole('checkbox').first().uncheck();
  await page.getByRole('button', { name: /^Replace \d+ match/ }).click();
  await expect(studio.text('Short')).toHaveValue(/It is "\$&" \\\{9\} coins/);
  await expect(studio.text('Loan')).toHaveValue(/ten coins/);
  await studio.press('Control+z');
  await expect(studio.text('Short')).toHaveValue(/It is ten coins/);
  await expect(studio.page.getByRole('banner').getByRole('button', { name: 'Undo' })).toBeDisabled();
});
