// Says why a line had the result that it had.
import type { Id } from '../../../core/ids.ts';
import { shortened } from '../../../core/names.ts';
import { mayDoAnything } from '../../../world/custom.ts';
import { wordAction, wordCondition } from '../../../world/expression/wording.ts';
import type { World } from '../../../world/world.ts';
import { ANY, IDLE, type Npc, type Transition } from '../model.ts';
import { asksCustomCode } from './calls.ts';
import { type Choice, type Loss, type Match, tiersOf } from './choose.ts';
import type { Hearing } from './hearing.ts';
import { isBlank } from './language/sentence.ts';
import { isSimilar } from './language/similar.ts';
import type { Term } from './language/term.ts';
import { isCatchAll, mayBeOneName } from './language/trigger.ts';
import type { Machine } from './machine.ts';
import type { Explanation } from './turn.ts';

/** All that went into one answer. */
export interface Case {
  world: World;
  npc: Npc;
  machine: Machine;
  /** Before the line. */
  state: Id | null;
  hearing: Hearing;
  choice: Choice;
}

type Detail = Explanation['details'][number];

const TIER_WORDING = { exact: 'the same spelling', normalized: 'the same base form', similar: 'similar, or anything' };

export const quoted = (text: string): string => `“${shortened(text, 40)}”`;

export function stateName({ states }: Npc, state: Id | null): string {
  return state === null ? 'no state' : (states[state]?.name ?? 'a missing state');
}

/** `after` is the state in which the row and its actions left the NPC. */
export function explainAnswer(turn: Case, fired: Match, after: Id | null): Explanation {
  const { npc, state, hearing, choice, world } = turn;
  const { row } = fired.rule;
  const custom = row.actions.filter(mayDoAnything);
  const summary = [
    howItMatched(fired, hearing.term) + (fired.tier > 3 ? ' in any state' : ''),
    choice.candidates.length > 1 && `one of ${choice.candidates.length} rows, at random`,
    after !== state && `${stateName(npc, state)} → ${stateName(npc, after)}`,
    custom.length > 0 && 'custom code would run',
  ];
  const tier = `Tier ${fired.tier} of 6 decides: ${TIER_WORDING[fired.closeness]}, among the rows of ${stateName(npc, row.state)}.`;
  return {
    summary: summary.filter(Boolean).join(' · '),
    details: [
      ...aboutLine(hearing),
      { text: tier, row: row.id },
      ...aboutCut(fired, world),
      ...custom.map((action) => ({
        text: `A server would now run ${wordAction(action, world)}, which may speak and may set any state.`,
        row: row.id,
      })),
      ...choice.candidates.filter((other) => other !== fired).map((other) => about(other, 'had the same chance')),
      ...aboutLosses(turn),
      ...aboutLaterTiers(turn),
      ...aboutDuplicates(turn, row),
    ],
  };
}

export function explainSilence(turn: Case): Explanation {
  if (isBlank(turn.hearing)) {
    return { summary: 'No answer: the engine drops a line with no words, or one that starts with _.', details: [] };
  }
  const details = [...aboutLine(turn.hearing), ...aboutLosses(turn), ...aboutDuplicates(turn)];
  if (turn.npc.leftOut?.length) details.push({ text: 'On a server, rows that the import left out might answer.' });
  return { summary: whySilent(turn), details };
}

function whySilent({ npc, machine, state, hearing: { term, terms }, choice }: Case): string {
  const word = quoted(term.original);
  if (choice.losses.length > 0) return `No answer: ${word} matches, but no row’s condition holds.`;
  const answers = (where: Id | null, heard: Term): boolean => !tiersOf(machine, where, heard).next().done;
  if (terms.slice(1).some((later) => answers(state, later))) {
    return `No answer: only the first expression, ${word}, is matched.`;
  }
  if (state === IDLE && answers(ANY, term))
    return `No answer: the rows of any state do not apply in ${stateName(npc, IDLE)}.`;
  const elsewhere = [...machine.rules.keys()].find((other) => {
    const [tier] = tiersOf(machine, other, term);
    return tier?.some(({ trigger }) => !isCatchAll(trigger));
  });
  const nothing = `No answer: nothing in ${stateName(npc, state)} matches ${word}.`;
  return elsewhere === undefined ? nothing : `${nothing} ${stateName(npc, elsewhere)} has a row for it.`;
}

function howItMatched({ trigger, closeness }: Match, heard: Term): string {
  const text = quoted(trigger.written);
  if (isCatchAll(trigger)) return 'Matches anything';
  if (closeness === 'exact') return `Matches ${text}`;
  if (closeness === 'normalized') return `Means the same as ${text}`;
  if (isSimilar(heard.normalized, trigger.normalized)) return `Similar to ${text}`;
  return trigger.mainWord === '' ? `Any number in digits matches ${text}` : `Has the main word of ${text}`;
}

function aboutLine({ term, terms, errors }: Hearing): Detail[] {
  const base = term.normalized === term.original ? '' : `, read as ${quoted(term.normalized)}`;
  const rest = term === terms[0] ? terms.slice(1).map(({ original }) => original) : [];
  const ignored = rest.length > 0 ? ` The rest, ${quoted(rest.join(' '))}, is not matched.` : '';
  return [
    { text: `The trigger is ${quoted(term.original)}${base}.${ignored}` },
    ...errors.map((error) => ({ text: `The parser complains: ${error}.` })),
  ];
}

function aboutCut({ rule, trigger }: Match, { words }: World): Detail[] {
  if (trigger.dropped.length === 0) return [];
  const doubt =
    words === undefined && mayBeOneName(trigger)
      ? ' A server may keep more: import its words.txt and items to be sure.'
      : '';
  return [
    { text: `Of ${quoted(trigger.written)} only ${quoted(trigger.original)} is kept.${doubt}`, row: rule.row.id },
  ];
}

function about({ rule, trigger }: Match, fate: string): Detail {
  return {
    text: `The row for ${isCatchAll(trigger) ? 'anything' : quoted(trigger.written)} ${fate}.`,
    row: rule.row.id,
  };
}

function aboutLosses({ choice, world }: Case): Detail[] {
  // A false condition loses again in each tier that the row matches in.
  const lastOfEach = new Map(choice.losses.map((loss) => [loss.match.rule, loss]));
  return [...lastOfEach.values()].map((loss) => about(loss.match, whyLost(loss, world)));
}

function whyLost({ match, reason }: Loss, world: World): string {
  const { row } = match.rule;
  if (reason === 'repeat') return 'is hidden by an earlier one with the same condition and trigger';
  if (reason === 'not-preferred')
    return `${row.condition ? 'is secondary' : 'has no condition'}, so a row whose condition holds comes first`;
  const custom = asksCustomCode(row) ? ' (custom code counts as false until you set its answer)' : '';
  return `needs: ${wordCondition(row.condition ?? '', world)}${custom}`;
}

function aboutLaterTiers({ machine, state, hearing, choice }: Case): Detail[] {
  const seen = new Set([...choice.candidates, ...choice.losses.map(({ match }) => match)].map(({ rule }) => rule));
  return [...tiersOf(machine, state, hearing.term)]
    .flat()
    .filter(({ rule }) => !seen.has(rule) && seen.add(rule))
    .map((match) => about(match, `matches only in tier ${match.tier}, which is not reached`));
}

function aboutDuplicates({ machine, state, hearing }: Case, fired?: Transition): Detail[] {
  const isAsked = (row: Transition): boolean => row.state === state && row.triggers.includes(hearing.term.original);
  return machine.duplicates
    .filter(({ row, earlier, discarded }) => discarded && (earlier.row === fired || isAsked(row)))
    .map(({ row, trigger }) => ({
      text: `A second row for ${quoted(trigger.written)} was merged into the first${row.triggers.length > 1 ? ', and its other triggers were lost' : ''}.`,
      row: row.id,
    }));
}
