import { buildIfStale } from './dist.js';
import { installIfMissing } from './install.js';

installIfMissing();
buildIfStale();
// npm moves to the package's root, but a folder after `npm start --` is meant from where it was typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../bin/questwright.js');
