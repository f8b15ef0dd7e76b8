// Builds the command line with its dependencies inside, so that users install nothing else.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';
import type { WasmName } from './src/source/wasm.ts';

const WASM_PACKAGES: Record<WasmName, string> = {
  'web-tree-sitter': 'web-tree-sitter',
  'tree-sitter-kotlin': '@tree-sitter-grammars/tree-sitter-kotlin',
  'tree-sitter-java': 'tree-sitter-java',
  'tree-sitter-lua': '@tree-sitter-grammars/tree-sitter-lua',
};

const copyWasm: Plugin = {
  name: 'copy-wasm',
  generateBundle() {
    const { resolve } = createRequire(import.meta.url);
    for (const [name, packageName] of Object.entries(WASM_PACKAGES)) {
      const fileName = `${name}.wasm`;
      this.emitFile({ type: 'asset', fileName, source: readFileSync(resolve(`${packageName}/${fileName}`)) });
    }
  },
};

export default defineConfig({
  plugins: [copyWasm],
  publicDir: false,
  ssr: { noExternal: true },
  // write-file-atomic is CommonJS, and names its temporary files with this.
  define: { __filename: 'import.meta.filename' },
  build: {
    ssr: true,
    target: 'node20.19',
    outDir: 'dist/node',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      // web-tree-sitter holds two calls of eval, for a kind of module that no grammar is.
      checks: { eval: false },
      input: { cli: 'src/cli/main.ts' },
      // Finding each of many small chunks would add a fifth to the time of starting.
      output: {
        chunkFileNames: 'chunks/[name]-[hash].js',
        codeSplitting: { groups: [{ name: 'common', tags: ['$initial'] }] },
      },
    },
  },
});
