import { expect, test } from './studio.ts';

const field = (within, name) => within.getByRole('textbox', { name, exact: true });
const bytesOf = (studio, name) => studio.card(`Bytes of ${name}`).locator('code');
const open = (studio, name) => studio.card(name).locator('.part-title').click();

test.beforeEach(({ studio }) => studio.documents.getByText('Harbour life').click());

test('a sheet is built from nothing, and played', async ({ studio, page }) => {
  await studio.command('New event sheet');
  await studio.answer('Bells');
  await studio.button('Declare an event').click();
  await studio.type('Rung\n');
  await studio.button('Timer').click();
  await studio.type('Echo\n');
  await field(page, 'Delay').fill('2 ticks');
  await expect(studio.card('Timeline of Echo').getByRole('listitem')).toHaveText(['1.2 s', '2.4 s', '3.6 s']);

  await studio.button('Add a handler of Rung').click();
  await studio.button('Add an action').click();
  await studio.pick('Start a timer');
  await page.getByRole('combobox', { name: 'Timer' }).selectOption('Echo');
  await studio.button('Post Rung').click();
  await expect(studio.card('Handler 1 of Rung')).toContainText('ran');
  await expect(studio.card('Timer Echo')).toContainText('Running, fired 0 times');
  await studio.button('Wait 1.2 s').click();
  await expect(studio.card('Timer Echo')).toContainText('Running, fired 1 time');
  await expect(studio.problems).toHaveCount(0);
});

test('a frame shows its bytes as it is edited', async ({ studio, page }) => {
  await open(studio, 'Frame Beam');
  await field(studio.card('field 1'), 'Value').fill('"Hi"');
  await field(page, 'Value to try').fill('258');
  await expect(bytesOf(studio, 'Beam')).toHaveText(['50', '05', '48 69 00', '01 82']);
  await field(studio.card('field 2'), 'Value').press('Alt+ArrowUp');
  await expect(field(studio.card('field 1'), 'Value')).toBeFocused();
  await studio.card('field 1').getByRole('combobox').selectOption('writeLEShort');
  await expect(bytesOf(studio, 'Beam')).toHaveText(['50', '05', '02 01', '48 69 00']);

  await field(studio.card('field 2'), 'Value').fill(`"${'x'.repeat(253)}"`);
  await expect(studio.problems).toContainText(['The payload of Beam is 256 bytes']);
  await studio.problems.getByRole('button', { name: 'Use a varShort header' }).click();
  await expect(bytesOf(studio, 'Beam').nth(1)).toHaveText('01 00');
  // All that is left is the sample's test, which recorded the old bytes.
  await expect(studio.problems).toHaveText([/The whole quest, step 21/]);
});

test('uses follow an event’s name and fields, and undo takes them back', async ({ studio, page }) => {
  await open(studio, 'Event Dusk');
  await field(page, 'Name').fill('Night');
  await field(page, 'Field name').fill('night');
  await studio.press('Enter');
  await expect(studio.card('Handler 1 of Night')).toContainText('send Beam ($night)');
  await studio.press('Control+Enter');
  await studio.type('stars\n');
  await studio.press('Alt+ArrowUp');
  await expect(studio.card('Timer Days')).toContainText('post Night (0, $count)');
  await expect(studio.problems).toHaveCount(0);
  for (let step = 0; step < 5; step++) await studio.press('Control+z');
  await expect(studio.card('Timer Days')).toContainText('post Dusk ($count)');
});

test('a command that posts an event gets a value for its new field', async ({ studio }) => {
  await open(studio, 'Event Arrived');
  await studio.button('Add a field').click();
  await studio.inspector.getByRole('button', { name: /^Ferry/ }).click();
  await expect(studio.page.getByText('post Arrived (quay, 0)').first()).toBeVisible();
});

test('parts are duplicated, moved and deleted, and a problem leads to its card', async ({ studio, page }) => {
  await open(studio, 'Timer Days');
  await studio.press('Control+d');
  await studio.press('Alt+ArrowUp');
  await expect(page.locator('.part.timers strong')).toHaveText(['Days2', 'Days']);
  await studio.button('More for Timer Days').click();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await open(studio, 'Timer Days2');
  await studio.press('Delete');
  await expect(page.locator('.part.timers strong')).toHaveText(['Days', 'Days3']);

  await studio.button('Handle one of the game’s events').click();
  await studio.pick('LoginEvent');
  await studio.documents.getByText('Ferryman').click();
  await studio.problems.getByText('The game handles LoginEvent itself').click();
  await expect(studio.button('Event: LoginEvent')).toBeInViewport();
});
