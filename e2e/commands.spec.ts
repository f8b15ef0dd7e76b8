import { expect, test, textFile } from './studio.ts';

const field = (page, name) => page.getByLabel(name, { exact: true });
const editor = (page) => page.getByRole('region', { name: 'Editor' });

const HEAL = `package game;
public class Heal implements RSCommand {
  @Command(name = "heal", usage = "heal", aliases = {"tp"})
  public CommandResult run(Player player, String[] args) {
    player.heal(990);
    return CommandResult.SUCCESS;
  }
}`;

test('a command is written, checked, played and exported', async ({ studio, page }) => {
  await studio.command('New command');
  await studio.answer('Gift');
  await expect(field(page, 'Command name')).toBeFocused();
  await studio.type('Coins');
  await studio.inspector.getByRole('button', { name: 'Change to coins' }).click();
  await studio.button('Add an argument').click();
  await expect(field(page, 'Name of argument 1')).toBeFocused();
  await field(page, 'Least value').fill('1');
  await field(page, 'value is optional').check();
  await studio.button('Add an action').click();
  await studio.pick('Give an item');
  await studio.press('Escape');
  await editor(page)
    .getByRole('button', { name: /actions/ })
    .click();
  await field(page, 'Action 1').fill('give_item(995, $value)');
  await field(page, 'Name of argument 1').fill('amount');
  await studio.press('Enter');
  await expect(field(page, 'Action 1')).toHaveValue('give_item(995, $amount)');
  await expect(field(page, 'Usage')).toHaveAttribute('placeholder', 'coins [AMOUNT]');
  await expect(studio.inspector).toContainText('Every player can get items');

  await studio.button('Try it').click();
  await studio.type('0\n');
  await expect(page.getByRole('list', { name: 'Chat' })).toContainText('Invalid command usage, try "coins [AMOUNT]"');

  await studio.inspector.getByRole('button', { name: 'Keep it for admins' }).click();
  await studio.button('Export').click();
  await expect(studio.dialog.locator('.monaco-editor')).toContainText('package');
  const { files } = await studio.download('Download all');
  for (const text of ['rights = Rights.ADMIN', 'addItem(995, amount)']) expect(files['Gift.java']).toContain(text);
});

test('an imported class keeps its Java and joins the overview', async ({ studio, page }) => {
  await studio.importFiles([textFile('Heal.java', HEAL)]);
  await expect(studio.dialog).toContainText('is kept as Java');
  await studio.dialog.getByRole('button', { name: /^(Import|Add)/ }).click();
  await expect(field(page, 'Body of run')).toHaveValue(/^player\.heal\(990\);/);
  await expect(studio.inspector).toContainText('is also an alias of Teleport');

  await studio.button('Overview').click();
  await expect(page.getByRole('region', { name: 'Every player' })).toContainText('::heal');
  await page.getByRole('region', { name: 'Moderators and above' }).getByRole('button', { name: '::tele' }).click();
  await expect(field(page, 'Command name')).toHaveValue('tele');
});
