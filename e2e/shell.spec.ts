import { expect, SAMPLE_BESIDE_DIALOGUES, test } from './studio.ts';

test('the first visit opens the sample, with no problems', async ({ studio }) => {
  await expect(studio.documents).toHaveText(['Ferryman', 'Harbour clerk', ...SAMPLE_BESIDE_DIALOGUES]);
  await expect(studio.status).toContainText('0 errors · 0 warnings');
});

test('an address opens its document, and Back returns', async ({ studio, page }) => {
  await page.goto('./#/dialogues/harbour-clerk');
  await page.reload();
  await expect(studio.card('Desk')).toBeVisible();
  await studio.documents.getByText('Ferryman').click();
  await expect(page).toHaveURL(/#\/dialogues\/ferryman$/);
  await page.goBack();
  await expect(studio.card('Desk')).toBeVisible();
});

test('the palette finds text in any document, and the sheet lists the shortcuts', async ({ studio }) => {
  await studio.command('books balance');
  await expect(studio.card('Thanks')).toBeInViewport();
  await expect(studio.text('Thanks')).toBeFocused();
  await studio.press('Escape');
  await studio.press('?');
  await expect(studio.dialog).toContainText(/Duplicate\s*Ctrl D/);
});

test('one history covers all documents, and undo goes to the edit', async ({ studio, page }) => {
  await studio.text('Short').fill('No.');
  await studio.documents.getByText('Harbour clerk').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(studio.documents).toHaveText(['Ferryman', ...SAMPLE_BESIDE_DIALOGUES]);
  await studio.press('Control+z');
  await studio.documents.getByText('Harbour clerk').click();
  await studio.press('Control+z');
  await expect(studio.text('Short')).toHaveValue(/purse is too light/);
  await studio.press('Control+Shift+z');
  await expect(studio.text('Short')).toHaveValue('No.');
});

test('projects are duplicated, renamed and deleted, each with its own content', async ({ studio, page }) => {
  await studio.command('All projects');
  await studio.button('Duplicate Gullhaven').click();
  await studio.button('Rename Gullhaven copy').click();
  await studio.answer('Draft');
  await expect(studio.button('Project: Draft')).toBeVisible();
  await studio.text('Short').fill('Only in the draft.');
  await page.reload();
  await expect(studio.text('Short')).toHaveValue('Only in the draft.');

  await studio.command('All projects');
  await studio.button('Delete Draft').click();
  await expect(studio.dialog.getByRole('listitem')).toHaveText([/Gullhaven/]);
  await studio.press('Escape');
  await expect(studio.text('Short')).toHaveValue(/purse is too light/);
});

test('the theme switches and is remembered', async ({ studio, page }) => {
  await studio.button('Switch between light and dark').click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
