// Drives the studio as a person would. Every test also fails if the console is not clean or another host is asked.
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';

/** The sample's documents after its two dialogues, as the list shows them. */
export const SAMPLE_BESIDE_DIALOGUES = [
  'Keeper Orla',
  'Gullhaven client',
  'Gullhaven classes',
  'Ferry',
  'Teleport',
  'Harbour life',
  'The whole quest',
  'Too early at the lighthouse',
];

export class Studio {
  constructor(page) {
    this.page = page;
    this.canvas = page.locator('.canvas');
    this.cards = page.locator('.react-flow__node-card');
    this.lines = page.locator('.react-flow__edge');
    this.inspector = page.getByRole('region', { name: 'Inspector' });
    this.chatbox = page.getByRole('group', { name: 'Chatbox' });
    this.problems = page.getByRole('list', { name: 'Problems' }).getByRole('listitem');
    this.documents = page.getByRole('navigation', { name: 'Documents' }).getByRole('link');
    this.dialog = page.getByRole('dialog');
    this.status = page.getByRole('contentinfo');
  }

  async open(address = './') {
    await this.page.goto(address);
    await this.saved();
    await expect(this.cards.first()).toBeVisible();
    await expect(this.status).toContainText('warning');
    return this;
  }

  saved = () => expect(this.status).toContainText('Saved');
  button = (name) => this.page.getByRole('button', { name, exact: true });
  card = (name) => this.page.getByRole('group', { name, exact: true });
  header = (name) => this.card(name).locator('.card-header');
  text = (name, index = 0) => this.card(name).getByRole('textbox').nth(index);
  port = (name, index = 0) => this.card(name).locator('.port').nth(index);
  press = (keys) => this.page.keyboard.press(keys);

  /** A line feed presses Enter. */
  type = (text) => this.page.keyboard.type(text);

  texts = (name) =>
    this.card(name)
      .getByRole('textbox')
      .evaluateAll((fields) => fields.map((field) => field.value));
  chatRows = () => this.chatbox.locator('.chat-row').allTextContents();
  say = (name = 'Click here to continue') => this.chatbox.getByRole('button', { name }).click();

  /** Searches the picker that is open, and takes the choice. */
  async pick(query, name = query) {
    await this.page.getByRole('combobox', { expanded: true }).fill(query);
    await this.page.getByRole('option', { name }).first().click();
  }

  async command(name) {
    await this.press('Control+k');
    await this.pick(name);
  }

  async answer(name) {
    await this.dialog.getByRole('textbox', { name: 'Name' }).fill(name);
    await this.press('Enter');
  }

  async newProject(name) {
    await this.command('All projects');
    await this.button('New project').click();
    await this.answer(name);
    await expect(this.button(`Project: ${name}`)).toBeVisible();
  }

  async newDialogue(name) {
    await this.button('New dialogue').first().click();
    await this.answer(name);
    await expect(this.text('Greeting')).toBeFocused();
  }

  /** A point of the page: the middle of an element, or `[x, y]` within the canvas. */
  async pointOf(where) {
    const { x, y, width, height } = await (Array.isArray(where) ? this.canvas : where).boundingBox();
    return Array.isArray(where) ? [x + where[0], y + where[1]] : [x + width / 2, y + height / 2];
  }

  async drag(from, to) {
    const { mouse } = this.page;
    const [start, end] = [await this.pointOf(from), await this.pointOf(to)];
    await mouse.move(...start);
    await mouse.down();
    await mouse.move(...end, { steps: 8 });
    await mouse.up();
  }

  async importFiles(files) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Import').click();
    await (await chooser).setFiles(files);
  }

  /** Clicks a button, and returns the downloaded zip's path and its texts by name. */
  async download(name) {
    const started = this.page.waitForEvent('download');
    await this.button(name).click();
    const path = await (await started).path();
    const entries = Object.entries(unzipSync(readFileSync(path)));
    return {
      path,
      files: Object.fromEntries(entries.map(([file, bytes]) => [file.split('/').at(-1), strFromU8(bytes)])),
    };
  }
}

export const textFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

export const test = base.extend({
  /** What the browser is expected to log in a test, such as a refused connection. */
  expectedNoise: [undefined, { option: true }],

  async studio({ page, context, expectedNoise }, use) {
    const noise = [];
    context.on('console', (message) => ['error', 'warning'].includes(message.type()) && noise.push(message.text()));
    context.on('weberror', (error) => noise.push(error.error().stack));
    context.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && noise.push(request.url()),
    );
    await use(await new Studio(page).open());
    expect(noise.filter((text) => !expectedNoise?.test(text) && !text.includes('blocked by Playwright'))).toEqual([]);
  },
});

export { expect };
