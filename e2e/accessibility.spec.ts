import { fixturePath } from '../src/core/testing/files.ts';
import { Audit } from './audit.ts';
import { expect, test, textFile } from './studio.ts';

const HEAL = `package game;
public class Heal implements RSCommand {
  @Command(name = "heal", usage = "heal", aliases = {"tp"})
  public CommandResult run(Player player, String[] args) { player.heal(990); return CommandResult.SUCCESS; }
}`;

const DIALOGS = [
  'Variables',
  'NPC names',
  'Item names',
  'All projects',
  'Rename the project',
  'Keyboard shortcuts',
  'Export for the server',
  'Go to a card',
];

async function dialogues(audit, { studio, page }) {
  await audit.look('First visit', 'html');
  await studio.text('Loan').click();
  await studio.button('Shade what no test covers').click();
  await audit.look('A line');
  await studio.text('Menu', 1).click();
  await audit.look('An option', '#side');
  await studio.header('Greeting').click({ button: 'right' });
  await audit.look('A menu', '[role=menu]');
  await studio.press('Escape');
  await audit.otherViews('Dialogue');
  await studio.button('Play this document').first().click();
  await studio.say();
  await studio.button('Save this play as a test').click();
  await audit.look('A notice', '.notices');
  await audit.tabs('Playtest details', '#playtest');
  await studio.text('Greeting').fill('Mind the gulls.');
  await studio.command('Explore every play');
  await expect(page.getByText(/Explored completely/)).toBeVisible();
  await audit.tabs('Problems and code', '#problems');
  await audit.open('Ferryman test');
  await expect(page.getByRole('region', { name: 'Actual' })).toBeVisible();
  await audit.look('A failing test');
}

async function dialogs(audit, { studio, page }) {
  await audit.open('Ferryman');
  await expect(studio.cards.first()).toBeVisible();
  await studio.press('Control+k');
  await audit.dialog('Palette');
  for (const name of DIALOGS) {
    await studio.command(name);
    if (name.startsWith('Export')) await expect(studio.dialog.locator('.monaco-editor')).toContainText('package');
    await audit.dialog(name);
  }
  await studio.command('Names and uses');
  await studio.dialog.getByRole('button', { name: /^lamp/ }).first().click();
  await audit.dialog('Names and uses');
  await studio.command('Search and replace');
  await page.getByLabel('Find', { exact: true }).fill('oil');
  await page.getByLabel('Replace with').fill('tallow');
  await audit.dialog('Search and replace');
  await audit.open('Harbour clerk');
  await studio.command('Delete this document');
  await studio.command('Bin');
  await expect(studio.button('Restore Harbour clerk')).toBeVisible();
  await audit.dialog('Bin');
  await studio.command('History');
  await expect(studio.dialog).toContainText(/Harbour clerk.*removed/);
  await audit.dialog('History');
}

async function npcs(audit, { studio, page }) {
  await audit.open('Keeper Orla');
  await page.getByRole('tab', { name: 'Chat' }).click();
  await studio.text('Idle').click();
  await studio.button('hi').click();
  await audit.look('NPC');
  await studio.inspector.getByRole('button', { name: 'Add an action' }).click();
  await audit.dialog('A picker');
  await audit.otherViews('NPC');
  for (const template of ['Add a fetch quest', 'Add a yes or no question']) {
    await studio.command(template);
    await audit.dialog(template);
  }
}

async function hooks(audit, { studio, page }) {
  await audit.open('Gullhaven client');
  await page.getByLabel('Class', { exact: true }).first().click();
  await expect(page.locator('#editor .monaco-editor')).toContainText('injector');
  await audit.look('Hooks');
  await audit.otherViews('Hooks');
  await studio.importFiles(['hooks.xml', 'client.jar', 'api.jar'].map((name) => fixturePath(`parabot/${name}`)));
  await expect(page.getByRole('region', { name: 'Jars' })).toContainText(/client.jar · 15 classes.*api.jar/);
  await page.getByRole('group', { name: 'Sections' }).getByRole('button', { name: 'Callbacks' }).click();
  await page.getByLabel('Client method', { exact: true }).first().click();
  await audit.look('Hooks with jars');
}

async function schemas(audit, { studio, page }) {
  await audit.open('Gullhaven classes');
  await studio.header('sailor').click();
  await page.getByLabel('Type of purse').focus();
  await audit.look('Classes');
  await audit.otherViews('Schema');
  await studio.button('Compare').first().click();
  await audit.dialog('Compare');
  await studio.button('Sandbox').click();
  await studio.button('New object').click();
  await studio.pick('sailor');
  await page.getByRole('region', { name: 'Chosen object' }).getByLabel('purse', { exact: true }).fill('lots');
  for (const form of await page.getByRole('group', { name: 'Show as' }).getByRole('button').all()) {
    await form.click();
    await audit.look(`Sandbox, ${await form.textContent()}`, '.sandbox, .sandbox-aside');
  }
}

async function commandsAndEvents(audit, { studio }) {
  await audit.open('Teleport');
  await audit.look('Command');
  await studio.importFiles([textFile('Heal.java', HEAL)]);
  await expect(studio.dialog).toContainText('is kept as Java');
  await audit.look('Import', '[role=dialog]');
  await studio.dialog.getByRole('button', { name: /^(Import|Add)/ }).click();
  await audit.look('A command in Java', '#editor, #inspector');
  await audit.otherViews('Command');
  await audit.open('Harbour life');
  await studio.button('Resource').click();
  for (const name of ['Event Dusk', 'Handler 1 of Dusk', 'Timer Days', 'Frame Beam', 'Resource NewResource']) {
    await studio.card(name).locator('.part-title').click();
    await audit.look(name, '#editor, #inspector');
  }
  await studio.newProject('Empty');
  await audit.look('An empty project');
}

test('axe finds nothing serious on any screen, view or dialog, light or dark', async ({ studio, page }) => {
  test.slow();
  const audit = await Audit.of(studio);
  for (const walk of [dialogues, dialogs, npcs, hooks, schemas, commandsAndEvents]) {
    await test.step(walk.name, () => walk(audit, { studio, page }));
    expect.soft(audit.findings.splice(0)).toEqual([]);
  }
});
