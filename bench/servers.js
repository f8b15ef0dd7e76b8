import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, preview } from 'vite';
import { QUESTWRIGHT, runProcess } from './measure.js';

/** @typedef {{ address: string, stop(): unknown }} Server */

/** @returns {Promise<Server>} */
export function serveStudio() {
  const server = spawn(process.execPath, [QUESTWRIGHT, '--port', '0', '--no-open']);
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error('The studio could not be served.')));
    server.stdout.on('data', (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(text))?.[0];
      if (address) resolve({ address, stop: () => server.kill() });
    });
  });
}

/**
 * Serves a page of plain React Flow, with the cards, positions and links that the studio makes of a story.
 * @param {string} story the path of a Yarn file
 * @param {string} folder for scratch files
 * @returns {Promise<Server>}
 */
export async function serveReactFlow(story, folder) {
  const [project, outDir] = [path.join(folder, 'project'), path.join(folder, 'react-flow')];
  /** @type {import('vite').InlineConfig} */
  const config = { root: path.join(import.meta.dirname, 'react-flow'), logLevel: 'error', build: { outDir } };
  await build(config);
  runProcess([QUESTWRIGHT, 'import', story, '--into', project]);
  const [file = ''] = readdirSync(path.join(project, 'dialogues'));
  /** @type {{ cards: import('../src/content/dialogue/model.ts').Card[], positions: Record<string, object> }} */
  const { cards, positions } = JSON.parse(readFileSync(path.join(project, 'dialogues', file), 'utf8'));
  const nodes = cards.map(({ id, name }) => ({ id, position: positions[id], data: { label: name } }));
  const edges = cards.flatMap(({ id: source, exit }) =>
    (exit.type === 'menu' ? exit.options : []).flatMap(({ id, link }) =>
      link.type === 'card' ? [{ id: `${source} ${id}`, source, target: link.card }] : [],
    ),
  );
  writeFileSync(path.join(outDir, 'graph.json'), JSON.stringify({ nodes, edges }));
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  return { address: server.resolvedUrls?.local[0] ?? '', stop: () => server.close() };
}
