// Builds `questwright/runtime` as one file that imports nothing, for Node and browsers alike.
import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    target: 'es2023',
    outDir: 'dist/node',
    emptyOutDir: false,
    minify: false,
    lib: { entry: 'src/play/runtime.ts', formats: ['es'], fileName: 'runtime' },
  },
});
