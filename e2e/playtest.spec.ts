import { splitDialogue } from '../src/play/runtime.ts';
import { expect, test } from './studio.ts';

test('the chatbox follows the selected line with the engine’s breaks, colours and widths', async ({ studio }) => {
  const text = 'The ferry leaves at dawn, so bring a warm cloak and ten coins for the crossing or stay at home.';
  await studio.text('Short').fill(text);
  expect(await studio.chatRows()).toEqual(splitDialogue(text, 'entity'));

  await studio.text('Short').fill('@red@Wii');
  await expect(studio.chatbox.getByText('Wii')).toHaveAttribute('fill', '#ff0000');
  await expect(studio.inspector).toContainText(`widest ${7 + 16 + 3 + 3} of 350 px`);

  await studio.text('Short').fill('a\nb\nc\nd\ne');
  await studio.button('Screen 1 of 2').click();
  expect(await studio.chatRows()).toEqual([' e']);
});

test('a play takes an edited player, logs itself, steps back and survives edits', async ({ studio, page }) => {
  await studio.button('Play from the start').click();
  for (const key of ['Enter', 'Enter', '1']) await studio.press(key);
  await expect(studio.card('Short')).toContainText('now');

  await page.getByRole('tab', { name: 'Player' }).click();
  await page.getByLabel('Amount of coins').fill('12');
  await studio.button('Step back').click();
  await studio.say('Take me across.');
  await expect(studio.card('Aboard')).toContainText('now');
  await expect(page.getByLabel('Amount of coins')).toHaveValue('2');

  await studio.text('Aboard').fill('Step in.');
  expect(await studio.chatRows()).toEqual([' Step in.']);
  await expect(page.getByLabel('Amount of coins')).toHaveValue('2');
  await studio.say();

  await page.getByRole('tab', { name: 'Chat' }).click();
  await expect(page.getByRole('list', { name: 'Chat' })).toContainText(/Take me across.*Step in.*coins -10/);
  await page.getByRole('tab', { name: 'Packets' }).click();
  await expect(page.getByRole('list', { name: 'Packets' })).toContainText('sendString(4885, " Step in.")');
});

test('a problem leads to its place, and its fix applies', async ({ studio }) => {
  await studio.text('Short').fill('You’re short.');
  await studio.documents.getByText('Harbour clerk').click();
  await studio.problems.getByRole('button', { name: /would crash the client/ }).click();
  await expect(studio.inspector.getByRole('textbox', { name: 'Text' })).toHaveValue('You’re short.');

  await studio.button('Export').click();
  await expect(studio.dialog).toContainText('1 error would break this export');
  await studio.dialog.getByRole('button', { name: 'Use plain characters' }).click();
  await expect(studio.button('Download all')).toBeEnabled();
  await studio.press('Escape');
  await expect(studio.text('Short')).toHaveValue("You're short.");
});

test('commands get the engine’s messages, and the editor follows the play and steps back', async ({ studio, page }) => {
  const lastMove = page.getByRole('list', { name: 'Chat' }).locator('> li').last();
  const type = async (line) => {
    await page.getByRole('textbox', { name: 'Say something' }).fill(line);
    await studio.press('Enter');
  };
  await type('::tele 3222 3222');
  await expect(lastMove).toContainText('You do not have permission to use that command.');
  await expect(page).toHaveURL(/commands\/teleport$/);
  await page.getByRole('region', { name: 'Playtest' }).getByLabel('Rights').selectOption('mod');
  await type('::tp 3222');
  await expect(lastMove).toContainText('Invalid command usage, try "tele X Y [HEIGHT]"');
  await type('::TP 3222 3222');
  await expect(lastMove).toContainText('teleport 3222, 3222, 0');

  await studio.button('Talk, run a command or post an event').click();
  await studio.pick('Arrived');
  await studio.press('Enter');
  await expect(lastMove).toContainText('start timer Days');
  await expect(page).toHaveURL(/events\/harbour-life$/);
  await studio.button('Move the clock').click();
  await page.getByRole('menuitem', { name: 'Until Days fires, in 1 min' }).click();
  await expect(lastMove).toContainText('post Dusk 1');
  await studio.button('Step back').click();
  await studio.button('Step back').click();
  await expect(page).toHaveURL(/commands\/teleport$/);
  await type('/event Dask');
  await expect(page.getByRole('alert')).toContainText('Did you mean “Dusk”?');
});
