import { expect, test } from './studio.ts';

test('a double-click makes a card to type in, with shorthands for speakers', async ({ studio, page }) => {
  await studio.newDialogue('Docks');
  await page.mouse.dblclick(...(await studio.pointOf([420, 300])));
  await studio.type('Ahoy there\nplayer: Hello.\nHarbour clerk: Sign here.\n');
  await studio.press('Backspace');
  await studio.type(' Now.');
  expect(await studio.texts('Ahoy there')).toEqual(['Ahoy there', 'Hello.', 'Sign here. Now.']);
  await expect(studio.card('Ahoy there').locator('.speaker')).toHaveText(['Harbour clerk', 'Player', 'Harbour clerk']);
});

test('Enter splits a line at the cursor, and Shift Enter breaks it', async ({ studio }) => {
  await studio.text('Short').fill('One. Two.');
  for (const key of ['Shift+Enter', 'x', ...Array(6).fill('ArrowLeft'), 'Enter']) await studio.press(key);
  expect(await studio.texts('Short')).toEqual(['One.', 'Two.\nx']);
});

test('a conversation is written by keyboard alone', async ({ studio }) => {
  await studio.newDialogue('Docks');
  await studio.press('Escape');
  await studio.press('Enter');
  await studio.type('Well?\n-> Yes');
  await studio.press('Control+Enter');
  await studio.type('Good.');
  await studio.press('F2');
  await studio.type('Agreed\n');
  expect([await studio.texts('Greeting'), await studio.texts('Agreed')]).toEqual([['Well?', 'Yes'], ['Good.']]);
  await expect(studio.lines).toHaveCount(1);
});

test('rows are reordered by key and by dragging', async ({ studio }) => {
  const before = await studio.texts('Menu');
  await studio.text('Menu', 0).click();
  await studio.press('Alt+ArrowDown');
  await studio.type('!');
  expect((await studio.texts('Menu')).slice(0, 2)).toEqual([before[1], `${before[0]}!`]);
  await studio.drag(studio.card('Menu').locator('.grip').last(), studio.header('Menu'));
  expect((await studio.texts('Menu'))[0]).toBe('Goodbye.');
  await studio.press('Control+z');
  expect((await studio.texts('Menu')).at(-1)).toBe('Goodbye.');
});

test('a card is dragged by its header, and the drag is one undo step', async ({ studio }) => {
  const before = await studio.card('Short').boundingBox();
  await studio.drag(studio.header('Short'), [700, 520]);
  expect((await studio.card('Short').boundingBox()).y).toBeGreaterThan(before.y + 100);
  await studio.press('Control+z');
  await expect.poll(() => studio.card('Short').boundingBox()).toEqual(before);
  await expect(studio.button('Undo')).toBeDisabled();
});

test('a line is reconnected by its end, and deleted', async ({ studio, page }) => {
  const line = (to) => page.getByRole('img', { name: `From Fare to ${to}` });
  await studio.drag(line('Short').locator('.react-flow__edgeupdater'), studio.header('Aboard'));
  await expect(line('Aboard')).toHaveCount(2);
  await studio.press('Control+z');
  await page.mouse.click(...(await studio.pointOf(line('Short').locator('.react-flow__edge-path'))));
  await studio.press('Delete');
  await expect(studio.card('Fare')).toContainText('not linked');
});

test('a link back is a line only while one of its ends is selected', async ({ studio, page }) => {
  const back = page.getByRole('img', { name: 'From Loan to Menu' });
  await expect(studio.card('Loan')).toBeVisible();
  await expect(back).toHaveCount(0);
  await studio.header('Loan').click();
  await expect(back).toHaveCount(1);
});

test('cards are box-selected, copied into another dialogue, duplicated and deleted', async ({ studio, page }) => {
  await studio.drag([285, 48], [700, 100]);
  await expect(studio.inspector).toContainText('2 cards');
  await studio.press('Control+c');
  await studio.newDialogue('Docks');
  await page.mouse.click(...(await studio.pointOf([60, 260])));
  await studio.press('Control+v');
  await expect(page.getByRole('img', { name: 'From Fare to Aboard' })).toHaveCount(1);
  await expect(studio.card('Aboard')).toContainText('Ferryman');
  await studio.press('Control+d');
  await expect(studio.cards).toHaveCount(5);
  await studio.press('Delete');
  await expect(studio.cards).toHaveCount(3);
});

test('the right-click menu acts on what is under the pointer', async ({ studio, page }) => {
  await page.mouse.click(...(await studio.pointOf([660, 420])), { button: 'right' });
  await page.getByRole('menuitem', { name: 'Add a sticky note' }).click();
  await expect(page.getByRole('textbox', { name: 'Note' }).last()).toBeFocused();
  await studio.header('Short').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(studio.card('Short')).toHaveCount(0);
  await expect(studio.problems).toHaveText([/leads nowhere/]);
});

test('Tidy parts cards that overlap', async ({ studio }) => {
  await studio.drag(studio.header('Short'), studio.header('Aboard'));
  await studio.button('Tidy').click();
  await expect(studio.button('Undo')).toHaveAttribute('title', /Tidy/);
  await studio.button('Show the whole graph').click();
  await expect(studio.cards).toHaveCount(8);
  for (const card of await studio.cards.all()) await expect(card).toBeInViewport({ ratio: 0.99 });
  const boxes = await studio.cards.evaluateAll((cards) => cards.map((card) => card.getBoundingClientRect().toJSON()));
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
});

test('actions and conditions are built from pickers, or typed', async ({ studio }) => {
  const { inspector } = studio;
  await studio.text('Short').click();
  await inspector.getByRole('button', { name: 'Add an action' }).click();
  await studio.pick('Give an item');
  await inspector.getByRole('button', { name: /^Item:/ }).click();
  await studio.pick('oil');
  await inspector.getByLabel('Amount').fill('4');
  await expect(studio.card('Short')).toContainText('give 4 oil');

  await inspector.getByRole('button', { name: 'Type the condition' }).click();
  await studio.type('$crossings > "two"');
  await expect(studio.problems).toHaveText([/is text, where a number is needed/]);
  await inspector.getByRole('textbox', { name: 'Only if' }).fill('$crossings > 2');
  await inspector.getByRole('button', { name: 'Type the condition' }).click();
  await inspector.getByRole('button', { name: '$crossings > 2', exact: true }).click();
  await inspector.getByLabel('Comparison').selectOption('is at most');
  await expect(studio.card('Short')).toContainText('if $crossings <= 2');
  await expect(studio.problems).toHaveCount(0);
});

test('an exit jumps into another dialogue at a named entry', async ({ studio }) => {
  await studio.card('Aboard').getByText('ends').click();
  await studio.inspector.getByRole('button', { name: /^Then/ }).click();
  await studio.pick('clerk', 'Harbour clerk: start');
  await studio.text('Aboard').click();
  await studio.button('Play from here').click();
  await expect(studio.card('Aboard')).toContainText('now');
  await studio.say();
  await expect(studio.card('Desk')).toContainText('now');
});

test('renaming a variable updates its uses', async ({ studio }) => {
  await studio.button('Variables').click();
  await studio.dialog.getByLabel('Name of $borrowed').fill('lent');
  await studio.press('Enter');
  await studio.press('Escape');
  await expect(studio.card('Menu')).toContainText('if not $lent');
  await expect(studio.card('Loan')).toContainText('$lent = true');
  await expect(studio.status).toContainText('0 errors');
});

test('a new card keeps what the exit led to, and an ending’s actions', async ({ studio }) => {
  await studio.text('Short').click();
  await studio.press('Control+Enter');
  await studio.type('Sorry.');
  await expect(studio.card('Sorry.').getByRole('button', { name: 'Menu' })).toBeAttached();
  await studio.text('Aboard').click();
  await studio.press('Control+Enter');
  await studio.type('Off we go.');
  await expect(studio.card('Off we go.')).toContainText('The ferry slips out');
});

test('keys meant for a control that has gone delete nothing and run nothing', async ({ studio }) => {
  await studio.text('Short').fill('It’s ten.');
  await studio.problems.getByRole('button', { name: 'Use plain characters' }).click();
  await studio.press('Backspace');
  await studio.type('no');
  await expect(studio.text('Short')).toHaveValue("It's ten.");
  await expect(studio.cards).toHaveCount(8);
});

test('a picked action takes the cursor, and a number that will not do leaves the old one', async ({ studio }) => {
  await studio.header('Short').click();
  await studio.press('a');
  await studio.press('Enter');
  await studio.pick('Send a game message');
  await studio.type('Take note');
  await expect(studio.card('Short')).toContainText('message “Take note”');

  await studio.text('Loan').click();
  await studio.inspector.getByRole('button', { name: 'give 10 coins', exact: true }).click();
  await studio.inspector.getByLabel('Amount').selectText();
  await studio.type('1,000\n');
  await expect(studio.card('Loan')).toContainText('give 10 coins');
});

test('a row is cut and pasted alone, and a cut card keeps its entry', async ({ studio }) => {
  await studio.card('Menu').getByText('if not $borrowed').click();
  await studio.press('Control+x');
  await studio.header('Menu').click();
  await studio.press('Control+v');
  expect((await studio.texts('Menu')).slice(-2)).toEqual(['Goodbye.', 'I have no money.']);

  await studio.header('Menu').click();
  await studio.press('Control+x');
  await studio.press('Control+v');
  await expect(studio.card('Menu')).toContainText('quay');
  await expect(studio.status).toContainText(/0 errors · [1-9]/);
});

test('a card that is brought into view has its tools clear of the minimap', async ({ studio, page }) => {
  const [minimap, tools] = [page.locator('.minimap'), studio.card('Short').locator('.card-tools')];
  const [canvas, card] = [await studio.canvas.boundingBox(), await studio.card('Short').boundingBox()];
  await studio.drag(studio.header('Short'), [canvas.width - card.width / 2 - 8, canvas.height - 90 - card.height]);
  await studio.command(await studio.text('Short').inputValue());
  const bottomOf = ({ y, height }) => y + height;
  await expect.poll(async () => bottomOf(await tools.boundingBox())).toBeLessThan((await minimap.boundingBox()).y);
});
