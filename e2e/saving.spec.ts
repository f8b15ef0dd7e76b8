import { expect, SAMPLE_BESIDE_DIALOGUES, Studio, test } from './studio.ts';

test('a reload straight after a keystroke keeps it', async ({ studio, page }) => {
  await studio.text('Short').fill('Last words');
  await studio.type('!');
  await page.reload();
  await expect(studio.text('Short')).toHaveValue('Last words!');
  await studio.saved();
  await expect(studio.documents).toHaveCount(2 + SAMPLE_BESIDE_DIALOGUES.length);
});

test('a second tab sees the first one’s edits, and adds its own', async ({ studio, context }) => {
  const second = await new Studio(await context.newPage()).open();
  await studio.text('Short').fill('From the first.');
  await expect(second.text('Short')).toHaveValue('From the first.');
  await second.text('Loan').fill('From the second.');
  await expect(studio.text('Loan')).toHaveValue('From the second.');
  await expect(studio.text('Short')).toHaveValue('From the first.');
});

test('when storage is full the studio says so, keeps the edit and saves it later', async ({ studio, page }) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.freeSpace = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await studio.text('Short').fill('Kept.');
  await expect(page.getByRole('alert')).toContainText('not saved');
  await page.evaluate(() => window.freeSpace());
  await studio.saved();
  await page.reload();
  await expect(studio.text('Short')).toHaveValue('Kept.');
});
