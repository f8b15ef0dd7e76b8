#!/usr/bin/env node
import { existsSync } from 'node:fs';

const program = new URL('../dist/node/cli.js', import.meta.url);

if (existsSync(program)) await import(program.href);
else {
  console.error('Questwright is not built yet. Run `npm install` in its folder first.');
  process.exitCode = 1;
}
