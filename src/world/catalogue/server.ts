import { own } from '../../core/records.ts';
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
    engines: ['ruse'],
    wording: (code) => `server: ${code}`,
    run: ({ player }, code: string) => own(player.host, code) === true,
  },
  {
    name: 'server_text',
    label: 'Text from the server’s code',
    result: 'text',
    parameters: [CODE],
    engines: ['ruse'],
    wording: (code) => `server: ${code}`,
    run: ({ player }, code: string) => showValue(own(player.host, code) ?? ''),
  },
  {
    name: 'server_do',
    label: 'Run the server’s code',
    parameters: [CODE],
    engines: ['ruse'],
    wording: (code) => `server: ${code}`,
    run: (situation, code: string) => situation.emit({ type: 'server', code }),
  },
];
