import { expect, test } from './studio.ts';

// The editor keeps the indent of the line before, and each | steps back out.
const TYPED = `title: Start
---
<<declare $flasks = 0>>
Player: Any oil?
-> Leave
-> Buy some
  Player: How much?
-> One flask
  <<set $flasks to 1>>
|-> Three flasks
  <<set $flasks to 3>>
<<jump Lamp>>
|||===
title: Lamp
---
Player: I carry {$flasks} flasks.
Player: The lamp is lit.
===`;

test('a nested script becomes a graph, plays from a late card, and its recording notices a change', async ({
  studio,
  page,
}) => {
  const line = (text) => page.locator('.monaco-editor .view-line', { hasText: text });
  await studio.newProject('Game');
  await studio.newDialogue('Trader');
  await studio.button('Graph and script').click();
  await line('title').click();
  await studio.press('Control+a');
  for (const [index, part] of TYPED.split('|').entries()) {
    if (index > 0) await studio.press('Shift+Tab');
    await studio.type(part);
  }
  await expect(studio.text('Lamp', 1)).toHaveValue('The lamp is lit.');
  await studio.button('Show the whole graph').click();
  await expect(studio.card('How much?')).toBeVisible();

  await line('I carry').click();
  await studio.button('Play from here').click();
  await expect(studio.chatbox).toContainText('I carry 3 flasks.');
  await studio.say();
  await studio.button('Save this play as a test').click();
  const saved = studio.documents.filter({ hasText: 'Three flasks' });
  await expect(saved).toBeVisible();
  await expect(studio.problems.filter({ hasText: 'Three flasks' })).toHaveCount(0);

  await line('The lamp is lit').click();
  await studio.press('End');
  await studio.type(' At last.');
  await expect(saved.getByTitle('1 problem')).toBeVisible();
  await saved.click();
  await expect(page.getByRole('region', { name: 'Actual' })).toContainText('At last.');
});
