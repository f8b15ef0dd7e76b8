import { capitalised } from '../../core/names.ts';
import type { Value } from '../values.ts';
import type { CatalogueEntry, Parameter, Referent } from './entry.ts';

const named = (to: Referent): Parameter => ({ name: to, type: 'reference', to });
const VALUES: Parameter = { name: 'value', type: 'value', repeats: true };
const withValues = (name: string, values: string[]): string =>
  values.length > 0 ? `${name} (${values.join(', ')})` : name;

/** Calls that reach into another document. Each only asks: the game, which has all documents, does it. */
export const LINK_CALLS: CatalogueEntry[] = [
  {
    name: 'start_dialogue',
    label: 'Start a dialogue',
    parameters: [named('dialogue')],
    engines: ['matrix', 'aristotle'],
    wording: (name) => `start dialogue ${name}`,
    run: (situation, name: string) => situation.emit({ type: 'dialogue', name }),
  },
  {
    name: 'post_event',
    label: 'Post an event',
    parameters: [named('event'), VALUES],
    engines: ['matrix', 'aristotle'],
    wording: (name, ...values) => `post ${withValues(name, values)}`,
    run: (situation, name: string, ...values: Value[]) => situation.emit({ type: 'event', name, values }),
  },
  ...(['start', 'stop', 'restart'] as const).map((does): CatalogueEntry => ({
    name: `${does}_timer`,
    label: `${capitalised(does)} a timer`,
    parameters: [named('timer')],
    engines: ['aristotle'],
    wording: (name) => `${does} timer ${name}`,
    run: (situation, name: string) => situation.emit({ type: 'timer', does, name }),
  })),
  {
    name: 'set_timer_delay',
    label: 'Change a running timer’s delay',
    parameters: [named('timer'), { name: 'milliseconds', type: 'whole', least: 1 }],
    engines: ['aristotle'],
    wording: (name, delay) => `timer ${name} every ${delay} ms`,
    run: (situation, name: string, delay: number) => situation.emit({ type: 'timer-delay', name, delay }),
  },
  {
    name: 'send_frame',
    label: 'Send a frame',
    parameters: [named('frame'), VALUES],
    engines: ['aristotle'],
    wording: (name, ...values) => `send ${withValues(name, values)}`,
    run: (situation, name: string, ...values: Value[]) => situation.emit({ type: 'frame', name, values }),
  },
  {
    name: 'load_resource',
    label: 'Load a resource',
    parameters: [named('resource')],
    engines: ['aristotle'],
    wording: (name) => `load ${name}`,
    run: (situation, name: string) => situation.emit({ type: 'resource', name }),
  },
];
