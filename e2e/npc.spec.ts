import { fixturePath } from '../src/core/testing/files.ts';
import { expect, test } from './studio.ts';

const chatOf = (page) => page.getByRole('list', { name: 'Chat' });
const lastTurn = (page) => chatOf(page).locator('> li').last();

async function say(page, line) {
  await page.getByRole('textbox', { name: 'Say something' }).fill(line);
  await page.keyboard.press('Enter');
}

async function openOrla(studio) {
  await studio.documents.getByText('Keeper Orla').click();
  await expect(studio.card('Attending')).toBeVisible();
}

async function newNpc(studio, name) {
  await studio.button('New NPC').first().click();
  await studio.answer(name);
  await expect(studio.text('Idle', 1)).toBeFocused();
}

test('a quest NPC is built, its quest completed in chat, and it is exported', async ({ studio, page }) => {
  await studio.newProject('Nets');
  await newNpc(studio, 'Old Tam');
  await studio.text('Idle', 1).fill('Ahoy. I have a #task.');
  await studio.button('Template').click();
  await page.getByRole('menuitem', { name: 'Add a fetch quest' }).click();
  await studio.dialog.getByLabel('Amount').fill('2');
  await studio.button('Add').click();
  await expect(studio.card('Quest offered')).toBeAttached();
  await expect(studio.status).toContainText('0 errors · 0 warnings');

  await say(page, 'hello');
  await chatOf(page).getByRole('button', { name: 'task', exact: true }).click();
  await expect(studio.card('Quest offered')).toContainText('now');
  await say(page, 'yes');
  await say(page, 'done');
  await expect(lastTurn(page)).toContainText('still waiting for 2 wood');

  await page.getByRole('tab', { name: 'Player' }).click();
  await page.getByLabel('Amount of wood').fill('2');
  await page.getByRole('tab', { name: 'Chat' }).click();
  await say(page, 'done');
  await expect(lastTurn(page)).toContainText(/just what I needed.*wood -2.*xp \+100.*quest old_tam_fetch = done/);

  await studio.button('Export').click();
  await expect(studio.dialog.locator('.monaco-editor')).toContainText('package');
  const java = Object.entries((await studio.download('Download all')).files).find(([name]) =>
    name.endsWith('.java'),
  )[1];
  for (const text of ['new SpeakerNPC("Old Tam")', 'new DropItemAction("wood", 2)']) expect(java).toContain(text);
  await studio.dialog.getByLabel('Format').selectOption('stendhal-lua');
  await expect(studio.dialog.locator('.monaco-editor')).toContainText('local');
  expect(Object.values((await studio.download('Download all')).files).join()).toContain('createSpeakerNPC("Old Tam")');
});

test('states and rows are drawn with the same gestures as cards', async ({ studio, page }) => {
  await newNpc(studio, 'Old Tam');
  await studio.text('Attending', 3).click();
  await studio.press('Enter');
  await studio.type('nets, net\nShall I mend them?');
  await expect(studio.lines).toHaveCount(1);

  await studio.drag(studio.port('Attending', 2), [400, 430]);
  await studio.type('Mending\n\n[yes]\nDone.');
  expect(await studio.texts('Mending')).toEqual(['[yes]', 'Done.']);
  await studio.drag(studio.port('Mending'), studio.header('Attending'));
  await studio.text('Mending').click();
  await studio.inspector.getByRole('button', { name: 'Add an action' }).click();
  await studio.pick('Give xp');
  await studio.type('25');

  for (const line of ['hi', 'nets', 'sure']) await say(page, line);
  await expect(lastTurn(page)).toContainText(/Done\..*xp \+25/);
  await expect(studio.card('Attending')).toContainText('now');
});

test('each turn explains itself, and silence ends the talk', async ({ studio, page }) => {
  await openOrla(studio);
  for (const line of ['hi', 'I need help']) await say(page, line);
  await expect(lastTurn(page)).toContainText(/No answer.*“I”/);
  await say(page, 'qest');
  await expect(lastTurn(page)).toContainText(/Similar to “quest”.*two pieces of wood/);
  await studio.button('Fall silent').click();
  await expect(lastTurn(page)).toContainText('Fair winds.');
  await expect(studio.card('Idle')).toContainText('now');
});

test('the table shows the same rows, sorts them and edits them', async ({ studio, page }) => {
  await openOrla(studio);
  await studio.button('Table').click();
  const rows = page.getByRole('table', { name: 'Transitions' }).locator('tbody tr');
  await expect(rows).toHaveCount(13);
  await studio.button('State').click();
  await expect(rows.first()).toContainText('Any state but Idle');
  await rows.first().getByRole('textbox', { name: 'Reply' }).fill('Mind the step.');
  await studio.inspector.getByLabel('Label', { exact: true }).fill('farewell');
  await expect(rows.first()).toContainText('farewell');
  await studio.button('Graph').click();
  await expect(studio.text('Any state but Idle', 1)).toHaveValue('Mind the step.');
});

test('a keyword with no answer is found, and its fix adds the row', async ({ studio }) => {
  await openOrla(studio);
  await studio.text('Idle', 1).fill('Mind the #gulls.');
  await studio.problems.getByRole('button', { name: 'Add a reply' }).click();
  expect(await studio.texts('Attending')).toContain('gulls');
});

test('a trigger’s matcher is picked in the inspector', async ({ studio }) => {
  await openOrla(studio);
  await studio.text('Attending').fill('42');
  await expect(studio.problems.filter({ hasText: '42' })).not.toHaveCount(0);
  await studio.button('How each word is matched').click();
  await studio.inspector.getByLabel('How “42” is matched').selectOption('Exactly this');
  await expect(studio.text('Attending')).toHaveValue('|EXACT|42');
});

for (const file of ['FerrywomanNPC.java', 'ferrywoman.lua', 'table.json']) {
  test(`${file} is imported and answers`, async ({ studio, page }) => {
    await studio.importFiles(fixturePath(`stendhal/example/${file}`));
    if (file.endsWith('.java')) {
      await expect(studio.dialog).toContainText('without setIdleDirection');
      await studio.dialog.getByRole('button', { name: 'Import' }).click();
    }
    await expect(studio.documents.getByText('Marit')).toBeVisible();
    for (const line of ['hi', 'reef']) await say(page, line);
    await expect(lastTurn(page)).toContainText('Sharp rocks, and no wood to be had.');
  });
}
