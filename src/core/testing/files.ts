import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..', '..', '..');

export const fixturePath = (name) => path.join(root, 'fixtures', name);
export const readFixture = (name) => readFileSync(fixturePath(name), 'utf8');
export const readJsonFixture = (name) => JSON.parse(readFixture(name));
export const inputFile = (name, text) => ({ path: name, bytes: new TextEncoder().encode(text) });

/** Other people's content may not be in this repository. A test that needs it skips, saying so, when it is absent. */
export function corpusPath(name, skip) {
  const file = path.join(root, '..', 'shared', 'corpus', name);
  if (!existsSync(file)) skip(`the corpus file ${name} is not beside this repository`);
  return file;
}
