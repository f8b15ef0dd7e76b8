import { installChromiumIfMissing } from './chromium.js';
import { buildIfStale } from './dist.js';
import { installIfMissing } from './install.js';
import { runTool, stop } from './programs.js';

/**
 * @param {string} title
 * @param {string} packageName
 * @param {string[]} commandLine
 * @returns {void}
 */
function check(title, packageName, commandLine) {
  console.log(`\n== ${title}`);
  if (!runTool(packageName, commandLine)) stop(`\n${title} failed. To run it alone: npx ${commandLine.join(' ')}`);
}

installIfMissing();
check('Format', 'prettier', ['prettier', '--check', '.']);
check('Lint', 'eslint', ['eslint', '--max-warnings', '0', '.']);
check('Types', 'typescript', ['tsc']);
check('Unused code', 'knip', ['knip']);
buildIfStale();
check('Unit tests', 'vitest', ['vitest', 'run']);
await installChromiumIfMissing();
check('Browser tests', '@playwright/test', ['playwright', 'test']);
console.log('\nAll checks passed.');
