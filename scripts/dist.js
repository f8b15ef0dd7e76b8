// Makes dist/: the studio, the command line, and the runtime with its types.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, runTool, stop } from './programs.js';

const SOURCES = /^(src|public|index\.html|package(-lock)?\.json|tsconfig.*\.json|vite\..*ts)$/;
const OUTPUTS = ['dist/studio/index.html', 'dist/node/cli.js', 'dist/node/runtime.js', 'dist/types'];
const FINGERPRINT_FILE = path.join(ROOT, 'dist', 'fingerprint');

/** @returns {void} */
export function build() {
  const fingerprint = sourceFingerprint();
  for (const stale of [FINGERPRINT_FILE, path.join(ROOT, 'dist', 'types')]) {
    rmSync(stale, { force: true, recursive: true });
  }
  console.error('Building…');
  // npm may build on the way to another command, whose output must stay its own.
  /** @type {import('./programs.js').Options} */
  const toStderr = { stdio: ['ignore', 2, 2] };
  const built =
    runTool('vite', ['vite', 'build', '--logLevel', 'warn', '--config', 'vite.node.config.ts'], toStderr) &&
    runTool('vite', ['vite', 'build', '--logLevel', 'warn', '--config', 'vite.runtime.config.ts'], toStderr) &&
    runTool('typescript', ['tsc', '--project', 'tsconfig.runtime.json'], toStderr) &&
    runTool('vite', ['vite', 'build', '--logLevel', 'warn'], toStderr);
  if (!built) stop('The build failed.');
  writeFileSync(FINGERPRINT_FILE, fingerprint);
}

/** @returns {void} */
export function buildIfStale() {
  const isWhole = [FINGERPRINT_FILE, ...OUTPUTS].every((file) => existsSync(path.resolve(ROOT, file)));
  if (!isWhole || readFileSync(FINGERPRINT_FILE, 'utf8') !== sourceFingerprint()) build();
}

/** @returns {string} made from content, as times miss a deleted file and change with every checkout */
function sourceFingerprint() {
  const hash = createHash('sha256');
  const sources = readdirSync(ROOT).filter((name) => SOURCES.test(name));
  for (const file of sources.flatMap(filesAt).sort()) {
    if (!file.endsWith('.test.ts')) hash.update(file).update(readFileSync(path.join(ROOT, file)));
  }
  return hash.digest('hex');
}

/**
 * @param {string} name relative to the root
 * @returns {string[]}
 */
function filesAt(name) {
  const stats = statSync(path.join(ROOT, name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [name] : [];
  return readdirSync(path.join(ROOT, name)).flatMap((child) => filesAt(path.join(name, child)));
}
