import { readFileSync } from 'node:fs';
import { expect, test } from './studio.ts';

const [{ schema, expect: recorded }] = JSON.parse(readFileSync('fixtures/marauroa/schemas.json', 'utf8'));
const BYTES = Buffer.concat([
  Buffer.from([schema.classes.length, 0, 0, 0]),
  ...schema.classes.map(({ name }) => Buffer.from(recorded[name].hex, 'hex')),
]);
const binaryFile = (buffer) => ({ name: 'classes.bin', mimeType: 'application/octet-stream', buffer });

test('a class list is imported, shown as a hex dump and downloaded byte for byte', async ({ studio, page }) => {
  await studio.open();
  await studio.newProject('Wire');
  await studio.importFiles(binaryFile(BYTES));
  await expect(page.locator('.card').first()).toBeVisible();

  await studio.button('Export').click();
  await expect(studio.dialog.locator('.monaco-editor')).toContainText('generateRPClasses');
  await studio.dialog.getByLabel('Format').selectOption('marauroa-wire');
  await expect(studio.dialog.locator('.monaco-editor')).toContainText(/0\s+0\d\s00\s00\s00/);
  const started = page.waitForEvent('download');
  await studio.button('Download classes.bin').click();
  expect(readFileSync(await (await started).path())).toEqual(BYTES);
});

test('a class list that is cut short is refused with its offset', async ({ studio }) => {
  await studio.open();
  await studio.importFiles(binaryFile(BYTES.subarray(0, 2)));
  await expect(studio.dialog).toContainText('cut short at offset 2');
});
