// What a person does on the canvas, at a person's pace. Each returns how many steps it made.

/** @typedef {import('@playwright/test').Page} Page */

const TYPED = ' And the gulls came back at noon.';
const KEY_PAUSE_MS = 120;
const UNDOS = 20;
const MOVES = 60;

/** @type {(page: Page) => import('@playwright/test').Locator} */
const firstCard = (page) => page.getByRole('group', { name: 'Card0', exact: true });
/** @type {(page: Page) => Promise<unknown>} */
const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

/**
 * @typedef {object} Gesture
 * @property {string} name
 * @property {number} atMost times the cost with 50 cards
 * @property {(page: Page) => Promise<unknown>} prepare
 * @property {(page: Page) => Promise<number>} make
 */

/** @type {Gesture[]} */
export const GESTURES = [
  {
    name: 'CPU per drag step',
    atMost: 2,
    prepare: (page) => firstCard(page).locator('.card-header').click(),
    async make(page) {
      const { x = 0, y = 0 } = (await firstCard(page).boundingBox()) ?? {};
      await page.mouse.move(x + 120, y + 14);
      await page.mouse.down();
      for (let step = 1; step <= MOVES; step++) {
        await page.mouse.move(x + 120, y + 14 + 3 * Math.min(step, MOVES + 4 - step));
        await nextFrame(page);
      }
      await page.mouse.up();
      return MOVES;
    },
  },
  {
    name: 'CPU per keystroke',
    atMost: 2,
    prepare: (page) => firstCard(page).getByRole('textbox').first().press('Control+End'),
    async make(page) {
      await page.keyboard.type(TYPED, { delay: KEY_PAUSE_MS });
      return TYPED.length;
    },
  },
  {
    name: 'CPU per undo',
    atMost: 2,
    /** Edits of text and of position, by turns. */
    async prepare(page) {
      for (let edit = 0; edit < UNDOS / 2; edit++) {
        await firstCard(page).getByRole('textbox').nth(1).press('o');
        await page.keyboard.press('Escape');
        await page.keyboard.press(edit % 2 === 0 ? 'Shift+ArrowDown' : 'Shift+ArrowUp');
      }
    },
    async make(page) {
      for (let undo = 0; undo < UNDOS; undo++) await page.keyboard.press('Control+z', { delay: KEY_PAUSE_MS });
      return UNDOS;
    },
  },
  {
    name: 'CPU per step of panning, all cards in view',
    atMost: 3,
    prepare: (page) => page.getByRole('button', { name: 'Show the whole graph' }).click(),
    async make(page) {
      await page.locator('.canvas').hover({ position: { x: 8, y: 8 } });
      for (let step = 0; step < MOVES; step++) {
        await page.mouse.wheel(step % 20 < 10 ? 3 : -3, step % 10 < 5 ? 3 : -3);
        await nextFrame(page);
      }
      return MOVES;
    },
  },
];
