import type { Fix, Place } from '../../../core/diagnostics.ts';
import { parseAction } from '../../../world/expression/parse.ts';
import { rewriteNodes } from '../../../world/expression/source.ts';
import { type Action, type Expression, nodesOf } from '../../../world/expression/tree.ts';
import type { World } from '../../../world/world.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { breakToFit, type Fit, fitOf, isLineSlot, rewrap } from '../client/fit.ts';
import { CLIENT_BREAK, ICON, isKnownTag, TAG } from '../client/markup.ts';
import { isDrawable, standInFor, withColourTags } from '../client/plain-text.ts';
import type { Card, Dialogue } from '../model.ts';
import { actionFieldsOf, type Field, type TextField, textFieldsOf } from '../fields.ts';
import { rowsOnScreen } from '../play/screens.ts';
import { cardFix, report } from './report.ts';

/** Makes the fix that rewrites the text at hand, or none when the rewrite would change nothing. */
type Rewrite = (label: string, change: (text: string) => string) => Fix<Library> | undefined;

/** What the Ruse client would make of a card's texts. */
export function checkTexts(card: Card, { id, system }: Dialogue, world: World): Problem[] {
  const placeOf = ({ row }: Field): Place => ({ document: id, card: card.id, row });
  const inTexts = textFieldsOf(card).flatMap((field, index) => {
    const fit = fitOf(field.source, field.slot, system, world);
    if (system === 'runtime' && fit.widest <= fit.box) return [];
    const place = placeOf(field);
    const fix = (label: string, change: (text: string) => string): Fix<Library> =>
      cardFix(label, place, (draft) => rewriteField(textFieldsOf(draft)[index], field, change));
    const rewrite: Rewrite = (label, change) =>
      change(field.source) === field.source ? undefined : fix(label, change);
    const measure = (text: string): Fit => fitOf(text, field.slot, system, world);
    const narrowing = (): Fix<Library> | undefined => {
      if (!isLineSlot(field.slot) || !field.source.includes(' ')) return undefined;
      if (system !== 'ruse-json') return fix('Break the line earlier', (text) => breakToFit(text, measure));
      // A colour lasts to the end of its row, so moving words between rows would change their colours.
      const isSafe =
        field.source.search(TAG) < 0 &&
        measure(rewrap(field.source, fit.box)).rowCount <= rowsOnScreen(field.slot, system);
      return isSafe ? rewrite('Break the rows anew', (text) => rewrap(text, fit.box)) : undefined;
    };
    const tooWide = fit.widest > fit.box ? [tooWideProblem(field, fit, place, narrowing())] : [];
    if (system === 'runtime') return tooWide;
    const sent = fit.rows.join(' ');
    const breaksWithSpace = isLineSlot(field.slot) && system === 'ruse-kotlin';
    return [
      ...checkCharacters(sent, place, rewrite),
      ...checkClientCommand(fit.rows, breaksWithSpace, place, rewrite),
      ...checkMarkup(fit.rows, field, place, rewrite),
      ...tooWide,
    ];
  });
  if (system === 'runtime') return inTexts;

  const inActions = actionFieldsOf(card).flatMap((field, index) => {
    const rewrite: Rewrite = (label, change) =>
      cardFix(label, placeOf(field), (draft) =>
        rewriteField(actionFieldsOf(draft)[index], field, (source) => withTexts(source, change)),
      );
    return checkActionTexts(field.source, placeOf(field), rewrite);
  });
  return [...inTexts, ...inActions];
}

/** A fix may be applied after further edits, when its field has moved or gone. */
function rewriteField(current: Field | undefined, checked: Field, change: (text: string) => string): void {
  if (current?.row === checked.row) current.set(change(current.source));
}

function tooWideProblem({ source, slot }: TextField, { widest, box }: Fit, place: Place, fix?: Fix<Library>): Problem {
  const when = source.includes('player_name') ? ' for some names of up to 12 letters' : '';
  const message = `${isLineSlot(slot) ? 'A row of this line' : 'This text'} is ${widest - box} px wider than its box${when}.`;
  return report('too-wide', message, place, fix);
}

function checkCharacters(text: string, place: Place, rewrite: Rewrite): Problem[] {
  const problems: Problem[] = [];
  if (text.includes('\n')) {
    const message = 'A line break here cuts the text short and corrupts what the client reads next.';
    problems.push(
      report(
        'line-feed',
        message,
        place,
        rewrite('Use a space', (source) => source.replace(/ ?\n ?/g, ' ')),
      ),
    );
  }
  const unusual = [...new Set(text.match(/[^\0-\x7f]/gu))];
  const crashing = unusual.filter((character) => !isDrawable(character));
  if (crashing.length > 0) {
    const label = crashing.every(standInFor) ? 'Use plain characters' : 'Replace or remove them';
    const fix = rewrite(label, (source) => source.replace(/[^\0-\xff]/gu, standInFor));
    problems.push(
      report(
        'crashing-character',
        `${listed(crashing)} would crash the client, whose font stops at U+00FF.`,
        place,
        fix,
      ),
    );
  } else if (unusual.length > 0) {
    const message = `${listed(unusual)} will show properly only if the server and the client use the same character set.`;
    problems.push(report('risky-character', message, place));
  }
  return problems;
}

function listed(characters: string[]): string {
  const code = (character: string): string =>
    (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const named = characters.slice(0, 3).map((character) => `${character} (U+${code(character)})`);
  return `The ${characters.length === 1 ? 'character' : 'characters'} ${named.join(', ')}${characters.length > 3 ? ' and more' : ''}`;
}

const CLIENT_COMMAND = /^(https?:\/\/|www\.|vngt:)/;

function checkClientCommand(rows: string[], breaksWithSpace: boolean, place: Place, rewrite: Rewrite): Problem[] {
  const start = rows.map((row) => CLIENT_COMMAND.exec(row)?.[0]).find(Boolean);
  if (!start) return [];
  const outcome = start === 'vngt:' ? 'reads it as a timer' : 'opens the player’s browser';
  const fix = breaksWithSpace
    ? rewrite('Break the line before it', (text) => text.replace(/(^| )(?=https?:\/\/|www\.|vngt:)/g, '\n'))
    : rewrite('Put a space before it', (text) => text.replace(/^(?=https?:\/\/|www\.|vngt:)/gm, ' '));
  return [
    report(
      'client-command',
      `A row starts with “${start}”, so the client does not show it and ${outcome}.`,
      place,
      fix,
    ),
  ];
}

function checkMarkup(rows: string[], { slot }: TextField, place: Place, rewrite: Rewrite): Problem[] {
  const problems: Problem[] = [];
  const add = (message: string, fix?: Fix<Library>): number =>
    problems.push(report('stray-markup', message, place, fix));
  const find = (pattern: RegExp): string | undefined => rows.map((row) => row.match(pattern)?.[0]).find(Boolean);

  const colour = find(/<\/?col\b[^<>]*>/i);
  if (colour)
    add(
      `Dialogues show ${colour} as it is written. They use tags such as @red@.`,
      rewrite('Use colour tags', withColourTags),
    );
  const hidden = rows.flatMap((row) => [...row.matchAll(TAG)]).find(({ 1: name = '' }) => !isKnownTag(name));
  if (hidden) add(`The client hides “${hidden[0]}”, because it looks like a colour tag.`);
  const placeholder = find(/%[1-5]/);
  if (placeholder) add(`The client replaces ${placeholder} with a value of the interface.`);
  const icon = find(ICON);
  if (icon) add(`The client draws an icon for ${icon}, which the preview leaves out.`);
  if (rows.some((row) => row.includes(CLIENT_BREAK))) {
    const fix = isLineSlot(slot)
      ? rewrite('Use a real break', (text) => text.replaceAll(CLIENT_BREAK, '\n'))
      : undefined;
    add('The client draws what follows \\n a little lower, where it can run into the next row.', fix);
  }
  return problems;
}

/** A game message goes to the client at once. Text stored in a variable may go later. */
function checkActionTexts(source: string, place: Place, rewrite: Rewrite): Problem[] {
  const { tree } = parseAction(source);
  if (!tree || (tree.type === 'call' && tree.name !== 'message')) return [];
  const text = nodesOf(tree)
    .filter(isText)
    .map((node) => node.value)
    .join(' ');
  if (tree.type === 'call') return checkCharacters(text, place, rewrite);
  return checkCharacters(text.replaceAll('\n', ' '), place, rewrite).map(({ message, fix }) =>
    report('risky-character', `If $${tree.name} is ever shown: ${message}`, place, fix),
  );
}

function isText(node: Expression | Action): node is { type: 'literal'; value: string } {
  return node.type === 'literal' && typeof node.value === 'string';
}

function withTexts(source: string, change: (text: string) => string): string {
  let rewritten = source;
  rewriteNodes(
    { role: 'action', source, set: (text) => (rewritten = text) },
    isText,
    (node) => (node.value = change(node.value)),
  );
  return rewritten;
}
