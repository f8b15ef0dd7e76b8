import { expect, test } from './keyboard.ts';

test('F6 goes round the panes, and a closed menu or a deleted document leaves the focus near', async ({
  keys,
  studio,
  page,
}) => {
  const panes = [
    studio.canvas,
    ...['#problems', '#playtest', '#inspector', '.top-bar', '#documents'].map((each) => page.locator(each)),
  ];
  for (const pane of panes) {
    await keys.press('F6');
    await keys.areIn(pane);
  }
  await keys.press('ArrowDown', 'Enter');
  await expect(studio.card('Desk')).toBeVisible();
  await keys.press('Tab', 'Enter');
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
  await keys.press('End');
  await expect(page.getByRole('menuitem', { name: 'Delete' })).toBeFocused();
  await keys.press('Enter');
  await keys.areIn(studio.documents.filter({ hasText: 'Ferryman' }));
  await expect(studio.documents.filter({ hasText: 'Harbour clerk' })).toHaveCount(0);

  await keys.press('F6', 'Home');
  await keys.areIn(studio.card('Greeting'));
  await keys.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Link to…' })).toBeVisible();
  await keys.press('Escape');
  await keys.areIn(studio.card('Greeting'));
  await keys.press('?');
  await expect(studio.dialog).toContainText(/next pane\s*F6.*Follow a link\s*Ctrl G.*Link to…\s*Alt Enter/);
  await keys.press('Escape');
  await keys.areIn(studio.card('Greeting'));
  await keys.tabTo(studio.button('Zoom in'));
  await expect(page.locator('.react-flow__node.selected')).toHaveAccessibleName('Greeting');
  await keys.press('g');
  await keys.pick('Note');
  await keys.areIn(studio.card('Note'));
  await keys.press('Enter');
  await keys.areIn(studio.text('Note'));
  await keys.press('Shift+F6');
  await keys.areIn(page.locator('#documents'));
});

test('hooks are written in the tables, the XML and server.json, and exported', async ({ keys, studio }) => {
  await keys.create('hook file', 'Bot');
  await keys.areIn(keys.editor);
  for (const [name, accessor] of [
    ['a', 'Game'],
    ['b', 'Spare'],
    ['c', 'Npc'],
  ]) {
    await keys.press('Control+Enter');
    await keys.areIn(keys.editor.locator('.grid-row.selected'));
    await keys.type(name);
    await keys.press('Tab');
    await keys.type(`${accessor}\n`);
  }
  await keys.press('ArrowUp');
  await keys.areIn(keys.field('Accessor').nth(1));
  await keys.press('Escape', 'Delete');
  await expect(keys.field('Accessor')).toHaveCount(2);
  await keys.areIn(keys.editor.getByRole('table'));

  await keys.press('F6');
  await keys.areIn(keys.editor.locator('.monaco-editor'));
  await keys.press('Control+f');
  await keys.type('Npc');
  await keys.press('Escape');
  await keys.type('Monster');
  await expect(keys.field('Accessor').last()).toHaveValue('Monster');

  await keys.command('Show the view: server.json');
  await keys.areIn(studio.button('Add a server file'));
  await keys.press('Enter');
  await keys.areIn(keys.editor.getByRole('textbox').first());
  await keys.press('Control+a');
  await keys.type('Moonlight\n');
  const exported = await keys.export();
  for (const text of ['<interface>Monster<', '"Moonlight"']) expect(exported).toContain(text);
  expect(exported).not.toContain('Spare');
});

test('a command is written, tried and exported', async ({ keys, studio }) => {
  await keys.create('command', 'Wave');
  await keys.areIn(keys.field('Command name'));
  await keys.type('wave');
  for (const [index, name] of ['times', 'spare'].entries()) {
    await keys.command('Add an argument');
    await keys.areIn(keys.field(`Name of argument ${index + 1}`));
    await keys.type(`${name}\n`);
  }
  await keys.tabTo(studio.button('Remove spare'));
  await keys.press('Enter');
  await keys.areIn(keys.field('Name of argument 1'));
  await keys.tabTo(studio.button('Add an action'));
  await keys.press('Enter');
  await keys.pick('Send a game message');
  await keys.areIn(keys.editor.getByRole('textbox').last());
  await keys.type('You wave.');

  await keys.command('Try the command');
  await keys.areIn(studio.page.getByLabel('Say something'));
  await keys.type('2\n');
  await expect(keys.announced).toContainText('You wave.');
  expect(await keys.export()).toContain('"You wave."');
});

test('an event gets a handler, and is posted and exported', async ({ keys, studio }) => {
  await keys.create('event sheet', 'Bells');
  await keys.areIn(keys.editor);
  await keys.press('t');
  await keys.areIn(keys.field('Name'));
  await keys.type('Spare\n');
  await keys.press('Escape', 'n');
  await keys.areIn(keys.field('Name'));
  await keys.type('Rung\n');
  await keys.command('Add a handler');
  await keys.tabTo(studio.button('Add an action'));
  await keys.press('Enter');
  await keys.pick('Send a game message');
  await keys.areIn(studio.card('Handler 1 of Rung').getByRole('textbox').last());
  await keys.type('Dong.');
  await keys.command('Post the event');
  await expect(keys.announced).toContainText('Dong.');

  await keys.jumpTo(keys.editor.locator('.event-sheet'));
  await keys.press('Escape', 'ArrowDown');
  await keys.areIn(studio.card('Timer Spare'));
  await keys.press('Delete');
  await expect(studio.card('Timer Spare')).toHaveCount(0);
  await expect(studio.card('Handler 1 of Rung')).toBeVisible();
  await keys.areIn(keys.editor);
  expect(await keys.export()).toContain('"Dong."');
});

test('a play is saved as a test, which fails after an edit and is accepted', async ({ keys, studio }) => {
  await keys.press('p');
  await keys.areIn(studio.chatbox);
  await keys.press('Enter');
  await keys.command('Save this play as a test');
  await keys.command('Go to the start');
  await keys.areIn(studio.card('Greeting'));
  await keys.press('Enter');
  await keys.type(' Hey.');

  await keys.open('Ferryman test');
  await keys.areIn(keys.editor);
  await keys.tabTo(studio.button('Accept this step'));
  await keys.press('Enter');
  await expect(keys.editor).toContainText('Passes: 2 steps');
  await keys.areIn(studio.button('Replay up to step 1'));
  await keys.press('ArrowDown', 'Enter');
  await expect(studio.chatbox).toContainText('That depends on the price.');
  await keys.areIn(studio.page.getByRole('main'));
  await keys.open('Ferryman test');
  await keys.command('Delete this document');
  await expect(studio.documents.filter({ hasText: 'Ferryman test' })).toHaveCount(0);
});
