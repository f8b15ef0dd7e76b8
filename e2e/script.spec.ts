import { expect, test } from './studio.ts';

const script = (page) => page.locator('.monaco-editor .view-lines');
const line = (page, text) => script(page).locator('.view-line', { hasText: text });

// The editor keeps the indent of the line before, so the second option steps back out.
const TYPED = `title: Start
---
<<declare $gold = 0>>
Player: Any oil?
-> Buy some
  Player: One flask.
<<jump Shop>>
\b-> Leave
===
title: Shop
---
Player: I have {$gold} coins.
===`;

test.beforeEach(async ({ studio, page }) => {
  await studio.newProject('Game');
  await studio.newDialogue('Trader');
  await studio.button('Graph and script').click();
  await script(page).click();
  await studio.press('Control+a');
  for (const [index, part] of TYPED.split('\b').entries()) {
    if (index > 0) await studio.press('Shift+Tab');
    await studio.type(part);
  }
  await expect(studio.text('Shop')).toHaveValue('I have {$gold} coins.');
});

test('text and graph are one document, with one history and one selection', async ({ studio, page }) => {
  await line(page, 'Any oil?').click();
  await expect(studio.chatbox).toContainText('Any oil?');
  await studio.text('Start').fill('Any rope?');
  await expect(page.locator('.script-selected')).toHaveCount(1);
  await expect(script(page)).toContainText('Player: Any rope?');
  await line(page, 'One flask').click();
  await studio.press('Control+z');
  await expect(studio.text('Start')).toHaveValue('Any oil?');

  await line(page, 'Any oil?').click();
  await studio.button('Play from here').click();
  await expect(page.locator('.script-playing')).toHaveCount(1);

  await studio.saved();
  await page.reload();
  await studio.button('Script').click();
  expect(await line(page, 'One flask').textContent()).toMatch(/^\s{2}Player/);
});

test('unfinished text is marked, harms nothing, and survives a reload', async ({ studio, page }) => {
  await line(page, 'Any oil?').click();
  await studio.press('End');
  await studio.type('\n<<if $gold >');
  await expect(page.locator('.squiggly-error').first()).toBeVisible();
  await expect(studio.problems.filter({ hasText: 'unfinished text' })).toHaveCount(1);
  await page.reload();
  await expect(page.getByText('The cards are read-only')).toBeVisible();
  await studio.text('Start').fill('Lost?');
  await expect(page.getByText('Mend or discard that first').first()).toBeVisible();
  await studio.button('Show the script').click();
  await expect(script(page)).toContainText('<<if $gold >');
  await page.locator('.script-status').getByRole('button', { name: 'Discard the text' }).click();
  await expect(script(page)).not.toContainText('$gold >');
});

test('names are completed, explained, followed and renamed', async ({ studio, page }) => {
  await line(page, 'I have').click();
  await studio.press('End');
  await studio.type('\n<<jump St');
  await expect(page.locator('.suggest-widget')).toContainText('Start');
  await studio.press('Tab');
  await expect(script(page)).toContainText('<<jump Start>>');

  await line(page, 'I have').getByText('$gold').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('number, at first 0');
  await line(page, 'I have').getByText('$gold').click();
  await studio.press('F2');
  await expect(page.locator('.rename-input')).toBeFocused();
  await studio.type('coins\n');
  await expect(script(page)).toContainText('<<declare $coins = 0>>');

  await line(page, 'jump Shop').getByText('Shop').click();
  await studio.press('F12');
  await expect(studio.card('Shop')).toHaveClass(/selected/);
  await studio.press('F2');
  await expect(page.locator('.rename-input')).toBeFocused();
  await studio.type('Store\n');
  await expect(script(page)).toContainText('<<jump Store>>');
  await expect(studio.text('Store')).toHaveValue('I have {$coins} coins.');
});

test('a definition outside the script is gone to as well', async ({ studio, page }) => {
  await studio.button('New dialogue').first().click();
  await studio.answer('Guard');
  await expect(studio.text('Greeting')).toBeFocused();
  await script(page).click();
  await studio.press('Control+a');
  await page.keyboard.insertText('title: Gate\n---\nPlayer: I have {$gold}.\n<<jump Trader_start>>\n===');

  await line(page, 'I have').getByText('$gold').click();
  await studio.press('F12');
  await expect(studio.dialog).toHaveAccessibleName('Variables');
  await studio.press('Escape');

  await page.keyboard.down('Control');
  await line(page, 'jump').getByText('Trader_start').hover();
  await expect(page.locator('.goto-definition-link')).toBeVisible();
  await expect(page.locator('.monaco-hover:visible')).toContainText('Trader: start');
  await page.locator('.goto-definition-link').click();
  await page.keyboard.up('Control');
  await expect(studio.card('Start')).toHaveClass(/selected/);
  await expect(page.getByRole('textbox', { name: 'Script' })).toBeFocused();
  await expect(script(page)).toContainText('Any oil?');
});

test('a problem of the project is fixed from the script', async ({ studio, page }) => {
  await line(page, 'Any oil?').click();
  await studio.press('End');
  await page.keyboard.insertText(' It’s dark.');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await studio.press('Control+.');
  await expect(page.locator('.action-widget').first()).toContainText('Use plain characters');
  await studio.press('Enter');
  await expect(script(page)).toContainText("It's dark.");
});
