import { expect, test } from './studio.ts';

test('a dialogue is drawn from an empty project, played, undone, reloaded and downloaded as Kotlin', async ({
  studio,
  page,
}) => {
  await studio.newProject('Toll road');
  await expect(page.getByText('Nothing is open')).toBeVisible();
  await studio.newDialogue('Gatekeeper');
  await studio.problems.getByRole('button', { name: /No NPC is chosen/ }).click();
  await studio.inspector.getByLabel('NPC id').fill('1');

  await test.step('a line and a menu, by typing', async () => {
    await studio.text('Greeting').click();
    await studio.type('Halt! It costs $5 to pass.\n-> Any news?\nGoodbye.\nThanks again.');
    expect(await studio.texts('Greeting')).toEqual([
      'Halt! It costs $5 to pass.',
      'Any news?',
      'Goodbye.',
      'Thanks again.',
    ]);
  });

  await test.step('a new card from an option, and a way back', async () => {
    await studio.drag(studio.port('Greeting', 0), [420, 140]);
    await studio.type('The bridge is out.');
    await studio.inspector.getByRole('button', { name: 'Add an action' }).click();
    await studio.pick('asked', '$asked true or false');
    await studio.drag(studio.port('The bridge is out.'), studio.header('Greeting'));
    await expect(studio.card('The bridge is out.').getByRole('button', { name: 'Greeting' })).toBeVisible();
  });

  await test.step('a condition, and the fixes for loose options', async () => {
    await studio.text('Greeting', 3).click();
    await studio.inspector.getByRole('button', { name: 'Add a condition' }).click();
    await studio.pick('$asked');
    await expect(studio.card('Greeting')).toContainText('if $asked');
    await expect(studio.problems).toHaveCount(2);
    for (const left of [1, 0]) {
      await studio.problems.first().getByRole('button', { name: 'End the dialogue here' }).click();
      await expect(studio.problems).toHaveCount(left);
    }
  });

  await test.step('playing', async () => {
    await studio.button('Play this document').click();
    expect(await studio.chatRows()).toEqual([' Halt! It costs $5 to pass.']);
    await studio.say();
    await expect(studio.chatbox.getByRole('button')).toHaveText(['Any news?', 'Goodbye.']);
    await studio.say('Any news?');
    await expect(studio.card('The bridge is out.')).toContainText('now');
    await studio.say();
    await studio.say();
    await expect(studio.chatbox.getByRole('button')).toHaveText(['Any news?', 'Goodbye.', 'Thanks again.']);
    await studio.say('Goodbye.');
    await expect(studio.chatbox).toContainText('The dialogue has ended.');
  });

  await test.step('undoing and reloading', async () => {
    await studio.text('Greeting', 2).fill('Farewell.');
    await studio.press('Control+z');
    await expect(studio.text('Greeting', 2)).toHaveValue('Goodbye.');
    await page.reload();
    await expect(studio.text('Greeting', 2)).toHaveValue('Goodbye.');
    await expect(studio.cards).toHaveCount(2);
  });

  await studio.button('Export').click();
  await expect(studio.dialog.locator('.monaco-editor')).toContainText('class Gatekeeper');
  const { files } = await studio.download('Download all');
  expect(Object.keys(files)).toHaveLength(2);
  for (const text of ['Halt! It costs \\$5 to pass.', 'Thanks again.', 'asked'])
    expect(files['Gatekeeper.kt']).toContain(text);
});
