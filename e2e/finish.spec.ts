// The first visit, and the small things that make the studio easy to work in.
import { expect, test, textFile } from './studio.ts';

const welcomeOf = (page) => page.getByRole('region', { name: 'Welcome' });

async function importFile(studio, name, text, document) {
  await studio.importFiles([textFile(name, text)]);
  await expect(
    studio.page.getByRole('region', { name: 'Editor' }).getByRole('heading', { name: document }),
  ).toBeVisible();
}

async function gapBetween(upper, lower) {
  const [above, below] = [await upper.boundingBox(), await lower.boundingBox()];
  return below.y - above.y - above.height;
}

test('the welcome takes no focus, plays a dialogue in one click, and stays away once hidden', async ({
  studio,
  page,
}) => {
  await expect(welcomeOf(page)).toContainText('export files that your server loads');
  await expect(welcomeOf(page).locator(':focus')).toHaveCount(0);
  await studio.button('Try a dialogue').click();
  await expect(studio.chatbox).toContainText('Need a crossing');
  await studio.button('Hide the welcome').click();
  await studio.open();
  await expect(page.getByText('No problems.')).toBeVisible();
  await expect(welcomeOf(page)).toHaveCount(0);
});

test('a new project forgets the last exploration, and an item is named by typing', async ({ studio, page }) => {
  await studio.command('Explore every play');
  await expect(page.getByText('Explored completely')).toBeVisible();
  await studio.button('Project: Gullhaven').click();
  await page.getByRole('menuitem', { name: 'New project' }).click();
  await studio.answer('Wolves');
  await expect(page.getByText(/dropped anywhere.*Yarn/)).toBeVisible();
  await expect(studio.button('Explore every play')).toBeVisible();

  await studio.newDialogue('Hunter');
  await studio.type('Your pay.');
  await studio.inspector.getByRole('button', { name: 'Add an action' }).click();
  await studio.pick('Give an item');
  await expect(studio.button('Item: Choose an item')).toBeFocused();
  // Each of these letters is also a shortcut.
  await page.keyboard.type('baln', { delay: 100 });
  await page.getByRole('option', { name: 'Give “baln” an id' }).click();
  await studio.dialog.getByRole('textbox', { name: 'Item id' }).fill('995');
  await studio.press('Enter');
  await expect(studio.card('Greeting')).toContainText('give 1 baln');
  expect(await studio.texts('Greeting')).toEqual(['Your pay.']);
});

test('a growing card pushes down those below it, and undo brings them back', async ({ studio }) => {
  const [loan, lighthouse] = [studio.card('Loan'), studio.card('Lighthouse')];
  await studio.text('Loan').click();
  const { y } = await lighthouse.boundingBox();
  await studio.text('Loan').fill('He counts out ten coins, one at a time. '.repeat(5));
  await expect.poll(async () => (await lighthouse.boundingBox()).y).toBeGreaterThan(y + 50);
  expect(await gapBetween(loan, lighthouse)).toBeGreaterThan(0);
  await studio.press('Control+z');
  await expect.poll(async () => (await lighthouse.boundingBox()).y).toBe(y);
});

test('a Yarn story’s cards are spread, and any row of a tall one can be gone to', async ({ studio }) => {
  const lines = Array.from({ length: 40 }, (_, index) => `Ann: Verse ${index}.`).join('\n');
  const node = (title, position, body) => `title: ${title}\nposition: ${position}\n---\n${body}\n===\n`;
  const story = [
    node('Start', '0,0', 'Ann: One.\nAnn: Two.\nAnn: Three.\n<<jump Below>>'),
    node('Below', '0,130', 'Player: Four.\n<<jump Ballad>>'),
    node('Ballad', '4000,0', lines),
  ];
  await importFile(studio, 'song.yarn', story.join(''), 'song');
  expect(await gapBetween(studio.card('Start'), studio.card('Below'))).toBeGreaterThan(0);

  await studio.inspector.getByRole('textbox', { name: 'Above the player’s lines' }).fill('Bard');
  await studio.text('Below').click();
  await expect(studio.chatbox).toContainText('Bard');

  await studio.command('Verse 37.');
  await expect(studio.text('Ballad', 37)).toBeFocused();
  await expect(studio.text('Ballad', 37)).toBeInViewport();
  await studio.press('F2');
  await expect(studio.header('Ballad')).toBeInViewport();
});

test('the toolbar drops only the labels that it has no room for', async ({ studio, page }) => {
  const hidden = page.locator('.editor-toolbar .visually-hidden');
  await expect(hidden).toHaveCount(0);
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(hidden).toHaveText(['Play from here']);
  await expect(studio.button('Play from here')).toBeInViewport({ ratio: 1 });
  await expect(studio.button('Search and replace')).toBeInViewport({ ratio: 1 });
});

test('the pane below the editor grows and shrinks with one button', async ({ studio, page }) => {
  const height = async () => (await page.getByRole('tabpanel', { name: 'Problems' }).boundingBox()).height;
  const usual = await height();
  await studio.button('Enlarge or shrink this pane').click();
  await expect.poll(height).toBeGreaterThan(3 * usual);
  await studio.button('Enlarge or shrink this pane').click();
  await expect.poll(height).toBeCloseTo(usual, 0);
});

test('a long NPC table draws few rows, and any can be gone to', async ({ studio, page }) => {
  const transitions = Array.from({ length: 600 }, (_, index) => ({
    state: 'IDLE',
    triggers: [`word${index}`],
    condition: null,
    secondary: false,
    nextState: 'IDLE',
    reply: `Answer ${index}.`,
    action: null,
    label: '',
  }));
  await studio.documents.filter({ hasText: 'Keeper Orla' }).click();
  await studio.button('Table').click();
  await importFile(
    studio,
    'sage.json',
    JSON.stringify({ format: 'transition-table', name: 'Sage', transitions }),
    'Sage',
  );
  await studio.command('Answer 555.');
  await expect(page.locator('tr.selected')).toContainText('word555');
  await expect(page.locator('tr.selected')).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(80);
});

test('going to a class leaves the sandbox, and undoing there does not', async ({ studio, page }) => {
  await studio.documents.filter({ hasText: 'Gullhaven classes' }).click();
  await studio.header('sailor').click();
  await studio.button('Sandbox').click();
  const level = page.getByRole('textbox', { name: 'level', exact: true });
  await level.fill('9');
  await level.press('Enter');
  await studio.button('Undo').click();
  await expect(level).toHaveValue('3');
  await studio.command('seasick');
  await expect(studio.button('Classes')).toHaveAttribute('aria-pressed', 'true');
});
