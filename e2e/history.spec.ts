import { expect, test } from './studio.ts';

async function deleteDocument(studio, name) {
  await studio.documents.getByText(name).click({ button: 'right' });
  await studio.page.getByRole('menuitem', { name: 'Delete' }).click();
}

const rowsIn = (page, store) =>
  page.evaluate(async (name) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('questwright'));
    const rows = await done(database.transaction(name).objectStore(name).getAll());
    database.close();
    return rows;
  }, store);

/** Replaces all storage by one project, as version 1 of the database held it. */
async function storeAsVersion1(page, files) {
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel=icon href=data:,>' }),
  );
  await page.goto('blank');
  await page.evaluate(async (rows) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    await done(indexedDB.deleteDatabase('questwright'));
    const opening = indexedDB.open('questwright', 1);
    opening.onupgradeneeded = () => {
      opening.result.createObjectStore('projects', { keyPath: 'id' }).put({ id: 'old', name: 'Old', savedAt: 1 });
      const store = opening.result.createObjectStore('files', { keyPath: ['project', 'path'] });
      for (const row of rows) store.put({ ...row, project: 'old' });
    };
    (await done(opening)).close();
  }, files);
  await page.goto('./');
}

test('History says what changed, and restores one document or all, undoably', async ({ studio, page }) => {
  await studio.text('Short').fill('Changed.');
  await deleteDocument(studio, 'Harbour clerk');
  await studio.newDialogue('Fresh');
  await studio.button('History').click();
  await expect(studio.dialog.getByRole('article')).toHaveText([
    /Ferryman.*changed.*Short.*Was.*purse is too light.*Now Changed\./,
    /Harbour clerk.*removed/,
    /Fresh.*added/,
  ]);
  await studio.button('Restore Ferryman').click();
  await expect(studio.text('Short')).toHaveValue(/purse is too light/);
  await expect(studio.documents.getByText('Fresh')).toBeVisible();

  await studio.button('History').click();
  await expect(studio.dialog.getByRole('listitem')).toHaveText([/Before a restore/, /On opening/]);
  // The second snapshot adds only the changed document and the new one.
  expect((await rowsIn(page, 'snapshotTexts')).length).toBeLessThanOrEqual((await rowsIn(page, 'files')).length + 2);
  await studio.dialog.getByRole('button', { name: 'On opening' }).click();
  await studio.button('Restore everything').click();
  await expect(studio.documents.getByText('Harbour clerk')).toBeVisible();
  await expect(studio.documents.getByText('Fresh')).toBeHidden();
  await studio.press('Control+z');
  await expect(studio.documents.getByText('Fresh')).toBeVisible();
});

test('the bin gives back a document and a project after a reload', async ({ studio, page }) => {
  await deleteDocument(studio, 'Harbour clerk');
  await studio.command('All projects');
  await studio.button('Delete Gullhaven').click();
  await expect(studio.button('Delete Untitled')).toBeVisible();
  await page.reload();
  await studio.saved();
  await studio.command('Bin');
  await expect(studio.button('Restore Gullhaven')).toBeVisible();
  await studio.button('Restore Gullhaven').click();
  await expect(studio.dialog).toBeHidden();
  await studio.command('Bin');
  await studio.button('Restore Harbour clerk').click();
  await expect(studio.card('Desk')).toBeVisible();
});

test('snapshots give way to a save, and export works while storage stays full', async ({ studio, page }) => {
  await expect.poll(() => rowsIn(page, 'snapshots')).toHaveLength(1);
  await page.evaluate(() => {
    const { put, delete: remove } = IDBObjectStore.prototype;
    window.isFull = true;
    IDBObjectStore.prototype.put = function (...row) {
      if (window.isFull) throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, row);
    };
    IDBObjectStore.prototype.delete = function (key) {
      if (this.name === 'snapshotTexts') window.isFull = false;
      return remove.call(this, key);
    };
  });
  await studio.text('Short').fill('Fits.');
  await studio.saved();
  expect(await rowsIn(page, 'snapshots')).toEqual([]);

  await page.evaluate(() => (window.isFull = true));
  await studio.text('Short').fill('Does not fit.');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await studio.button('Export').click();
  expect(Object.values((await studio.download('Download all')).files).join()).toContain('Does not fit.');
});

test('what version 1 of the database stored opens whole, and a newer format is left alone', async ({
  studio,
  page,
}) => {
  await studio.text('Short').fill('From before.');
  await studio.saved();
  const { files } = await studio.download('Download a backup');
  const rows = (await rowsIn(page, 'files')).map((row) => ({ ...row, project: 'old' }));
  await storeAsVersion1(page, rows);
  expect((await studio.download('Download a backup')).files).toEqual(files);
  expect(await rowsIn(page, 'files')).toEqual(rows);

  const newer = rows.map((row) => ({ ...row, text: row.text.replace('"format": 1', '"format": 99') }));
  await storeAsVersion1(page, newer);
  await expect(page.getByRole('alert')).toContainText('newer');
  expect(await rowsIn(page, 'files')).toEqual(newer);
});
