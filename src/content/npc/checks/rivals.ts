// Rows that compete for one line.
import type { Id } from '../../../core/ids.ts';
import type { Player } from '../../../world/player.ts';
import type { Problem } from '../../kind.ts';
import { IDLE, type Npc, type Transition } from '../model.ts';
import { asksCustomCode, callsNamed, callsOfRow, textsOf } from '../play/calls.ts';
import { hides, isPreferred, type Match, tiersOf } from '../play/choose.ts';
import { quoted } from '../play/explain.ts';
import { hearingOf } from '../play/hearing.ts';
import { newTerm } from '../play/language/term.ts';
import { isCatchAll, mayBeOneName, surelyMatches, type Trigger } from '../play/language/trigger.ts';
import type { Duplicate, Rule } from '../play/machine.ts';
import { meets, playerMeeting, wordPlayer } from './overlap.ts';
import { placeOf, report, type Subject } from './report.ts';

/** Past this many rows for one line, comparing every pair would hold up typing. */
const MOST_RIVALS = 60;

export function checkDuplicates({ npc, machine, library }: Subject): Problem[] {
  // Our own word list may cut "gold bar" down to the "gold" of another row, where a server's would not.
  const isGuess = ({ trigger, earlier }: Duplicate): boolean =>
    library.words === undefined &&
    !earlier.row.triggers.includes(trigger.written) &&
    [trigger, ...earlier.triggers].some((each) => each.original === trigger.original && mayBeOneName(each));
  // The engine stops at the trigger that gets a row discarded, so the last finding tells the row's fate.
  const lastOfEach = new Map(
    machine.duplicates.filter((duplicate) => !isGuess(duplicate)).map((duplicate) => [duplicate.row, duplicate]),
  );
  return [...lastOfEach.values()].map((duplicate) => {
    const lead = `An earlier row has the same condition and the trigger ${wordTrigger(duplicate.trigger)}`;
    return report('duplicate', `${lead}. ${fateOf(duplicate)}`, placeOf(npc, duplicate.row));
  });
}

function fateOf({ row, earlier, discarded }: Duplicate): string {
  const reply =
    earlier.reply === earlier.row.reply
      ? ''
      : ` That one’s reply becomes ${earlier.reply === null ? 'silence' : quoted(earlier.reply)}.`;
  if (!discarded) return `This row’s actions never run for it.${reply}`;
  return `The engine discards this row${row.triggers.length > 1 ? ', with all its triggers' : ''}.${reply}`;
}

function wordTrigger(trigger: Trigger): string {
  return isCatchAll(trigger) ? '“anything”' : quoted(trigger.written);
}

export function checkTies(subject: Subject): Problem[] {
  const problems = new Map<Transition, Problem>();
  for (const [state, rules] of subject.machine.rules) {
    for (const trigger of contestedTriggers(rules)) {
      const tier = firstTier(trigger, state, subject)
        .slice(0, MOST_RIVALS)
        .map(({ rule }) => rule);
      for (const rule of tier.filter(({ row }) => !problems.has(row))) {
        const problem = tieOf(rule, tier, trigger, subject);
        if (problem) problems.set(rule.row, problem);
      }
    }
  }
  return [...problems.values()];
}

function tieOf(rule: Rule, tier: Rule[], trigger: Trigger, { npc }: Subject): Problem | undefined {
  for (const rival of tier.slice(0, tier.indexOf(rule))) {
    const player = playerTying(rival, rule, tier);
    if (!player || followEachOther(rival.row, rule.row, player, npc)) continue;
    const other = rival.reply ? `the one that says ${quoted(rival.reply)}` : 'an earlier one';
    const line = isCatchAll(trigger) ? 'anything' : quoted(trigger.original);
    const message = `When ${wordPlayer(player)} says ${line}, the engine picks at random between this row and ${other}.`;
    return report('tie', message, placeOf(npc, rule.row));
  }
  return undefined;
}

/** The triggers of a state that more than one row may match exactly, each once. */
function contestedTriggers(rules: Rule[]): Trigger[] {
  const all = rules.flatMap(({ triggers }) => triggers);
  const flagged = [...new Set(all.filter(({ flags }) => flags.length > 0))];
  const seen = new Set<string>();
  const contested = all.filter((trigger) => {
    const isRepeat = seen.has(trigger.original);
    seen.add(trigger.original);
    return (
      isRepeat || flagged.some((other) => other !== trigger && surelyMatches({ ...trigger, flags: [] }, other, 'exact'))
    );
  });
  return [...new Set(contested)];
}

function firstTier(trigger: Trigger, state: Id, { machine }: Subject): Match[] {
  const heard = isCatchAll(trigger) ? newTerm('\0', '') : hearingOf(trigger.original, machine.words).term;
  const [tier = []] = tiersOf(machine, state, heard);
  return tier;
}

function playerTying(earlier: Rule, later: Rule, tier: Rule[]): Player | undefined {
  if (isPreferred(earlier) !== isPreferred(later) || [earlier, later].some(({ row }) => asksCustomCode(row)))
    return undefined;
  const player = playerMeeting(earlier.row.condition, later.row.condition);
  if (!player || hides(earlier, later)) return undefined;
  const isOutranked =
    !isPreferred(later) && tier.some((rule) => isPreferred(rule) && meets(player, rule.row.condition));
  return isOutranked ? undefined : player;
}

/**
 * Whether the rows tie only for a player in the midst of two quests, of which one seems to wait for the other: a third
 * row asks about both, or the NPC begins one of them as it greets.
 */
function followEachOther(one: Transition, other: Transition, player: Player, { transitions }: Npc): boolean {
  const begun = Object.keys(player.quests);
  const asksAboutAll = (row: Transition): boolean =>
    begun.every((slot) => textsOf(callsOfRow(row), 'quest').includes(slot));
  if (asksAboutAll(one) || asksAboutAll(other)) return false;
  const beginsOne = (row: Transition): boolean =>
    row.state === IDLE && textsOf(callsNamed(row, 'quest_not_started'), 'quest').some((slot) => begun.includes(slot));
  return transitions.some((row) => asksAboutAll(row) || beginsOne(row));
}
