import axe from 'axe-core';
import { expect } from './studio.ts';

/** Looks at what is on screen with every rule, and again at its colours in the other theme. */
export class Audit {
  findings = [];
  colorScheme = 'light';

  static async of(studio) {
    await studio.page.addScriptTag({ content: axe.source });
    return new Audit(studio);
  }

  constructor(studio) {
    this.studio = studio;
    this.page = studio.page;
  }

  async look(screen, within = 'main') {
    await this.run(screen, within, {});
    this.colorScheme = this.colorScheme === 'light' ? 'dark' : 'light';
    await this.page.emulateMedia({ colorScheme: this.colorScheme });
    await expect(this.page.locator('html')).toHaveAttribute('data-theme', this.colorScheme);
    await this.run(screen, within, { runOnly: ['color-contrast', 'link-in-text-block'] });
  }

  async run(screen, within, options) {
    const faults = await this.page.evaluate(
      async ([context, rules]) => {
        await new Promise(requestAnimationFrame);
        const { violations } = await window.axe.run(context, { ...rules, resultTypes: ['violations'] });
        return violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id} ${html} ${failureSummary}`));
      },
      [within, options],
    );
    this.findings.push(...faults.map((fault) => `${screen}, ${this.colorScheme}: ${fault}`));
  }

  async dialog(screen) {
    await expect(this.studio.dialog).toBeVisible();
    await this.look(screen, '[role=dialog]');
    await this.studio.press('Escape');
    await expect(this.studio.dialog).toBeHidden();
  }

  async tabs(label, within) {
    for (const tab of await this.page.getByRole('tablist', { name: label }).getByRole('tab').all()) {
      await tab.click();
      await this.look(await tab.textContent(), within);
    }
  }

  /** Each view but the first, so that a new view is looked at without being listed here. */
  async otherViews(editor) {
    const [first, ...others] = await this.page.getByRole('group', { name: 'View' }).getByRole('button').all();
    for (const view of others) {
      await view.click();
      await expect(this.page.getByText(/^Loading the/)).toHaveCount(0);
      await this.look(`${editor}, ${await view.textContent()}`, '#editor');
    }
    await first.click();
  }

  open = (name) => this.studio.documents.getByText(name, { exact: true }).click();
}
