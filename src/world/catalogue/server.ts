import { showValue } from '../values.ts';
import type { CatalogueEntry, Parameter } from './entry.ts';

const CODE: Parameter = { name: 'code', type: 'code' };

/** Calls into the server's own code. Exports hold the code as written; in play, the player supplies the answers. */
export const SERVER_CALLS: CatalogueEntry[] = [
  {
    name: 'server_test',
    label: 'Ask the server’s code',
    result: 'boolean',
    parameters: [CODE],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (code) => `server: ${code}`,
    run: (situation, code: string) => situation.answerTo(code) === true,
  },
  {
    name: 'server_text',
    label: 'Text from the server’s code',
    result: 'text',
    parameters: [CODE],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (code) => `server: ${code}`,
    run: (situation, code: string) => showValue(situation.answerTo(code) ?? ''),
  },
  {
    name: 'server_do',
    label: 'Run the server’s code',
    parameters: [CODE],
    engines: ['ruse', 'matrix', 'aristotle'],
    wording: (code) => `server: ${code}`,
    run: (situation, code: string) => situation.emit({ type: 'server', code }),
  },
];
