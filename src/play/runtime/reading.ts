// From a public input, which may have come off a socket, to one of the game's.
import { isCommandLine } from '../../content/command/play/step.ts';
import type { Library } from '../../content/library.ts';
import { isRecord } from '../../core/records.ts';
import { readInput, type Reading, readTalk } from '../inputs.ts';
import type { Game } from '../turn.ts';

export function readingOf(input: unknown, library: Library, game: Game): Reading {
  if (typeof input === 'string') return readInput(input, library, game);
  if (!isRecord(input)) return { refusal: 'An input is a line of text, or an object with a type.' };
  const { type, name, number, line, milliseconds } = input;
  switch (type) {
    case 'continue':
    case 'walk':
      return { input: { type } };
    case 'option':
      return typeof number === 'number' ? { input: { type, number } } : needs(type, 'a number');
    case 'talk':
      return typeof name === 'string' ? readTalk(name, library) : needs(type, 'a name');
    case 'say':
      return typeof line === 'string' ? { input: { type, line } } : needs(type, 'a line');
    case 'command':
      return typeof line === 'string' && isCommandLine(line)
        ? { input: { type, line } }
        : needs(type, 'a line with its ::');
    case 'wait':
      return typeof milliseconds === 'number' && milliseconds >= 0 && milliseconds <= Number.MAX_SAFE_INTEGER
        ? { input: { type, milliseconds } }
        : needs(type, 'milliseconds, from 0');
    case 'event':
      if (typeof name !== 'string') return needs(type, 'a name');
      return readInput(`/event ${name} ${JSON.stringify(input.fields ?? {})}`, library, game);
    case 'set':
      return isRecord(input.player)
        ? readInput(`/set ${JSON.stringify(input.player)}`, library, game)
        : needs(type, 'a player');
    default:
      return { refusal: `No input has the type “${String(type)}”.` };
  }
}

function needs(type: string, what: string): Reading {
  return { refusal: `An input of type ${type} needs ${what}.` };
}
