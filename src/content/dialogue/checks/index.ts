import { ResultCache } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import type { Card, Dialogue } from '../model.ts';
import { checkCard, checkNpc } from './card.ts';
import { checkForJson } from './json-system.ts';
import { checkEntries, checkLinks, checkReach } from './links.ts';
import { checkLoops } from './loops.ts';
import { dialogueFix, report } from './report.ts';
import { checkTexts } from './text.ts';

/** A keystroke changes one card, so the others keep their results. */
const cardResults = new ResultCache<Card, Problem[]>();

export function checkDialogue(dialogue: Dialogue, library: Library): Problem[] {
  const inputs = [dialogue.id, dialogue.system, library.variables, library.npcs, library.items];
  const inCards = Object.values(dialogue.cards).flatMap((card) =>
    cardResults.get(card, inputs, () => [
      ...checkCard(card, dialogue, library),
      ...checkTexts(card, dialogue, library),
      ...(dialogue.system === 'ruse-json' ? checkForJson(card, dialogue) : []),
    ]),
  );
  return [
    ...checkUnfinished(dialogue),
    ...checkSettings(dialogue, library),
    ...checkEntries(dialogue),
    ...checkLinks(dialogue, library),
    ...checkLoops(dialogue, library),
    ...inCards,
    ...checkReach(dialogue),
  ];
}

function checkUnfinished({ id, unfinished }: Dialogue): Problem[] {
  if (unfinished === undefined) return [];
  const message = 'The script has unfinished text. The graph, the checks and exports keep the last that could be read.';
  const discard = dialogueFix('Discard the text', { document: id }, (draft) => delete draft.unfinished);
  return [report('unfinished-script', message, { document: id }, discard)];
}

function checkSettings({ id, system, closeable, npc, cards }: Dialogue, library: Library): Problem[] {
  const place = { document: id };
  const problems = system !== 'runtime' && Object.values(cards).some(usesOwnNpc) ? checkNpc(npc, library, place) : [];
  if (system === 'ruse-json' && !closeable) {
    const fix = dialogueFix('Let them walk away', place, (draft) => (draft.closeable = true));
    problems.push(report('not-in-json', 'dialogues.json cannot keep the player from walking away.', place, fix));
  }
  return problems;
}

function usesOwnNpc({ statements }: Card): boolean {
  return statements.some(
    (statement) => statement.type === 'line' && statement.speaker.kind === 'npc' && !statement.speaker.npc,
  );
}
