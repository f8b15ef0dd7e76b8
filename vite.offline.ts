import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Plugin, transformWithOxc } from 'vite';

const WORKER = path.join(import.meta.dirname, 'src', 'studio', 'offline', 'worker.ts');

/** Writes `offline.js`, the service worker, with the list of all that the build holds. */
export function offline(): Plugin {
  return {
    name: 'questwright-offline',
    async writeBundle({ dir = '' }, bundle) {
      const entry = Object.values(bundle).find((output) => output.type === 'chunk' && output.isEntry)?.fileName;
      const files = ['icon.svg', ...readdirSync(path.join(dir, 'assets')).map((name) => `assets/${name}`)].sort();
      const page = readFileSync(path.join(dir, 'index.html'));
      const id = createHash('sha256').update(page).update(files.join()).digest('hex').slice(0, 16);
      const { code } = await transformWithOxc(readFileSync(WORKER, 'utf8'), WORKER);
      writeFileSync(path.join(dir, 'offline.js'), `const BUILD = ${JSON.stringify({ id, entry, files })};\n${code}`);
    },
  };
}
