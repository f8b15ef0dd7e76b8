import type { Id } from '../../core/ids.ts';
import type { Local } from '../../world/locals.ts';
import type { Rights } from '../../world/player.ts';
import type { Document } from '../library.ts';

/** A Matrix command. The document's name is its title, and gives the name of its class. */
export interface Command extends Document {
  kind: 'command';
  /** What a player types after `::`. */
  word: string;
  aliases: string[];
  /** The least that a player needs. */
  rights: Rights;
  arguments: CommandArgument[];
  /** In place of the line that is made from the arguments. */
  usage?: string;
  condition?: string;
  /** The message when the condition does not hold. The engine sends none of its own. */
  refusal?: string;
  actions: string[];
  comment?: string;
  /** An imported class that was not understood, as it was written. It stands in for the arguments, condition and actions. */
  java?: KeptJava;
}

export interface KeptJava {
  /** Each as it stands between `import` and the semicolon. */
  imports: string[];
  members: string;
  body: string;
  /** What the code calls its own class. */
  className?: string;
  /** In place of `implements RSCommand`. */
  heritage?: string;
  /** In place of `(Player player, String[] args)`. */
  parameters?: string;
  /** The other classes of its file. */
  neighbours?: string;
}

/** Conditions and actions read it as `$name`. With a fallback it is optional. */
export type CommandArgument = { id: Id; name: string } & (
  | { type: 'whole'; least?: number; most?: number; fallback?: number }
  /** One word, or the rest of the line. */
  | { type: 'word' | 'rest'; fallback?: string }
);

export function isCommand(document: Document | undefined): document is Command {
  return document?.kind === 'command';
}

export function localsOf(command: Command): Local[] {
  return command.arguments.map(({ name, type }) => ({ name, type: type === 'whole' ? 'whole' : 'text' }));
}

/** Such as `give ITEM [AMOUNT]`. */
export function usageOf({ usage, word, arguments: all }: Command): string {
  const words = all.map(({ name, type, fallback }) => {
    const shown = name.toUpperCase() + (type === 'rest' ? '...' : '');
    return fallback === undefined ? shown : `[${shown}]`;
  });
  return usage ?? [word, ...words].join(' ');
}

/** Its name and its aliases, which the engine keeps in one table. */
export function wordsOf({ word, aliases }: Command): string[] {
  return [word, ...aliases];
}
