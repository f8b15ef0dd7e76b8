import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach } from 'vitest';
import { runProgram } from '../program.ts';

/** Runs each test of the file in an empty folder of its own. */
export function inTemporaryFolders() {
  const home = process.cwd();
  let folder;
  beforeEach(() => process.chdir((folder = mkdtempSync(path.join(tmpdir(), 'questwright é ')))));
  afterEach(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}

/** Runs a command line in this process. Paths in its output have forward slashes on every system. */
export async function questwright(commandLine, { input = [], ...host } = {}) {
  const out = [];
  const err = [];
  const portable = (line) => (line.startsWith('{') ? line : line.replaceAll(path.sep, '/'));
  const status = await runProgram(Array.isArray(commandLine) ? commandLine : commandLine.split(' '), {
    print: (line) => out.push(portable(line)),
    tell: (line) => err.push(portable(line)),
    readLines: () => input,
    openBrowser: () => Promise.reject(new Error('No browser here.')),
    loadWasm: () => Promise.reject(new Error('Only the built program has the .wasm files.')),
    studioFolder: 'studio',
    ...host,
  });
  return { status, out, err: err.join('\n') };
}

export const read = (file) => readFileSync(file, 'utf8');

export function write(file, content) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
}

/** Every file under a folder, with its text. */
export function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => statSync(path.join(folder, file)).isFile());
  return Object.fromEntries(
    files.sort().map((file) => [file.replaceAll(path.sep, '/'), read(path.join(folder, file))]),
  );
}
