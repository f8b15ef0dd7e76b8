import type { Place } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import { nearestName } from '../../../core/names.ts';
import { checkItem, checkSource, type Scope } from '../../../world/expression/check.ts';
import { findListing, type World } from '../../../world/world.ts';
import type { Problem } from '../../kind.ts';
import { toEnd } from '../build.ts';
import { locateRow, removeRow, setLink } from '../edits.ts';
import { type Card, type Dialogue, type Line, MENU, type Npc, portsOf } from '../model.ts';
import { engineOf } from '../naming.ts';
import { FACES } from '../play/faces.ts';
import { computedSourcesIn } from '../fields.ts';
import { cardFix, report } from './report.ts';

/** What can be told from one card alone, whatever the dialogue is made for. */
export function checkCard(card: Card, dialogue: Dialogue, world: World): Problem[] {
  const scopeOf = (row: Id): Scope => ({
    world,
    engine: engineOf(dialogue),
    place: { document: dialogue.id, card: card.id, row },
  });
  const problems: Problem[] = [];
  for (const row of card.statements) if (row.type === 'line') problems.push(...checkLine(row, card, scopeOf(row.id)));
  const inSources = computedSourcesIn(card).flatMap((field) =>
    field.source === '' && card.statements.some(({ id, type }) => type === 'action' && id === field.row)
      ? [emptyAction(scopeOf(field.row).place)]
      : checkSource(field, scopeOf(field.row)),
  );
  return problems.concat(
    checkExit(card, dialogue, (row) => scopeOf(row).place),
    inSources,
  );
}

function emptyAction(place: Place): Problem {
  return report(
    'empty-action',
    'No action is chosen yet.',
    place,
    cardFix('Remove the row', place, (draft) => removeRow(draft, place.row ?? '')),
  );
}

export function checkNpc({ id, name }: Npc, world: World, place: Place): Problem[] {
  if (id === undefined) {
    const message = name
      ? `${name} has no NPC id, and the server needs one.`
      : 'No NPC is chosen, and the server needs one for the NPC’s lines.';
    return [report('no-npc', message, place)];
  }
  const exists =
    Number.isInteger(id) && id >= 0 && id < 2 ** 31 && (!world.npcs.complete || findListing(world.npcs, id));
  return exists ? [] : [report('unknown-npc', `The server has no NPC ${id}.`, place)];
}

function checkLine(line: Line, card: Card, scope: Scope): Problem[] {
  const { place, world, engine } = scope;
  const { speaker } = line;
  const problems: Problem[] = [];
  if (line.text.trim() === '') {
    const fix =
      line.actions.length === 0 ? cardFix('Remove the line', place, (draft) => removeRow(draft, line.id)) : undefined;
    problems.push(report('empty-line', 'This line is empty.', place, fix));
  }
  if (engine === 'runtime') return problems;

  if (speaker.kind === 'item') problems.push(...checkItem(speaker.item, scope));
  if (speaker.kind === 'npc' && speaker.npc) problems.push(...checkNpc(speaker.npc, world, place));
  if ('expression' in speaker && speaker.expression && !FACES.has(speaker.expression)) {
    problems.push(unknownExpression(speaker.expression, place));
  }
  if (speaker.kind === 'plain' && speaker.continueText === null && leavesPlayerWaiting(line, card)) {
    const message = 'The player has nothing to click here, so what follows plays only if the server’s code moves on.';
    problems.push(report('nothing-to-click', message, place));
  }
  return problems;
}

function unknownExpression(name: string, place: Place): Problem {
  const nearest = nearestName(name, FACES.keys());
  const useNearest = (card: Card): void => {
    const row = locateRow(card, place.row)?.row;
    if (row && 'speaker' in row && 'expression' in row.speaker) row.speaker.expression = nearest;
  };
  const message = `Ruse has no expression ${name}. It works only if your server has added it.`;
  return report(
    'unknown-expression',
    message,
    place,
    nearest ? cardFix(`Use ${nearest}`, place, useNearest) : undefined,
  );
}

function leavesPlayerWaiting(line: Line, { statements, exit }: Card): boolean {
  const isLast =
    statements.at(-1) === line && exit.type === 'go' && exit.link.type === 'end' && exit.link.actions.length === 0;
  return !isLast && !line.actions.some((action) => action.startsWith('server_do'));
}

function checkExit(card: Card, { system }: Dialogue, placeOf: (row: Id) => Place): Problem[] {
  const { exit } = card;
  const problems: Problem[] = [];
  if (exit.type === 'menu') {
    if (exit.options.length === 0)
      problems.push(report('empty-menu', 'This menu has no options, so it never shows.', placeOf(MENU)));
    for (const { id, text } of exit.options) {
      if (text.trim() === '') problems.push(report('empty-option', 'This option has no text.', placeOf(id)));
    }
  }
  for (const { id, condition } of exit.type === 'branch' ? exit.arms : []) {
    if (!condition)
      problems.push(report('empty-test', 'This test has no condition, so it is always taken.', placeOf(id)));
  }
  // Where the options of dialogues.json lead is usually decided in the server's Java.
  if (system === 'ruse-json' && exit.type === 'menu') return problems;
  for (const { id, link } of portsOf(card)) {
    if (link.type !== 'none') continue;
    const fix = cardFix('End the dialogue here', placeOf(id), (draft) => setLink(draft, id, toEnd()));
    problems.push(
      report('unlinked', `This ${exit.type === 'menu' ? 'option' : 'exit'} leads nowhere yet.`, placeOf(id), fix),
    );
  }
  return problems;
}
