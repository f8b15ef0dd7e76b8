// Finds a Chromium for the browser tests, or installs one.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { run, runTool, stop } from './programs.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** @returns {string | undefined} the one that is set or on PATH; with none, Playwright takes its own */
export function findChromium() {
  const chosen = process.env.QUESTWRIGHT_CHROMIUM;
  if (!chosen) return NAMES.map(onPath).find(Boolean);
  if (existsSync(chosen)) return path.resolve(chosen);
  return onPath(chosen) ?? stop(`QUESTWRIGHT_CHROMIUM is set to ${chosen}, but there is no such program.`);
}

/** @returns {Promise<void>} */
export async function installChromiumIfMissing() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;

  console.error('Installing Chromium for the browser tests…');
  if (isRootOnDebian() ? installDebianPackage() : runTool('@playwright/test', ['playwright', 'install', 'chromium'])) {
    return;
  }
  stop(
    [
      'The browser tests need Chromium, which could not be installed. Do one of these, then run `npm test` again:',
      '  sudo apt-get install chromium                 (Debian)',
      '  npx playwright install --with-deps chromium   (other systems)',
      '  set QUESTWRIGHT_CHROMIUM to the path of a Chromium or Chrome that you have',
    ].join('\n'),
  );
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
function onPath(name) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.resolve(folder, name)).find((file) => existsSync(file));
}

/** @returns {boolean} false on Ubuntu, whose package only points to a snap */
function isRootOnDebian() {
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && existsSync(release) && /^ID=debian$/m.test(readFileSync(release, 'utf8'));
}

/** @returns {boolean} */
function installDebianPackage() {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  // One unreachable source fails the update, though the package may still be had from another.
  run('apt-get', ['update'], options);
  return run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium'], options);
}
