import {
  newAction,
  newArm,
  newCard,
  newDialogue,
  newLine,
  newMenu,
  newOption,
  toEnd,
} from '../../../content/dialogue/build.ts';
import { emptyProject, withDocument } from '../../../project/project.ts';
import { typeOfValue } from '../../../world/values.ts';
import { newGame, play } from '../../game.ts';
import { readInput } from '../../inputs.ts';
import { isSpeaker } from '../../speaker.ts';
import { linesOf } from '../../typed-route.ts';

/**
 * A dialogue from rows of text for each card: `Hello`, `!action`, `> card` for its exit, `* card` for an option and
 * `? card` for a branch's arm. Any row may end in ` if condition`, and the card `end` ends.
 */
export function sketch(name, rowsByCard, entries = []) {
  const cards = new Map(Object.keys(rowsByCard).map((title) => [title, newCard(title)]));
  const linkTo = (title) => (title === 'end' ? toEnd() : { type: 'card', card: cards.get(title).id });
  for (const [title, card] of cards) {
    const parts = { '*': [], '?': [], '>': [] };
    for (const row of rowsByCard[title]) {
      const [text, condition] = row.split(' if ');
      const guard = condition && { condition };
      if (text[0] === '*') parts['*'].push({ ...newOption(text, linkTo(text.slice(2))), ...guard });
      else if (text[0] === '?') parts['?'].push(newArm(condition, linkTo(text.slice(2))));
      else if (text[0] === '>') parts['>'].push(linkTo(text.slice(2)));
      else
        card.statements.push({
          ...(text[0] === '!' ? newAction(text.slice(1)) : newLine({ kind: 'plain' }, text)),
          ...guard,
        });
    }
    const [link] = parts['>'];
    if (parts['*'].length > 0) card.exit = { ...newMenu(parts['*']), ...(link && { fallback: link }) };
    else if (parts['?'].length > 0) card.exit = { type: 'branch', arms: parts['?'], otherwise: link ?? toEnd() };
    else if (link) card.exit = { type: 'go', link };
  }
  const dialogue = { ...newDialogue(name, [...cards.values()]), system: 'runtime' };
  dialogue.entries.push(...entries.map((title) => ({ id: `entry-${title}`, name: title, card: cards.get(title).id })));
  return dialogue;
}

export function projectOf(documents, initials = {}) {
  const variables = Object.entries(initials).map(([name, initial]) => ({ name, initial, type: typeOfValue(initial) }));
  return documents.reduce(withDocument, { ...emptyProject('Test'), variables });
}

/** The turns of a route, typed as `questwright play` takes it. */
export function replay(route, project) {
  const [only, other] = Object.values(project.documents).filter(isSpeaker);
  let game = only && !other ? play(project, newGame(), { type: 'talk', document: only.id }).game : newGame();
  return linesOf(route, project).flatMap((line) => {
    if (line === '/restart') return ((game = newGame()), []);
    const { input, refusal } = readInput(line, project, game);
    const turn = input && play(project, game, input);
    if (refusal ?? turn.refusal) throw new Error(`“${line}” is refused: ${refusal ?? turn.refusal}`);
    game = turn.game;
    return [turn];
  });
}
