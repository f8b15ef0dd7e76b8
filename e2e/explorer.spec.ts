import { Audit } from './audit.ts';
import { expect, test } from './studio.ts';

const chatOf = (page) => page.getByRole('list', { name: 'Chat' });

async function setCondition(studio, text, source) {
  await text.click();
  await studio.inspector.getByRole('button', { name: /Type the condition/i }).click();
  await studio.press('Control+a');
  await studio.type(source);
}

test('Gullhaven is sound, until an edit lets the loan repeat; its route replays', async ({ studio, page }) => {
  await page.getByRole('tab', { name: 'Explorer' }).click();
  await studio.button('Explore every play').click();
  await expect(page.getByText(/Explored completely.*nothing found/)).toBeVisible();

  await setCondition(studio, studio.text('Menu', 1), 'true');
  await expect(page.getByText('The project has changed since.')).toBeVisible();
  await studio.button('Explore again').click();
  await expect(page.getByRole('list', { name: 'Findings' }).getByRole('listitem')).toHaveText([
    /again and again.*give 10 coins/,
  ]);
  const audit = await Audit.of(studio);
  await audit.look('A finding', '#problems');
  expect(audit.findings).toEqual([]);
  await studio.button('Replay').click();
  await expect(chatOf(page)).toContainText(/coins \+10.*coins \+10/);
  await expect(studio.card('Loan')).toContainText('now');
});

test('Play from here comes with the state that the route leaves, or names what blocks it', async ({ studio, page }) => {
  await studio.documents.getByText('Keeper Orla').click();
  await studio.card('Attending').getByText('if quest lamp done').click();
  await studio.button('Play from here').click();
  await expect(chatOf(page)).toContainText(/::ferry.*lighthouse blazes.*It burns all night/);

  await studio.documents.getByText('Ferryman').click();
  await setCondition(studio, studio.text('Menu', 1), 'quest_done("guild")');
  await studio.header('Loan').click();
  await studio.button('Play from here').click();
  await expect(studio.dialog).toContainText('“quest guild done” never holds');
  const audit = await Audit.of(studio);
  await audit.dialog('No play comes here');
  expect(audit.findings).toEqual([]);

  await studio.command('Names and uses');
  await studio.dialog.getByText('guild', { exact: true }).click();
  await studio.dialog.getByLabel(/The server sets it too/).check();
  await studio.press('Escape');
  await studio.saved();
  await page.reload();
  await studio.header('Loan').click();
  await studio.button('Play from here').click();
  await expect(studio.card('Loan')).toContainText('now');
});
