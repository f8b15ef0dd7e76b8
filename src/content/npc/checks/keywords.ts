// A blue word invites the player to say it.
import type { Id } from '../../../core/ids.ts';
import { memoByIdentity } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import { newTransition } from '../build.ts';
import { attendingState, insertRow, isFixed } from '../edits.ts';
import { ANY, IDLE, type Transition } from '../model.ts';
import { callsNamed, textsOf } from '../play/calls.ts';
import { tiersOf } from '../play/choose.ts';
import { stateName } from '../play/explain.ts';
import { hearingOf } from '../play/hearing.ts';
import { isBlank } from '../play/language/sentence.ts';
import type { Rule } from '../play/machine.ts';
import { keywordsOf } from '../play/markup.ts';
import { npcFix, placeOf, report, runsCustomCode, statesAfter, type Subject } from './report.ts';

/** Commands, addresses and numbers are made blue to stand out, and not to be said. */
const NOT_TO_BE_SAID = /^\/|:\/\/|^www\.|^\P{L}*$/u;

const spellingsOf = memoByIdentity((rules: Rule[]) => new Set(rules.flatMap(({ row }) => row.triggers)));

export function checkKeywords(subject: Subject): Problem[] {
  if (subject.npc.leftOut?.length) return [];
  return [...subject.machine.rules.values()].flat().flatMap(({ row }) => {
    const texts = [row.reply ?? '', ...textsOf(callsNamed(row, 'say'))];
    const keywords = [...new Set(texts.flatMap(keywordsOf))].filter((keyword) => !NOT_TO_BE_SAID.test(keyword));
    return keywords.flatMap((keyword) => checkKeyword(keyword, row, subject));
  });
}

function checkKeyword(keyword: string, row: Transition, subject: Subject): Problem[] {
  const { npc, machine } = subject;
  const after = statesAfter(row, npc);
  if (after.some((state) => spellingsOf(machine.rules.get(state) ?? []).has(keyword))) return [];
  const hearing = hearingOf(keyword, machine.words);
  const answersIn = (state: Id): boolean => !tiersOf(machine, state, hearing.term).next().done;
  if (isBlank(hearing) || after.some(answersIn)) return [];

  const elsewhere = [...machine.rules.keys()].find(answersIn);
  // After a goodbye the word is for the next visit, and custom code may have set any state.
  const [next = ANY] = after;
  if (elsewhere !== undefined && (isFixed(next) || runsCustomCode(row))) return [];

  const written = /\s/.test(keyword) ? `#'${keyword}'` : `#${keyword}`;
  const where = elsewhere === undefined ? '' : ` in ${stateName(npc, next)}, only in ${stateName(npc, elsewhere)}`;
  const state = isFixed(next) ? (attendingState(npc)?.id ?? IDLE) : next;
  const fix = npcFix('Add a reply', npc, (draft) =>
    insertRow(draft, newTransition(state, [hearing.term.original], '')),
  );
  const message = `The reply offers ${written}, but ${npc.name} has no answer to it${where}.`;
  return [report('unanswered-keyword', message, placeOf(npc, row), fix)];
}
