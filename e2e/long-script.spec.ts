import { expect, test, textFile } from './studio.ts';

const ROOMS = 600;
const room = (_, at) =>
  `title: ${at ? `Room${at}` : 'Start'}\n---\nPlayer: This is room ${at}.\n<<jump Room${(at + 1) % ROOMS || 1}>>\n===\n`;

test('a long script opens at the selected card, and its first edit reaches the graph', async ({ studio, page }) => {
  const script = page.locator('.monaco-editor .view-lines');
  await studio.newProject('Tower');
  await studio.importFiles([textFile('tower.yarn', Array.from({ length: ROOMS }, room).join(''))]);
  await expect(studio.card('Start')).toBeVisible();
  await studio.command('This is room 400.');
  await expect(studio.card('Room400')).toHaveClass(/selected/);
  await studio.button('Graph and script').click();
  await script.locator('.view-line', { hasText: 'This is room 400.' }).click();
  await studio.press('End');
  await studio.type(' It is cold.');
  await expect(studio.text('Room400')).toHaveValue('This is room 400. It is cold.');

  await studio.saved();
  await page.reload();
  await expect(studio.cards.first()).toBeVisible();
  await studio.command('It is cold.');
  await studio.button('Script').click();
  await expect(script).toContainText('This is room 400. It is cold.');
});
