import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { decodeLines } from '../core/decode-lines.ts';
import { runProgram } from './program.ts';
import { tuneNodeFor } from './tuning.ts';

tuneNodeFor(process.argv[2]);

// A reader such as `head` may stop early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const running = runProgram(process.argv.slice(2), {
  print: (line) => process.stdout.write(`${line}\n`),
  tell: (line) => process.stderr.write(`${line}\n`),
  readLines: () => decodeLines(process.stdin),
  openBrowser: async (address) => {
    const { default: open } = await import('open');
    // With no browser to start, the printed address is enough.
    (await open(address)).on('error', () => {});
  },
  // Both are found from dist/node, where this file is built to.
  loadWasm: (name) => readFile(path.join(import.meta.dirname, `${name}.wasm`)),
  studioFolder: path.join(import.meta.dirname, '..', 'studio'),
});
// Awaiting here would never end, as the commands that load later import from this file's chunk.
void running.then((status) => (process.exitCode = status));
