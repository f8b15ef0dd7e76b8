export type WasmName = 'web-tree-sitter' | 'tree-sitter-kotlin' | 'tree-sitter-java' | 'tree-sitter-lua';

/** The host supplies this, because a browser fetches what Node reads from disk. */
export type LoadWasm = (name: WasmName) => Promise<Uint8Array>;
