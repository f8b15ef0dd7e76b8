// The checks trail the typing. A fix that is asked for in that gap is offered all the same.
import { expect, test } from './studio.ts';

const textOf = (page) => page.locator('.monaco-editor .view-lines');

/** From here on, nothing that waits for a pause in the typing gets one. */
const neverPause = (page) =>
  page.evaluate(() => {
    const { setTimeout: later } = window;
    window.setTimeout = (work, delay, ...rest) => later(work, delay >= 100 ? 600_000 : delay, ...rest);
  });

async function fixAtOnce(studio, typed, label) {
  await neverPause(studio.page);
  await studio.page.keyboard.insertText(typed);
  await studio.press('Control+.');
  await expect(studio.page.locator('.action-widget').first()).toContainText(label);
  await studio.press('Enter');
}

test('in the script', async ({ studio, page }) => {
  await studio.newProject('Game');
  await studio.newDialogue('Trader');
  await studio.type('Any oil?');
  await studio.button('Script').click();
  await textOf(page).locator('.view-line', { hasText: 'Any oil?' }).click();
  await studio.press('End');
  await fixAtOnce(studio, ' It’s dark.', 'Use plain characters');
  await expect(textOf(page)).toContainText("Any oil? It's dark.");
});

test('in the XML of hooks', async ({ studio, page }) => {
  await studio.documents.filter({ hasText: 'Gullhaven client' }).click();
  await studio.button('XML').click();
  await textOf(page).locator('.view-line', { hasText: '<accessor>' }).first().click();
  await studio.press('End');
  for (let step = 0; step < '</accessor>'.length; step++) await studio.press('ArrowLeft');
  await fixAtOnce(studio, 'x', 'Use ');
  await expect(studio.status).toContainText('0 errors');
});
