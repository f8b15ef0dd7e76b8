import { expect, test } from './studio.ts';

test('a play is saved, fails after an edit and is accepted', async ({ studio, page }) => {
  await studio.button('Play this document').first().click();
  await studio.say();
  await studio.button('Save this play as a test').click();
  const saved = studio.documents.filter({ hasText: 'Ferryman test' });
  await expect(saved).toBeVisible();

  await studio.text('Greeting').fill('Mind the gulls.');
  await expect(saved.getByTitle('1 problem')).toBeVisible();
  await studio.problems.filter({ hasText: 'Ferryman test' }).getByRole('button').first().click();
  const actual = page.getByRole('region', { name: 'Actual' });
  await expect(actual).toContainText('Mind the gulls.');

  await studio.button('Go to the line').click();
  await expect(page.locator('.row.selected textarea')).toHaveValue('Mind the gulls.');
  await saved.click();
  await studio.button('Replay up to here').click();
  await expect(studio.chatbox).toContainText('Mind the gulls.');
  await saved.click();
  await studio.button('Accept this step').click();
  await expect(page.getByText('Passes: 2 steps')).toBeVisible();
  await expect(saved.getByTitle('1 problem')).toBeHidden();

  await studio.saved();
  await page.reload();
  await expect(page.getByText('Passes: 2 steps')).toBeVisible();
});

test('the graph shades what no test covers', async ({ studio, page }) => {
  const toggle = studio.button('Shade what no test covers');
  await toggle.click();
  const count = page.getByText(/\d+ of \d+ rows untested/);
  await expect(count).toBeVisible();
  await expect(page.locator('.row.untested').first()).toBeVisible();
  await expect(studio.header('Greeting')).not.toContainText('untested');

  await page.getByRole('button', { name: 'More for The whole quest' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(count).toHaveText(/^(\d+) of \1 rows/);
  await expect(studio.header('Greeting')).toContainText('untested');

  await studio.documents.filter({ hasText: 'Keeper Orla' }).click();
  await expect(count).not.toHaveText(/^(\d+) of \1 rows/);
  await toggle.click();
  await expect(page.locator('.untested')).toHaveCount(0);
});
