import { memoByIdentity } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { type Command, isCommand, wordsOf } from '../model.ts';
import { fixOf, report } from './report.ts';

const claimsIn = memoByIdentity((documents: Library['documents']) => {
  const claims = new Map<string, Command[]>();
  for (const command of Object.values(documents).filter(isCommand)) {
    for (const word of new Set(wordsOf(command))) claims.set(word, [...(claims.get(word) ?? []), command]);
  }
  return claims;
});

/** The name and the aliases. */
export function checkWords(command: Command, { documents }: Library): Problem[] {
  const place = { document: command.id };
  const words = wordsOf(command);
  return words.flatMap((word, index) => {
    const what = `The ${index === 0 ? 'name' : 'alias'} “${word}”`;
    const change = (better: string): Problem['fix'] =>
      fixOf(command, `Change to ${better}`, (draft) => {
        if (draft.word === word) draft.word = better;
        draft.aliases = draft.aliases.map((alias) => (alias === word ? better : alias));
      });
    const remove =
      index === 0
        ? undefined
        : fixOf(command, 'Remove the alias', ({ aliases }) => {
            if (aliases.includes(word)) aliases.splice(aliases.lastIndexOf(word), 1);
          });
    const typable = word.replace(/\s|::|;;/g, '').toLowerCase();

    if (word === '')
      return [
        report('untypable', index === 0 ? 'The command has no name to type.' : 'An alias is empty.', place, remove),
      ];
    if (/\s|::|;;/.test(word)) {
      const cause = /\s/.test(word) ? 'splits the line at spaces' : 'removes every :: and ;; from the line';
      return [
        report(
          'untypable',
          `${what} can never be typed: the server ${cause}.`,
          place,
          typable ? change(typable) : remove,
        ),
      ];
    }
    if (word !== typable) {
      const message = `${what} is never found: the server turns the typed line into lower case.`;
      return [report('upper-case', message, place, change(typable))];
    }
    if (words.indexOf(word) < index)
      return [report('repeated-alias', `${what} is already a word of this command.`, place, remove)];
    const rival = claimsIn(documents)
      .get(word)
      ?.find(({ id }) => id !== command.id);
    if (!rival) return [];
    const claim = `${rival.word === word ? 'the name' : 'an alias'} of ${rival.name}`;
    return [
      report(
        'collision',
        `${what} is also ${claim}. The server keeps only one, and which cannot be foreseen.`,
        place,
        remove,
      ),
    ];
  });
}
