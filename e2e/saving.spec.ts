import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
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

test.describe('a project folder', () => {
  test.use({ expectedNoise: /409/ });

  test('is saved to, and an edit made outside is never overwritten', async ({ studio }, { outputDir }) => {
    const questwright = path.join(import.meta.dirname, '..', 'bin', 'questwright.js');
    const folder = path.join(outputDir, 'town');
    const file = path.join(folder, 'dialogues', 'ferryman.json');
    execFileSync(process.execPath, [questwright, 'init', folder, '--sample']);
    const server = spawn(process.execPath, [questwright, folder, '--port', '0', '--no-open']);
    try {
      await studio.open(/http:\S+/.exec(await once(server.stdout, 'data').then(([text]) => String(text)))[0]);
      await studio.text('Short').fill('On disk.');
      await expect(studio.status).toContainText('Saved to town/');
      expect(readFileSync(file, 'utf8')).toContain('On disk.');

      writeFileSync(file, readFileSync(file, 'utf8').replace('On disk.', 'From outside.'));
      await studio.text('Short').fill('From the studio.');
      await expect(studio.documents).toHaveText([
        'Ferryman',
        'Ferryman (my version)',
        'Harbour clerk',
        ...SAMPLE_BESIDE_DIALOGUES,
      ]);
      await studio.saved();
      expect(readFileSync(file, 'utf8')).toContain('From outside.');
      expect(readFileSync(file.replace('.json', '-my-version.json'), 'utf8')).toContain('From the studio.');
    } finally {
      await studio.page.goto('about:blank');
      server.kill();
    }
  });
});
