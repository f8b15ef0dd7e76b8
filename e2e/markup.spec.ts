// Markup in a project's names and texts must never become part of the page.
import { withNames, withTexts } from '../src/play/testing/awkward.ts';
import { zip } from '../src/project/archive.ts';
import { writeProject } from '../src/project/files.ts';
import { sampleProject } from '../src/project/sample/index.ts';
import { expect, test } from './studio.ts';

const MARKUP = '"><img src=planted> ![a](planted) <b class=planted>';

test('markup stays text in every editor, the palette and every export', async ({ studio, page }) => {
  test.slow();
  const project = withNames(withTexts(sampleProject(), MARKUP), MARKUP);
  const files = Array.from(writeProject(project), ([path, text]) => ({
    path,
    text: text.replace(/(?<=<(field|methodname)>)\w+/g, MARKUP.replaceAll('<', '&lt;')),
  }));
  await page.evaluate(() => {
    const look = () => document.querySelector('.planted, [src*=planted]') && console.error('Markup became an element.');
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  });
  await studio.newProject('Marked up');
  await studio.importFiles({ name: 'a.zip', mimeType: 'application/zip', buffer: Buffer.from(zip(files)) });
  await expect(studio.documents).toHaveCount(Object.keys(project.documents).length);
  if (await studio.dialog.isVisible()) await studio.press('Escape');

  for (const link of await studio.documents.all()) {
    await link.click();
    await expect(link).toContainText(MARKUP);
    await expect(page.getByRole('main')).not.toBeEmpty();
    for (const tab of await page.getByRole('tab').allTextContents()) {
      const [shown] = await page.getByRole('tab').filter({ hasText: tab }).all();
      await shown?.click();
    }
  }
  await studio.press('Control+k');
  await page.getByRole('combobox', { expanded: true }).fill('planted');
  await expect(page.getByRole('option').first()).toContainText(MARKUP);
  await studio.press('Escape');

  await studio.button('Export').click();
  const format = studio.dialog.getByRole('combobox', { name: 'Format' });
  const count = await format.getByRole('option').count();
  expect(count).toBeGreaterThan(10);
  for (let index = 0; index < count; index++) {
    await format.selectOption({ index });
    await expect(studio.dialog.locator('.monaco-editor')).toBeVisible();
  }
  await expect(page.locator('.planted, [src*=planted]')).toHaveCount(0);
});
