// `npm run docs`: writes docs/diagnostics.md from the codes that the source declares.
import { writeFileSync } from 'node:fs';
import { declaredCodes } from './diagnostics-codes.js';
import { PAGE_FILE, pageOf } from './diagnostics-page.js';
import { stop } from './programs.js';

try {
  writeFileSync(PAGE_FILE, await pageOf(declaredCodes()));
} catch (error) {
  stop(error instanceof Error ? error.message : String(error));
}
