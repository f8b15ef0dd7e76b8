import { expect, SAMPLE_BESIDE_DIALOGUES, test } from './studio.ts';

/** Chromium's own composition, driven as an input method does. */
async function inputMethod(page) {
  const session = await page.context().newCDPSession(page);
  return {
    compose: (text) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    commit: (text) => session.send('Input.insertText', { text }),
    async pressKeys() {
      for (const key of ['Enter', 'Backspace', 'Delete', 'Escape', 'ArrowUp', 'ArrowDown', 'n', '?']) {
        await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
        await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key });
      }
    },
  };
}

/** Playwright's own clock also replaces `performance`, which Monaco needs. */
const dawdle = (page) =>
  page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 5000;
  });

/** Leaves the composition open, having shown that it survives its keys and a second step. */
async function composeIn(field, ime) {
  const before = await field.evaluate((element) => {
    element.focus();
    element.setSelectionRange(element.value.length, element.value.length);
    return element.value;
  });
  await ime.compose('ni');
  await ime.pressKeys();
  await ime.compose('ni hao');
  const state = await field.evaluate((element) => [element.value, element === element.ownerDocument.activeElement]);
  expect(state, await field.getAttribute('aria-label')).toEqual([`${before}ni hao`, true]);
  return before;
}

test('a composition in a card adds and deletes nothing, and undoes as one however long it takes', async ({
  studio,
  page,
}) => {
  const ime = await inputMethod(page);
  await studio.newDialogue('Gatekeeper');
  await studio.type('Halt!\n');
  await dawdle(page);
  await composeIn(studio.text('Greeting', 1), ime);
  await dawdle(page);
  await ime.commit('你好');
  expect(await studio.texts('Greeting')).toEqual(['Halt!', '你好']);
  await studio.press('Control+z');
  expect(await studio.texts('Greeting')).toEqual(['Halt!', '']);
});

test('a composition submits and closes no dialog and no picker', async ({ studio, page }) => {
  const ime = await inputMethod(page);
  await studio.button('New dialogue').first().click();
  const name = studio.dialog.getByRole('textbox', { name: 'Name' });
  await name.fill('');
  await composeIn(name, ime);
  await studio.press('Enter');
  await expect(name).toBeFocused();
  await ime.commit('船夫');
  await expect(name).toHaveValue('船夫');
  await studio.press('Enter');

  await studio.press('Control+k');
  const query = page.getByRole('combobox', { expanded: true });
  await composeIn(query, ime);
  await ime.commit('船');
  await expect(page.getByRole('option')).toContainText(['船夫']);
});

for (const name of ['Ferryman', ...SAMPLE_BESIDE_DIALOGUES]) {
  test(`each kind of field of ${name} keeps a composition`, async ({ studio, page }) => {
    const ime = await inputMethod(page);
    await studio.documents.getByText(name, { exact: true }).click();
    const fields = page
      .locator('input[dir=auto]:not([readonly]), textarea[dir=auto]:not([readonly])')
      .and(page.locator(':enabled:visible'));
    await expect(fields.first()).toBeVisible();
    const tried = new Set();
    for (let index = 0; index < (await fields.count()); index++) {
      const label = await fields.nth(index).getAttribute('aria-label');
      if (tried.has(label)) continue;
      tried.add(label);
      await composeIn(await fields.nth(index).elementHandle(), ime);
      await ime.compose('');
      await expect(studio.dialog).toHaveCount(0);
    }
  });
}

test('a composition in the XML editor undoes as one', async ({ studio, page }) => {
  const ime = await inputMethod(page);
  await studio.documents.getByText('Gullhaven client').click();
  await page.getByText('XML', { exact: true }).first().click();
  const lines = page.locator('.editing-surface .view-lines');
  await lines.click();
  await studio.press('Control+Home');
  await studio.press('End');
  await ime.compose('nih');
  await ime.pressKeys();
  await dawdle(page);
  await ime.compose('nihao');
  await ime.commit('你好');
  await expect(lines.locator('.view-line').first()).toHaveText(/>你好$/);
  await studio.press('Control+z');
  await expect(lines).not.toContainText(/你好|nih/);
});

for (const [name, line, query] of [
  ['渡口的船夫', '过河要十个铜钱，现在就走吗？', '铜钱'],
  ['Паромщик Пётр', 'Переправа стоит десять монет.', 'ДЕСЯТЬ'],
  ['صاحب العبّارة', 'مَرْحَبًا، الأجرة عشر قطع!', 'مرحبا'],
]) {
  test(`${name} is saved, addressed, found and played`, async ({ studio, page }) => {
    await studio.newDialogue(name);
    await page.keyboard.insertText(line);
    await studio.saved();
    await studio.documents.getByText('Ferryman').click();
    await page.goto(`./#/dialogues/${name.toUpperCase().replaceAll(' ', '-').normalize('NFD')}`);
    await page.reload();
    await expect(studio.text('Greeting')).toHaveValue(line);
    await expect(studio.text('Greeting')).toHaveCSS('direction', query === 'مرحبا' ? 'rtl' : 'ltr');
    await studio.button('Play this document').click();
    await expect(studio.chatbox).toContainText(query === 'ДЕСЯТЬ' ? 'десять' : line.slice(0, 4));

    await studio.command('Search and replace');
    await page.getByLabel('Find', { exact: true }).fill(query);
    await expect(page.getByRole('button', { name: 'Replace 1 match' })).toBeEnabled();
  });
}
