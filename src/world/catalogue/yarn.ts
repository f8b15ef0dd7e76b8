import { own } from '../../core/records.ts';
import { PlayFault, type Situation } from '../situation.ts';
import { showValue, type Value, type ValueType } from '../values.ts';
import type { CatalogueEntry, Parameter } from './entry.ts';

const NODE: Parameter = { name: 'node', type: 'text' };
/** How many different fractions a random one can be. */
const FRACTIONS = 1_000_000;

const visitsTo = ({ player }: Situation, node: string): number => own(player.visits ?? {}, node) ?? 0;
const fraction = (situation: Situation): number => situation.randomBelow(FRACTIONS) / FRACTIONS;

function sum(
  name: string,
  label: string,
  names: string[],
  work: (situation: Situation, ...values: number[]) => number,
): CatalogueEntry {
  return {
    name,
    label,
    result: 'number',
    parameters: names.map((each) => ({ name: each, type: 'decimal' })),
    engines: [],
    wording: (...values) => `${name}(${values.join(', ')})`,
    run(situation, ...values: number[]) {
      const result = work(situation, ...values);
      // A player's state has to stay plain JSON.
      return Number.isFinite(result) ? result + 0 : 0;
    },
  };
}

function conversion(
  name: string,
  label: string,
  result: ValueType,
  convert: (value: Value) => Value | undefined,
): CatalogueEntry {
  return {
    name,
    label,
    result,
    parameters: [{ name: 'value', type: 'value' }],
    engines: [],
    wording: (value) => `${name}(${value})`,
    run(_, value: Value) {
      const converted = convert(value);
      if (converted === undefined) throw new PlayFault(`${name} cannot convert “${showValue(value)}”.`);
      return converted;
    },
  };
}

/** Halves go to the even neighbour, as they do in Yarn Spinner. */
function rounded(value: number): number {
  const nearest = Math.round(value);
  return Math.abs(value % 1) === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

function toBoolean(value: Value): boolean | undefined {
  if (typeof value !== 'string') return Boolean(value);
  return /^\s*(?:true|false)\s*$/i.test(value) ? /true/i.test(value) : undefined;
}

/** Yarn Spinner's own functions and commands. Only our runtime has them. */
export const YARN_CALLS: CatalogueEntry[] = [
  {
    name: 'visited',
    label: 'A card has been played',
    result: 'boolean',
    parameters: [NODE],
    engines: [],
    wording: (node) => `visited ${node}`,
    run: (situation, node: string) => visitsTo(situation, node) > 0,
  },
  {
    name: 'visited_count',
    label: 'How often a card has been played',
    result: 'number',
    parameters: [NODE],
    engines: [],
    wording: (node) => `visits to ${node}`,
    run: visitsTo,
  },
  {
    name: 'host_command',
    label: 'Send a command to the game',
    parameters: [{ name: 'command', type: 'text' }],
    engines: [],
    wording: (command) => `command ${command}`,
    run: (situation, code: string) => situation.emit({ type: 'server', code }),
  },
  sum('random', 'A random number from 0 to 1', [], fraction),
  sum(
    'random_range',
    'A random whole number',
    ['least', 'most'],
    (situation, least, most) =>
      Math.trunc(least) + situation.randomBelow(Math.max(1, Math.trunc(most) - Math.trunc(least) + 1)),
  ),
  sum(
    'random_range_float',
    'A random number',
    ['least', 'most'],
    (situation, least, most) => least + fraction(situation) * (most - least),
  ),
  sum('round', 'Round', ['number'], (_, value) => rounded(value)),
  sum(
    'round_places',
    'Round to decimal places',
    ['number', 'places'],
    (_, value, places) => rounded(value * 10 ** places) / 10 ** places,
  ),
  sum('floor', 'Round down', ['number'], (_, value) => Math.floor(value)),
  sum('ceil', 'Round up', ['number'], (_, value) => Math.ceil(value)),
  sum('inc', 'The next whole number', ['number'], (_, value) => Math.floor(value) + 1),
  sum('dec', 'The whole number before', ['number'], (_, value) => Math.ceil(value) - 1),
  sum('int', 'The whole part', ['number'], (_, value) => Math.trunc(value)),
  sum('decimal', 'The fraction', ['number'], (_, value) => value % 1),
  sum('min', 'The lesser', ['first', 'second'], (_, first, second) => Math.min(first, second)),
  sum('max', 'The greater', ['first', 'second'], (_, first, second) => Math.max(first, second)),
  conversion('string', 'As text', 'text', showValue),
  conversion('format_invariant', 'A number as text', 'text', showValue),
  conversion('number', 'As a number', 'number', (value) =>
    value !== '' && Number.isFinite(Number(value)) ? Number(value) : undefined,
  ),
  conversion('bool', 'As true or false', 'boolean', toBoolean),
];
