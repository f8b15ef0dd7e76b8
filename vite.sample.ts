import type { Plugin } from 'vite';
import { sampleWithTests } from './src/play/recorded/sample.ts';

const NAME = 'virtual:sample';

/** Gullhaven as plain data, so that a first visit need not load the engines that build it and record its tests. */
export function sample(): Plugin {
  return {
    name: 'questwright-sample',
    resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
    load: (id) => (id === `\0${NAME}` ? `export default ${JSON.stringify(sampleWithTests())};` : undefined),
  };
}
