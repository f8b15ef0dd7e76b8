import { readFileSync } from 'node:fs';
import path from 'node:path';
import { npmCommand, ROOT, run, stop } from './programs.js';

// No package needs its install script, and ours would build before it is asked to.
const INSTALL = ['install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];

/** @returns {void} */
export function installIfMissing() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    stop(`Questwright needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
  if (isInstalled()) return;

  console.error('Installing packages…');
  if (!run(...npmCommand(INSTALL)))
    stop('The packages could not be installed. Mend what npm reports above, then try again.');
}

/** @returns {boolean} whether every package of the lock file is there, at its version */
function isInstalled() {
  /** @type {{ packages: Record<string, { version: string, optional?: boolean }> }} */
  const { packages } = JSON.parse(readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8'));
  return Object.entries(packages).every(
    ([folder, { version, optional }]) => folder === '' || optional || versionIn(folder) === version,
  );
}

/**
 * @param {string} folder
 * @returns {string | undefined}
 */
function versionIn(folder) {
  try {
    return JSON.parse(readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8')).version;
  } catch {
    return undefined;
  }
}
