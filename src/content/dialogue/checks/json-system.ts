import type { Id } from '../../../core/ids.ts';
import { counted } from '../../../core/names.ts';
import { parseTemplate } from '../../../world/expression/parse.ts';
import type { Problem } from '../../kind.ts';
import { type Card, type Dialogue, EXIT, type Line, MENU, portsOf } from '../model.ts';
import { MOST_OPTIONS, rowsOnScreen, USUAL_CONTINUE_TEXT, USUAL_MENU_TITLE } from '../play/screens.ts';
import { actionFieldsOf, conditionsOf, textFieldsOf } from '../fields.ts';
import { report } from './report.ts';

/** What a card uses that dialogues.json cannot express. */
export function checkForJson(card: Card, dialogue: Dialogue): Problem[] {
  const problems: Problem[] = [];
  const add = (row: Id, message: string): number =>
    problems.push(report('not-in-json', message, { document: dialogue.id, card: card.id, row }));
  const lacks = (row: Id, feature: string): number =>
    add(row, `dialogues.json cannot hold ${feature}. The Kotlin system can.`);

  for (const { row } of conditionsOf(card))
    if (card.exit.type !== 'branch' || card.statements.some(({ id }) => id === row)) lacks(row, 'a condition');
  for (const row of new Set(actionFieldsOf(card).map((field) => field.row))) lacks(row, 'an action');
  for (const { row, source } of textFieldsOf(card)) {
    if (parseTemplate(source).tree?.some((part) => typeof part !== 'string')) lacks(row, 'a value in text');
  }
  for (const { id, link } of portsOf(card)) if (link.type === 'computed') lacks(id, 'a computed jump');
  for (const line of card.statements) {
    if (line.type !== 'line') continue;
    const feature = missingFeature(line);
    if (feature) lacks(line.id, feature);
    const rows = line.text.split('\n').length;
    const most = rowsOnScreen(line.speaker.kind, 'ruse-json');
    if (rows > most)
      add(
        line.id,
        `This line has ${rows} rows, and dialogues.json shows ${counted(most, 'row')} here. Make it two lines.`,
      );
  }

  const { exit } = card;
  if (exit.type === 'branch') lacks(EXIT, 'a branch');
  if (exit.type === 'menu') {
    if ((exit.title ?? USUAL_MENU_TITLE) !== USUAL_MENU_TITLE) lacks(MENU, 'a menu’s own title');
    const { length } = exit.options;
    if (length < 2 || length > MOST_OPTIONS)
      add(MENU, `A menu of dialogues.json needs 2 to ${MOST_OPTIONS} options, and this has ${length}.`);
  }
  return problems;
}

function missingFeature({ speaker }: Line): string | undefined {
  if (speaker.kind === 'item') return 'an item line';
  if (speaker.kind !== 'plain' || speaker.continueText === undefined || speaker.continueText === USUAL_CONTINUE_TEXT)
    return undefined;
  return speaker.continueText === null ? 'a line with nothing to click' : 'its own continue text';
}
