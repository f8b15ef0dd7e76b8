import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

const SCOPED = ['tree-sitter-kotlin', 'tree-sitter-lua'];

export function loadWasm(name) {
  const packageName = SCOPED.includes(name) ? `@tree-sitter-grammars/${name}` : name;
  return readFile(createRequire(import.meta.url).resolve(`${packageName}/${name}.wasm`));
}
