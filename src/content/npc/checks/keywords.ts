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
import { offersOf } from '../play/markup.ts';
import { npcFix, placeOf, report, runsCustomCode, statesAfter, type Subject } from './report.ts';

/** Commands, addresses, keys and numbers are made blue to stand out, and not to be said. */
const NOT_TO_BE_SAID = /^[/#<]|\w[.+@]\w|^\P{L}*$/u;

const spellingsOf = memoByIdentity((rules: Rule[]) => new Set(rules.flatMap(({ row }) => row.triggers)));

export function checkKeywords(subject: Subject): Problem[] {
  if (subject.npc.leftOut?.length) return [];
  return [...subject.machine.rules.values()].flat().flatMap(({ row }) => {
    const texts = [row.reply ?? '', ...textsOf(callsNamed(row, 'say'))];
    const offers = new Map(texts.flatMap(offersOf).map((offer) => [offer.join(' '), offer]));
    return [...offers.values()].flatMap((offer) => checkOffer(offer, row, subject));
  });
}

/** It is enough that the whole offer, or any of its keywords, has an answer. */
function checkOffer(offer: string[], row: Transition, subject: Subject): Problem[] {
  const { npc, machine } = subject;
  const after = statesAfter(row, npc);
  const whole = offer.join(' ');
  const isSpeltOut = after.some((state) => spellingsOf(machine.rules.get(state) ?? []).has(whole));
  if (isSpeltOut || NOT_TO_BE_SAID.test(offer[0] ?? '')) return [];
  const hearing = hearingOf(whole, machine.words);
  const terms = [hearing, ...offer.map((keyword) => hearingOf(keyword, machine.words))].map(({ term }) => term);
  const answersIn = (state: Id): boolean => terms.some((term) => !tiersOf(machine, state, term).next().done);
  if (isBlank(hearing) || after.some(answersIn)) return [];

  const elsewhere = [...machine.rules.keys()].find(answersIn);
  // After a goodbye the word is for the next visit, and custom code may have set any state.
  const [next = ANY] = after;
  if (elsewhere !== undefined && (isFixed(next) || runsCustomCode(row))) return [];

  const written = offer.map((keyword) => (/\s/.test(keyword) ? `#'${keyword}'` : `#${keyword}`)).join(' ');
  const where = elsewhere === undefined ? '' : ` in ${stateName(npc, next)}, only in ${stateName(npc, elsewhere)}`;
  const state = isFixed(next) ? (attendingState(npc)?.id ?? IDLE) : next;
  const fix = npcFix('Add a reply', npc, (draft) =>
    insertRow(draft, newTransition(state, [hearing.term.original], '')),
  );
  const message = `The reply offers ${written}, but ${npc.name} has no answer to it${where}.`;
  return [report('unanswered-keyword', message, placeOf(npc, row), fix)];
}
