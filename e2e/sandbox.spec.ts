import { expect, test, textFile } from './studio.ts';

const attribute = (name, type, ...flags) => ({ kind: 'ATTRIBUTE', name, type, flags });
const CLASSES = [
  { name: 'entity', parent: null, definitions: [attribute('name', 'STRING')] },
  { name: 'item', parent: 'entity', definitions: [attribute('worth', 'INT', 'PRIVATE')] },
  { name: 'say', parent: null, definitions: [attribute('text', 'STRING')] },
  {
    name: 'hero',
    parent: 'entity',
    definitions: [
      attribute('hp', 'BYTE'),
      attribute('speed', 'FLOAT'),
      attribute('gold', 'INT', 'PRIVATE'),
      attribute('quests', 'MAP'),
      { kind: 'RPSLOT', name: 'bag', capacity: 1, flags: [] },
      { kind: 'RPEVENT', name: 'say', flags: [] },
      { kind: 'RPLINK', name: 'pet', flags: [] },
    ],
  },
];

const region = (page, name) => page.getByRole('region', { name, exact: true });
const listed = (page, name) => region(page, 'Objects').getByRole('button', { name });
const field = (page, name) => region(page, 'Chosen object').getByRole('textbox', { name, exact: true });
const showAs = (page, name) => page.getByRole('group', { name: 'Show as' }).getByRole('button', { name }).click();

async function put(page, values) {
  for (const [name, text] of Object.entries(values)) {
    await field(page, name).fill(text);
    await field(page, name).press('Enter');
  }
}

async function make(studio, className, values) {
  await studio.button('New object').click();
  await studio.pick(className);
  await put(studio.page, values);
}

test.beforeEach(async ({ studio }) => {
  await studio.newProject('Game');
  await studio.importFiles([textFile('game.json', JSON.stringify({ format: 'rpclass-table', classes: CLASSES }))]);
  await studio.button('Sandbox').click();
  await make(studio, 'hero', { name: 'Ada', gold: '250' });
});

test('values are checked, and each viewer gets its share', async ({ studio, page }) => {
  const form = region(page, 'Chosen object');
  await put(page, { hp: '300' });
  await expect(form).toContainText('BYTE holds whole numbers from -128 to 127');
  await put(page, { hp: '30', speed: '16777217' });
  await expect(form).toContainText('Arrives as 1.6777216E7');
  await expect(region(page, 'The owner')).toContainText('gold 250');
  await expect(region(page, 'Other players')).toContainText('hp 30');
  await expect(region(page, 'Other players')).not.toContainText('gold');
  await expect(region(page, 'Other players')).toContainText('56 bytes · classless 105');

  await studio.button('Add…').click();
  await studio.pick('quests');
  await put(page, { 'New key in quests': 'rats', 'rats in quests': 'done' });
  await studio.button('Add…').click();
  await studio.pick('say');
  await put(page, { text: 'Hello' });
  await expect(region(page, 'Other players')).toContainText(/rats done.*say event\s*text Hello/);
  await showAs(page, 'JSON');
  await expect(region(page, 'The owner')).toContainText('"gold": "250"');
  await showAs(page, 'Bytes');
  await expect(region(page, 'The owner')).toContainText('fa 00 00 00“250” as INT');
});

test('a full slot refuses, and a turn’s changes outlive a reload', async ({ studio, page }) => {
  const bag = page.getByRole('group', { name: 'bag of hero' });
  await make(studio, 'item', { name: 'axe', worth: '5' });
  await listed(page, 'axe').dragTo(bag);
  await expect(bag).toContainText(/1 of 1.*item #0 axe/);
  await make(studio, 'item', { name: 'bow' });
  await studio.button('Put in slot…').click();
  await studio.pick('bag');
  await expect(page.getByText('SlotIsFullException')).toBeVisible();
  await expect(bag).not.toContainText('bow');

  await studio.button('End turn').click();
  await listed(page, 'axe').click();
  await studio.button('Remove worth').click();
  await studio.saved();
  await page.reload();
  await studio.button('Sandbox').click();
  await studio.button('End turn').click();
  await expect(region(page, 'Other players')).toContainText('The client deletes bag › item #0');
  await expect(region(page, 'The owner')).toContainText(/Deleted.*worth 0/);
  await expect(region(page, 'The owner')).not.toContainText('The client');

  await listed(page, 'axe').dragTo(page.getByText('here to take it out'));
  await listed(page, 'bow').dragTo(bag);
  await expect(bag).toContainText('item #1 bow');
  await listed(page, 'bow').click();
  await studio.press('Delete');
  await expect(listed(page, 'bow')).toHaveCount(0);
  await studio.press('Control+z');
  await studio.press('Control+z');
  await expect(listed(page, 'item #3 bow')).toBeVisible();
});

test('a classless object takes any name, and a linked one keeps its values when its class goes', async ({
  studio,
  page,
}) => {
  await make(studio, 'Classless', {});
  await studio.button('Add…').click();
  await studio.pick('!secret', '!secret attribute');
  await put(page, { '!secret': 'yes' });
  await expect(region(page, 'The owner')).toContainText('!secret yes');
  await expect(region(page, 'Other players')).not.toContainText('secret');

  await make(studio, 'item', { name: 'cat' });
  await listed(page, 'hero').click();
  await studio.button('Add…').click();
  await studio.pick('pet to item');
  await expect(region(page, 'Other players')).toContainText(/pet link.*name cat/);
  await listed(page, 'cat').click();
  await studio.inspector.getByRole('button', { name: 'Delete' }).click();
  await expect(region(page, 'Chosen object')).toContainText('There is no class “item”');
  await expect(field(page, 'name')).toHaveValue('cat');
  await expect(region(page, 'Other players')).not.toContainText('cat');
});
