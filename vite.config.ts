import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offline } from './vite.offline.ts';
import { sample } from './vite.sample.ts';

export default defineConfig({
  // Relative, so that the built studio works from any path of a static host.
  base: './',
  plugins: [react(), sample(), offline()],
  // Monaco is one large chunk, which loads only when code is first shown.
  build: {
    outDir: 'dist/studio',
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { checks: { eval: false, moduleLevelDirective: false } },
  },
  // As modules, workers leave out the formats that they never load.
  worker: { format: 'es', rolldownOptions: { checks: { eval: false } } },
  server: { host: '127.0.0.1' },
});
