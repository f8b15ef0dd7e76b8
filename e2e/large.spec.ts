import { yarnStory } from '../bench/stories.js';
import { expect, Studio, test, textFile } from './studio.ts';

const SIZE = 600;

async function storedStory(studio) {
  return JSON.parse((await studio.download('Download a backup')).files['saga.json']);
}

test.beforeEach(async ({ studio }) => {
  await studio.importFiles(textFile('saga.yarn', yarnStory(SIZE)));
  await expect(studio.card('Card0')).toBeVisible();
  await studio.saved();
});

test('a large dialogue is saved, seen in another tab, kept through a sudden reload, and exported', async ({
  studio,
  page,
  context,
}) => {
  const second = await new Studio(await context.newPage()).open('./#/dialogues/saga');
  await studio.text('Card0').fill('From the first.');
  await expect(second.text('Card0')).toHaveValue('From the first.');
  await second.text('Card0', 1).fill('From the second.');
  await expect(studio.text('Card0', 1)).toHaveValue('From the second.');
  await second.page.close();

  await studio.text('Card0').fill('Last words');
  await studio.type('!');
  await page.reload();
  await expect(studio.text('Card0')).toHaveValue('Last words!');
  await studio.saved();
  await studio.button('Export').click();
  const { files } = await studio.download('Download all');
  expect(files['saga.yarn']).toContain('Keeper: Last words!\nPlayer: From the second.');
});

test('cards out of view are no elements, and still move with the selection', async ({ studio }) => {
  expect(await studio.cards.count()).toBeLessThan(30);
  const before = await storedStory(studio);
  await studio.header('Card0').click();
  await studio.press('Control+a');
  await studio.drag(studio.header('Card0'), [200, 300]);
  const { positions } = await storedStory(studio);
  const shifts = Object.entries(before.positions).map(([id, { y }]) => positions[id].y - y);
  expect(new Set(shifts).size).toBe(1);
  expect(shifts[0]).toBeGreaterThan(100);

  await studio.canvas.click({ position: { x: 10, y: 10 } });
  await studio.header('Card0').click();
  await studio.press('Delete');
  expect((await storedStory(studio)).cards).toHaveLength(SIZE - 1);
});

test('a crowd is one picture, in which cards are box-selected and gone to', async ({ studio, page }) => {
  await studio.button('Show the whole graph').click();
  const picture = page.getByRole('img', { name: 'Overview of the cards' });
  await expect(picture).toBeVisible();
  const { width, height } = await studio.canvas.boundingBox();
  await studio.drag([6, 6], [width - 6, height - 6]);
  await expect(studio.inspector).toContainText(`${SIZE}`);

  await studio.press('f');
  const { x, y } = await picture.boundingBox();
  await page.mouse.move(x + 4, y + 4);
  await expect(studio.card('Card0')).toBeVisible();
  await page.mouse.dblclick(x + 4, y + 4);
  await expect(studio.text('Card0')).toBeVisible();
  await expect(picture).toBeHidden();
});
