import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { EMPTY_WORLD } from '../../../../../world/world.ts';
import { read } from '../import/read.ts';
import { libraryOf } from './dialogues.ts';

const PACKAGES = {
  'web-tree-sitter': 'web-tree-sitter',
  'tree-sitter-kotlin': '@tree-sitter-grammars/tree-sitter-kotlin',
};
export const loadWasm = (name) => readFile(createRequire(import.meta.url).resolve(`${PACKAGES[name]}/${name}.wasm`));

/** What was imported, and a library of it to play. */
export async function importKotlin(files, project = libraryOf([], EMPTY_WORLD)) {
  const imported = await read(files, { library: project, loadWasm });
  return { ...imported, library: libraryOf(imported.documents, { ...EMPTY_WORLD, variables: imported.variables }) };
}
