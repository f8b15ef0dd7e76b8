import { expect, test } from 'vitest';
import { brokenRule } from './import-rules.js';

test.each([
  ['core/ids.ts', '../world/player.ts', 'core/ may not import world/'],
  ['content/npc/checks.ts', '../dialogue/model.ts', 'No kind imports another'],
  ['content/kind.ts', './dialogue/model.ts', 'No kind imports another'],
  ['project/files.ts', 'node:fs', 'Only cli/ knows Node'],
  ['studio/main.tsx', 'fs', 'Only cli/ knows Node'],
  ['project/files.ts', 'react', 'Only studio/ knows React'],
  ['cli/main.ts', '../studio/main.tsx', 'cli/ may not import studio/'],
  ['play/runtime.ts', '../project/files.ts', 'The runtime reaches only'],
  ['content/dialogue/play/step.ts', '../checks/index.ts', 'The runtime reaches only'],
  ['world/player.ts', 'zod', 'imports no package'],
  ['project/files.ts', '../core/testing/fixtures.ts', 'Only tests import test code'],
  ['core/ids.test.ts', '../project/files.ts', 'core/ may not import project/'],
])('%s may not import %s', (from, specifier, reason) => {
  expect(brokenRule(from, specifier)).toContain(reason);
});

test.each([
  ['content/dialogue/kind.ts', '../kind.ts'],
  ['play/runtime.ts', '../content/dialogue/play/split.ts'],
  ['cli/main.ts', 'node:fs'],
  ['core/ids.test.ts', 'node:fs'],
  ['studio/main.tsx', 'react'],
])('%s may import %s', (from, specifier) => {
  expect(brokenRule(from, specifier)).toBeUndefined();
});
