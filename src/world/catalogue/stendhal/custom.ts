// Conditions and actions that play cannot run. A condition is false until `player.host` answers it.
import { shortened } from '../../../core/names.ts';
import type { CatalogueEntry, Parameter } from '../entry.ts';
import { stendhalCalls } from './shared.ts';

interface Unplayable {
  /** Begins the names of its condition and its action. */
  stem: string;
  noun: string;
  parameters: Parameter[];
  /** What `player.host` knows it by. */
  key: (...args: string[]) => string;
  wording: (...args: string[]) => string;
}

const CODE: Parameter = { name: 'code', type: 'code' };
const CLASS: Parameter = { name: 'class', type: 'code' };
const CLASS_IF_KNOWN: Parameter = { name: 'class', type: 'text', fallback: '' };
const WORDING_LENGTH = 48;

export function constructorText(className: string, printedArgs: string[]): string {
  return `${className}(${printedArgs.join(', ')})`;
}

const writtenIn = (language: string): Unplayable => ({
  stem: language.toLowerCase(),
  noun: `${language} code`,
  parameters: [CODE, CLASS_IF_KNOWN],
  key: (code) => code,
  wording: (code) => `${language}: ${shortened(code, WORDING_LENGTH)}`,
});

const UNPLAYABLE: Unplayable[] = [
  {
    stem: 'engine',
    noun: 'another class of the engine',
    parameters: [CLASS, { name: 'argument', type: 'any', repeats: true }],
    key: (className, ...args) => constructorText(className, args),
    wording: (className, ...args) => shortened(constructorText(className, args), 2 * WORDING_LENGTH),
  },
  writtenIn('Java'),
  writtenIn('Lua'),
  {
    stem: 'custom',
    noun: 'code that cannot be exported',
    parameters: [
      CLASS,
      { name: 'source', type: 'text', fallback: '' },
      { name: 'language', type: 'choice', choices: ['java', 'lua'], fallback: 'java' },
    ],
    key: (className) => className,
    wording: (className) => `custom: ${shortened(className, WORDING_LENGTH)}`,
  },
];

export const CUSTOM_CALLS = stendhalCalls(
  UNPLAYABLE.flatMap(({ stem, noun, parameters, key, wording }): Omit<CatalogueEntry, 'engines'>[] => [
    {
      name: `${stem}_test`,
      label: `Ask ${noun}`,
      result: 'boolean',
      parameters,
      wording,
      run: (situation, ...args: string[]) => situation.answerTo(key(...args)) === true,
    },
    {
      name: `${stem}_do`,
      label: `Run ${noun}`,
      parameters,
      wording,
      run: (situation, ...args: string[]) => situation.emit({ type: 'server', code: key(...args) }),
    },
  ]),
);
