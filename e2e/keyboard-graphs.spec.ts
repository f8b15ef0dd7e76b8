import { expect, test } from './keyboard.ts';

test('a dialogue is written, linked, cut down, played and exported', async ({ keys, studio, page }) => {
  await keys.create('dialogue', 'Gate');
  await keys.areIn(studio.text('Greeting'));
  await keys.type('Halt.\n-> Let me in\nGoodbye\nNever mind');
  await keys.press('Control+Shift+X');
  await expect.poll(() => studio.texts('Greeting')).toEqual(['Halt.', 'Let me in', 'Goodbye']);
  await expect(keys.announced).toContainText('Done: Delete row');
  await keys.areIn(studio.canvas);

  await keys.press('Home', 'Enter', 'ArrowDown', 'Control+Enter');
  await keys.areIn(studio.cards.filter({ hasNotText: 'Halt.' }));
  await keys.type('Come in.');
  await keys.press('F2');
  await keys.type('Yard\n');
  await keys.press('Alt+Enter');
  await keys.pick('End the dialogue');
  await keys.areIn(studio.card('Yard'));

  await keys.press('Control+Shift+G');
  await keys.areIn(studio.card('Greeting'));
  await keys.press('Alt+Enter');
  await keys.pick('Goodbye');
  await keys.pick('Greeting');
  await expect(studio.card('Greeting').getByTitle('Go to Greeting')).toBeVisible();

  // A row with no text takes the focus itself, and Enter goes to its fields.
  await keys.press('Control+ArrowRight');
  await keys.areIn(studio.card('Yard'));
  await keys.press('Enter', 'ArrowDown');
  await keys.areIn(studio.card('Yard').locator('.row').last());
  await keys.press('Enter');
  await keys.areIn(studio.inspector);
  await keys.press('Control+i');
  await keys.areIn(studio.card('Yard').locator('.row').last());

  await keys.press('n');
  await expect(studio.cards).toHaveCount(3);
  await keys.areIn(page.locator('.row.selected textarea'));
  await keys.press('Escape', 'Delete');
  await expect(studio.cards).toHaveCount(2);
  await keys.areIn(studio.canvas);
  await keys.press('Control+z');
  await expect(keys.announced).toContainText('Undone: Delete 1 card');
  await keys.press('Control+Shift+z');

  await keys.command('Play this document');
  await keys.areIn(studio.chatbox);
  await keys.press('Enter');
  await expect(keys.announced).toContainText(/Halt\..*1\. Let me in.*2\. Goodbye/);
  await keys.press('1');
  await expect(studio.chatbox).toContainText('Come in.');
  expect(await keys.export()).toContain('Come in.');
});

test('the script is typed, and Tab indents without trapping', async ({ keys, studio, page }) => {
  await keys.create('dialogue', 'Long');
  await keys.areIn(studio.text('Greeting'));
  await keys.command('Show the view: Graph and script');
  const script = keys.editor.locator('.monaco-editor');
  await keys.jumpTo(script);
  await keys.press('Control+a');
  const names = Array.from({ length: 9 }, (_, index) => `Stop${index + 1}`);
  const nodes = names.map(
    (name, index) => `title: ${name}\n---\nPlayer: Hello\n<<jump ${names[index + 1] ?? names[0]}>>\n===\n`,
  );
  await page.keyboard.insertText(nodes.join(''));
  await keys.press('Tab');
  await keys.areIn(script);
  await keys.press('Backspace', 'Escape', 'Tab');
  await expect(script.locator(':focus')).toHaveCount(0);

  await keys.jumpTo(studio.canvas);
  await keys.press('Home');
  await keys.areIn(studio.card('Stop1'));
  await expect(studio.card('Stop6')).toHaveCount(0);
  await keys.press('g');
  await keys.pick('Stop6');
  await keys.areIn(studio.card('Stop6'));
  await expect(studio.card('Stop6')).toBeInViewport();
  await keys.press('Control+g', 'Control+g', 'Control+g');
  await keys.areIn(studio.card('Stop9'));
  await keys.press('Control+Shift+ArrowLeft', 'Delete');
  await expect(keys.announced).toContainText('Done: Delete 2 cards');

  await keys.command('Show the view: Script');
  await keys.areIn(keys.editor);
  await keys.jumpTo(script);
  await keys.press('Control+Home');
  await keys.command('Play this document');
  await expect(studio.chatbox).toContainText('Hello');
});

test('an NPC is drawn, changed in its table, talked to and exported', async ({ keys, studio, page }) => {
  await keys.create('NPC', 'Smith');
  await keys.areIn(studio.card('Idle'));
  await keys.press('Control+g');
  await keys.areIn(studio.card('Attending'));
  await keys.type('lsword\nWant one?');
  await keys.press('Alt+Enter');
  await keys.pick('A new state');
  await keys.areIn(keys.field('Card name'));
  await keys.type('Asked\n');
  await keys.type('lyes\nHere it is.');
  await keys.press('Alt+Enter');
  await keys.pick('Attending');
  await expect(studio.card('Asked').getByTitle('Go to Attending')).toBeVisible();
  await keys.type('\nspare\nUnused');

  await keys.press('Escape', 'v');
  const rows = keys.editor.locator('tbody tr');
  await keys.areIn(keys.editor.getByRole('table'));
  const [count, spare] = [await rows.count(), rows.filter({ hasText: 'Unused' })];
  await keys.pressUntilIn(spare, 'ArrowDown');
  await keys.press('Escape', 'Delete');
  await expect(rows).toHaveCount(count - 1);
  await keys.areIn(keys.editor.getByRole('table'));
  await keys.pressUntilIn(rows.filter({ hasText: 'Here it is.' }), 'ArrowUp');
  await keys.press('Tab', 'Control+i');
  await keys.areIn(studio.inspector.getByRole('textbox').first());
  await keys.press('Escape', 'End');
  await keys.type(' Enjoy.');

  await keys.command('Play this document');
  await keys.areIn(page.getByLabel('Say something'));
  await keys.type('hi\nsword\nyes\n');
  await expect(keys.announced).toContainText(/Want one\?.*Here it is\. Enjoy\./);
  await keys.tabTo(page.getByLabel('Rights'));
  expect(await keys.export()).toContain('Here it is. Enjoy.');
});

test('classes are made in the graph, the table and JSON, and tried in the sandbox', async ({ keys, studio, page }) => {
  await keys.create('schema', 'Realm');
  await keys.areIn(keys.field('Card name'));
  await keys.type('thing\nn');
  await keys.areIn(keys.field('Card name'));
  await keys.type('beast\n');
  await keys.press('Alt+Enter');
  await keys.pick('thing');
  await expect(studio.inspector.getByRole('button', { name: 'Parent: thing' })).toBeVisible();
  await keys.press('Control+Shift+G');
  await keys.areIn(studio.card('thing'));
  await keys.press('Control+g');
  await keys.areIn(studio.card('beast'));

  await keys.type('afangs\nspare\nclaws');
  await keys.press('ArrowUp', 'Escape', 'Delete');
  await expect(keys.field('Name')).toHaveCount(2);
  await keys.areIn(keys.editor.getByRole('table'));
  await keys.tabBackTo(keys.field('Type of fangs'));
  await keys.type('INT');
  await keys.press('ArrowDown');
  await keys.areIn(keys.field('Type of claws'));
  await expect(keys.field('Type of fangs')).toHaveValue('INT');

  await keys.command('Show the view: JSON');
  await keys.jumpTo(keys.editor.locator('.monaco-editor'));
  await keys.press('Control+f');
  await keys.type('claws');
  await keys.press('Escape');
  await keys.type('horns');

  await keys.command('Show the view: Sandbox');
  await keys.tabTo(studio.button('New object'));
  await keys.press('Enter');
  await keys.pick('beast');
  await keys.areIn(keys.field('id'));
  await keys.press('Tab');
  await keys.type('4\n');
  await keys.press('ArrowDown');
  await keys.areIn(keys.field('horns'));
  await expect(page.getByRole('region', { name: 'The owner' })).toContainText(/fangs\s*4/);
  await keys.tabBackTo(keys.editor.locator('.sandbox-list'));
  await keys.press('Delete');
  await expect(keys.editor).toContainText('Try your classes');
  await keys.areIn(keys.editor);
  expect(await keys.export()).toMatch(/isA\("thing"\)[^]*"horns"/);
});
