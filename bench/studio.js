import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findChromium, installChromiumIfMissing } from '../scripts/chromium.js';
import { GESTURES } from './gestures.js';
import { inRounds, median } from './measure.js';
import { serveReactFlow, serveStudio } from './servers.js';
import { yarnStory } from './stories.js';

/** @typedef {import('@playwright/test').Browser} Browser */
/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.js').Measure} Measure */

/** Longer than the checks ever wait. */
const SETTLING_MS = 1200;

/**
 * @param {string} folder for scratch files
 * @returns {Promise<Measure[]>}
 */
export async function measureStudio(folder) {
  const [smallStory = '', largeStory = ''] = [50, 5000].map((size) => {
    const file = path.join(folder, `story-${size}.yarn`);
    writeFileSync(file, yarnStory(size));
    return file;
  });
  await installChromiumIfMissing();
  const browser = await chromium.launch({ executablePath: findChromium() });
  const servers = [];
  try {
    const [studio, reactFlow] = [await serveStudio(), await serveReactFlow(largeStory, folder)];
    servers.push(studio, reactFlow);
    const small = await openStory(browser, studio.address, smallStory);
    const large = await openStory(browser, studio.address, largeStory);
    const plain = await newPage(browser);
    const opening = { ours: await timeToOpen(large, large.url()), against: await timeToOpen(plain, reactFlow.address) };
    await plain.close();

    /** @type {Measure[]} */
    const measures = [];
    for (const gesture of GESTURES) {
      const [ours, against] = [await cpuPerStep(large, gesture), await cpuPerStep(small, gesture)];
      measures.push({ name: `${gesture.name}, 5,000 : 50 cards`, unit: 'ms', ours, against, atMost: gesture.atMost });
    }
    return [
      ...measures,
      { name: 'Opening 5,000 cards : React Flow', unit: 'ms', ...opening, atMost: 1 / 3 },
      {
        name: 'Script before the first graph, gzipped',
        unit: 'KB',
        ours: await firstScript(browser, studio.address),
        atMost: 350,
      },
    ];
  } finally {
    await browser.close();
    for (const server of servers) await server.stop();
  }
}

/** @type {(browser: Browser) => Promise<Page>} */
function newPage(browser) {
  return browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
}

/** @type {(browser: Browser, address: string, story: string) => Promise<Page>} */
async function openStory(browser, address, story) {
  const page = await newPage(browser);
  await page.goto(address);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await (await chooser).setFiles(story);
  await page.getByRole('group', { name: 'Card0', exact: true }).waitFor();
  await settled(page);
  await page.reload();
  return page;
}

/** @type {(page: Page) => Promise<void>} */
async function settled(page) {
  await page.waitForTimeout(SETTLING_MS);
  await page.locator('.save-state', { hasText: 'Saved' }).waitFor();
}

/**
 * From asking for the page until a frame with cards and lines has been drawn.
 * @type {(page: Page, address: string) => Promise<number>}
 */
async function timeToOpen(page, address) {
  const times = await inRounds(async () => {
    await page.goto('about:blank');
    await page.goto(address, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('.react-flow__edge'), undefined, { timeout: 300_000 });
    return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now()))));
  });
  return median(times);
}

/**
 * All that the main thread does, until the checks have run and the project is saved.
 * @type {(page: Page, gesture: import('./gestures.js').Gesture) => Promise<number>}
 */
async function cpuPerStep(page, { prepare, make }) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const used = async () =>
    1000 *
    ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
  const costs = await inRounds(async () => {
    await prepare(page);
    await settled(page);
    const before = await used();
    const steps = await make(page);
    await settled(page);
    return ((await used()) - before) / steps;
  });
  return median(costs);
}

/**
 * Every script that a first visit has asked for when its first card shows.
 * @type {(browser: Browser, address: string) => Promise<number>}
 */
async function firstScript(browser, address) {
  const page = await newPage(browser);
  /** @type {Promise<Buffer>[]} */
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(address, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.querySelector('.react-flow__node'));
  return (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length / 1000, 0);
}
