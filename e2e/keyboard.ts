// Drives the studio with keys alone. A test fails if the page sees a pointer, or a control does not show its focus.
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test as base } from './studio.ts';

const MOST_TABS = 60;

/** Runs in the page. Returns what is wrong with the focus. */
function focusFault() {
  const control = document.activeElement;
  if (control === document.body) return 'The page itself has the focus';
  const hasRing = (element) => element && getComputedStyle(element).outlineStyle !== 'none';
  // These show it by their cursor, or by lighting up.
  const showsOtherwise = control.matches('.card textarea, .card input, .monaco-editor *, [cmdk-input], .splitter');
  const shows = showsOtherwise || hasRing(control) || hasRing(control.closest('.growing'));
  return shows ? '' : `No focus ring on ${control.outerHTML.slice(0, 120)}`;
}

class Keys {
  constructor(studio) {
    this.studio = studio;
    this.page = studio.page;
    this.editor = this.page.locator('#editor');
    this.announced = this.page.locator('.announcer');
    this.chat = this.page.getByRole('list', { name: 'Chat' });
  }

  field = (name) => this.editor.getByLabel(name, { exact: true });
  type = (text) => this.studio.type(text);

  async press(...combinations) {
    for (const combination of combinations) await this.studio.press(combination);
  }

  /** Waits until the focus is on an element or inside it, and can be seen. */
  async areIn(element) {
    await expect(element.and(this.page.locator(':focus-within'))).toHaveCount(1);
    expect(await this.page.evaluate(focusFault)).toBe('');
  }

  async pressUntilIn(element, key) {
    await expect(element).toBeVisible();
    for (let presses = 0; presses < MOST_TABS; presses++) {
      if (await element.evaluate((wanted) => wanted.contains(document.activeElement))) return;
      await this.press(key);
      await expect.poll(() => this.page.evaluate(focusFault)).toBe('');
    }
    throw new Error(`${key} does not reach ${element}`);
  }

  tabTo = (element) => this.pressUntilIn(element, 'Tab');
  tabBackTo = (element) => this.pressUntilIn(element, 'Shift+Tab');
  jumpTo = (pane) => this.pressUntilIn(pane, 'F6');

  /** Searches the list that is open, and takes its first choice. */
  async pick(query) {
    await expect(this.page.locator('[cmdk-input]')).toBeFocused();
    await this.type(query);
    await expect(this.page.locator('[cmdk-item][aria-selected=true]')).toContainText(query);
    await this.press('Enter');
  }

  async command(name) {
    await this.press('Control+k');
    await this.pick(name);
  }

  async create(noun, name) {
    await this.command(`New ${noun}`);
    await this.areIn(this.studio.dialog.getByRole('textbox'));
    await this.type(`${name}\n`);
  }

  async open(name) {
    await this.command(name);
    await expect(this.editor.getByRole('heading', { name, level: 2 })).toBeVisible();
  }

  /** Returns the texts of all exported files, joined. */
  async export() {
    await this.press('Control+e');
    const button = this.studio.dialog.getByRole('button', { name: /^Download (all|anyway)/ });
    await expect(button).toBeEnabled();
    await expect(this.studio.dialog.locator('.monaco-editor')).toBeVisible();
    await this.tabTo(button);
    const started = this.page.waitForEvent('download');
    await this.press('Enter');
    const files = unzipSync(readFileSync(await (await started).path()));
    await this.press('Escape');
    await this.areIn(this.page.locator('.workspace'));
    return Object.values(files)
      .map((bytes) => strFromU8(bytes))
      .join('\n');
  }
}

export const test = base.extend({
  async keys({ studio, page }, use) {
    await page.evaluate(() => addEventListener('pointerdown', () => console.error('A pointer was used'), true));
    await use(new Keys(studio));
  },
});

export { expect };
