import { readFileSync } from 'node:fs';
import { corpusPath, fixturePath, readFixture } from '../src/core/testing/files.ts';
import { expect, SAMPLE_BESIDE_DIALOGUES, test, textFile } from './studio.ts';

test('Kotlin dropped on the page becomes a graph that plays', async ({ studio, page }) => {
  await studio.newProject('Server');
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'Ferryman.kt'));
    return dragged;
  }, readFixture('ruse/Ferryman.kt'));
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(studio.documents).toHaveText(['Ferryman']);
  await studio.button('Play from the start').click();
  expect(await studio.chatRows()).toEqual([' Need a crossing? It is ten coins.']);
});

test('a file that clashes is kept beside the old one, or replaces it', async ({ studio }) => {
  for (const choice of ['Keep both', 'Replace']) {
    await studio.importFiles(fixturePath('ruse/Ferryman.kt'));
    await studio.button(choice).click();
    await expect(studio.documents).toHaveText([
      /^Ferryman/,
      /^Ferryman 2/,
      /^Harbour clerk/,
      ...SAMPLE_BESIDE_DIALOGUES.map((name) => RegExp(`^${name}`)),
    ]);
  }
  await expect(studio.card('Lighthouse')).toHaveCount(0);
});

test('an unreadable file is named with its line, and changes nothing', async ({ studio }) => {
  await studio.importFiles(textFile('dialogues.json', '[\n{"id": 1, "type": "STATEMENT", "lines": 1,\n"line1": "cut'));
  await expect(studio.dialog).toContainText('dialogues.json, line 3');
  await studio.button('OK').click();
  await expect(studio.button('Undo')).toBeDisabled();
});

test('the server’s lists make NPCs and items searchable by name', async ({ studio }) => {
  await studio.importFiles([
    textFile(
      'npc_definitions.json',
      JSON.stringify(['Hans', 'Man', 'Old Tam'].map((name, id) => ({ id, name, examine: '' }))),
    ),
    textFile('items.txt', 'Item id: 995\nName: Gold\nfinish\n\nItem id: 1939\nName: Tar\nfinish\n'),
  ]);
  await expect(studio.card('Loan')).toContainText('give 10 Gold');
  await studio.card('Short').getByRole('button', { name: 'Speaker: Hans' }).click();
  await studio.pick('tam', 'Old Tam');
  await expect(studio.chatbox).toContainText('Old Tam');
  await studio.inspector.getByLabel('NPC id').fill('7');
  await expect(studio.problems).toHaveText([/no NPC 7/, /play gives “Hans: .*The whole quest/]);
});

test('a backup brings the content into another project', async ({ studio }) => {
  const { path } = await studio.download('Download a backup');
  await studio.newProject('Restored');
  await studio.importFiles(path);
  await expect(studio.documents).toHaveText(['Ferryman', 'Harbour clerk', ...SAMPLE_BESIDE_DIALOGUES]);
  await expect(studio.card('Loan')).toContainText('give 10 coins');
});

test('a real dialogues.json opens without errors and exports the same entries', async ({ studio }) => {
  const file = corpusPath('ruse/dialogues.json', (reason) => test.skip(true, reason));
  await studio.newProject('Server');
  await studio.importFiles(file);
  await expect(studio.cards.first()).toBeVisible();
  await expect(studio.status).toContainText(/0 errors · [1-9]/);
  await studio.button('Export').click();
  const { files } = await studio.download('Download all');
  const byId = (text) => JSON.parse(text).sort((a, b) => a.id - b.id);
  expect(byId(files['dialogues.json'])).toEqual(byId(readFileSync(file, 'utf8')));
});
