import { fixturePath } from '../src/core/testing/files.ts';
import { expect, test } from './studio.ts';

test('a dropped server folder gives its NPCs and one schema, and its other files are no errors', async ({
  studio,
  page,
}) => {
  await studio.newProject('Server');
  // Only the browser itself can make a drop that holds a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [fixturePath('marauroa-java/harbour')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  }
  await expect(page.getByText('Imported Ringer, Harbour. Passed over 1 file that cannot be imported.')).toBeVisible();
  await expect(studio.documents).toHaveText([/^Ringer/, /^Harbour/]);
});
