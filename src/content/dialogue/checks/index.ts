import type { Id } from '../../../core/ids.ts';
import { memoOfRecent } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { cardGatherer, cardsOf } from '../card-list.ts';
import type { Card, Dialogue } from '../model.ts';
import { checkCard, checkNpc } from './card.ts';
import { checkForJson } from './json-system.ts';
import { checkEntries, checkLinks, checkReach } from './links.ts';
import { checkLoops } from './loops.ts';
import { dialogueFix, report } from './report.ts';
import { checkTexts } from './text.ts';
import { wiringOf } from './wiring.ts';

/** A keystroke changes one card, so the others keep their results. */
const gatherProblems = cardGatherer<Problem>();

const routeResults = memoOfRecent((_wiring: object) => new Map<Id, { links: Problem[]; reach: Problem[] }>());

export function checkDialogue(dialogue: Dialogue, library: Library): Problem[] {
  const inputs = [dialogue.id, dialogue.system, library.variables, library.npcs, library.items];
  const inCards = gatherProblems(dialogue, inputs, (card) => [
    ...checkCard(card, dialogue, library),
    ...checkTexts(card, dialogue, library),
    ...(dialogue.system === 'ruse-json' ? checkForJson(card, dialogue) : []),
  ]);
  const { links, reach } = checkRoutes(dialogue, library);
  return [
    ...checkUnfinished(dialogue),
    ...checkSettings(dialogue, library),
    ...checkEntries(dialogue),
    ...links,
    ...inCards,
    ...reach,
  ];
}

function checkRoutes(dialogue: Dialogue, library: Library): Record<'links' | 'reach', Problem[]> {
  // A dialogue may be checked before it joins the library, whose wiring then says nothing of it.
  const known = library.documents[dialogue.id] === dialogue ? routeResults(wiringOf(library.documents)) : undefined;
  const results = known?.get(dialogue.id) ?? {
    links: [...checkLinks(dialogue, library), ...checkLoops(dialogue, library)],
    reach: checkReach(dialogue),
  };
  known?.set(dialogue.id, results);
  return results;
}

function checkUnfinished({ id, unfinished }: Dialogue): Problem[] {
  if (unfinished === undefined) return [];
  const message = 'The script has unfinished text. The graph, the checks and exports keep the last that could be read.';
  const discard = dialogueFix('Discard the text', { document: id }, (draft) => delete draft.unfinished);
  return [report('unfinished-script', message, { document: id }, discard)];
}

function checkSettings(dialogue: Dialogue, library: Library): Problem[] {
  const { id, system, closeable, npc } = dialogue;
  const place = { document: id };
  const problems = system !== 'runtime' && cardsOf(dialogue).some(usesOwnNpc) ? checkNpc(npc, library, place) : [];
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
