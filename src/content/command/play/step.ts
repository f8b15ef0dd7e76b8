// The pure step of a typed command, with the messages of the Matrix CommandManager.
import type { Id } from '../../../core/ids.ts';
import type { Effect } from '../../../world/effects.ts';
import { holds, perform } from '../../../world/expression/evaluate.ts';
import { RIGHTS } from '../../../world/player.ts';
import { type Circumstances, PlayFault, Situation } from '../../../world/situation.ts';
import { splitAsJava, wholeIn } from '../../../world/stendhal/text.ts';
import type { Value } from '../../../world/values.ts';
import type { Library } from '../../library.ts';
import { type Command, type CommandArgument, isCommand, usageOf } from '../model.ts';

export const USUAL_REFUSAL = 'You cannot use that command just now.';
export const NO_RIGHTS_MESSAGE = '<col=ff0000>You do not have permission to use that command.';

export function usageMessage(command: Command): string {
  return `<col=ff3636>Invalid command usage, try "${usageOf(command)}"`;
}

export interface CommandTurn {
  circumstances: Circumstances;
  /** Absent when no command has that word. */
  command?: Id;
  /** The engine's own messages are among these. */
  effects: Effect[];
  fault?: string;
}

export function isCommandLine(line: string): boolean {
  return /^(::|;;)/.test(line);
}

/** A game message without the tags that the client hides. */
export function withoutColours(message: string): string {
  return message.replace(/<\/?col(=[\da-f]+)?>/gi, '');
}

export function runCommand(library: Library, circumstances: Circumstances, line: string): CommandTurn {
  const [word = '', ...words] = splitAsJava(line.replace(/::|;;/g, '').toLowerCase(), ' ');
  const commands = Object.values(library.documents).filter(isCommand);
  const command = commands.find((each) => each.word === word) ?? commands.find(({ aliases }) => aliases.includes(word));
  const effects: Effect[] = [];
  const situation = new Situation(library, circumstances, (effect) => effects.push(effect));
  let fault: string | undefined;
  try {
    if (command) execute(command, words, situation);
    else tell(situation, '<col=ff0000>Sorry, that command does not exist.');
  } catch (error) {
    if (!(error instanceof PlayFault)) throw error;
    fault = error.message;
    tell(situation, '<col=ff3636>An unknown exception occurred whilst executing the command.');
    if (situation.player.rights === 'DEVELOPER') tell(situation, '<col=ff0000>See the console for more details.');
  }
  return { circumstances: situation.circumstances, command: command?.id, effects, fault };
}

function tell(situation: Situation, text: string): void {
  situation.emit({ type: 'message', text });
}

function execute(command: Command, words: string[], situation: Situation): void {
  if (RIGHTS.indexOf(situation.player.rights) < RIGHTS.indexOf(command.rights))
    return tell(situation, NO_RIGHTS_MESSAGE);
  situation.world.probe?.reach?.(command.id);
  if (command.java) return situation.emit({ type: 'server', code: `${command.name}.run` });

  const locals = new Map<string, Value>();
  for (const [index, argument] of command.arguments.entries()) {
    const value = index < words.length ? valueOf(argument, words.slice(index)) : argument.fallback;
    if (value === undefined) return tell(situation, usageMessage(command));
    locals.set(argument.name, value);
  }
  situation.locals = locals;
  if (!holds(command.condition, situation)) return tell(situation, command.refusal ?? USUAL_REFUSAL);
  for (const action of command.actions) perform(action, situation);
}

/** Undefined for a word that the argument does not take. */
function valueOf(argument: CommandArgument, words: string[]): Value | undefined {
  if (argument.type !== 'whole') return argument.type === 'rest' ? words.join(' ') : words[0];
  const { least = -Infinity, most = Infinity } = argument;
  const number = wholeIn(words[0]?.replace(/[\u0080-\uffff]/g, asPlainDigit));
  return number !== undefined && number >= least && number <= most ? number | 0 : undefined;
}

/** `Integer.parseInt` takes the digits of every script. Unicode keeps each set of ten together, from its zero. */
function asPlainDigit(character: string): string {
  let count = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(character.charCodeAt(0) - count))) count++;
  return count === 0 ? character : String((count - 1) % 10);
}
