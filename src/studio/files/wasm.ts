import kotlinUrl from '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm?url';
import luaUrl from '@tree-sitter-grammars/tree-sitter-lua/tree-sitter-lua.wasm?url';
import javaUrl from 'tree-sitter-java/tree-sitter-java.wasm?url';
import treeSitterUrl from 'web-tree-sitter/web-tree-sitter.wasm?url';
import type { LoadWasm, WasmName } from '../../source/wasm.ts';

const URLS: Record<WasmName, string> = {
  'web-tree-sitter': treeSitterUrl,
  'tree-sitter-kotlin': kotlinUrl,
  'tree-sitter-java': javaUrl,
  'tree-sitter-lua': luaUrl,
};

export const loadWasm: LoadWasm = async (name) => {
  const response = await fetch(URLS[name]);
  if (!response.ok) throw new Error(`${name}.wasm could not be loaded.`);
  return new Uint8Array(await response.arrayBuffer());
};
