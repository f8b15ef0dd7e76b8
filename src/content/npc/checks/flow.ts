// How the player gets into each state, and out of it.
import { reachableFrom } from '../../../core/graph.ts';
import type { Id } from '../../../core/ids.ts';
import type { Problem } from '../../kind.ts';
import { attendingState, isFixed } from '../edits.ts';
import { ANY, IDLE, type Transition } from '../model.ts';
import { tiersOf } from '../play/choose.ts';
import { quoted } from '../play/explain.ts';
import { hearingOf } from '../play/hearing.ts';
import { isCatchAll } from '../play/language/trigger.ts';
import type { Rule } from '../play/machine.ts';
import { PHRASE_LISTS } from '../play/phrases.ts';
import { goodbyeFix, placeOf, report, runsCustomCode, statesAfter, type Subject } from './report.ts';

export function checkFlow(subject: Subject): Problem[] {
  const { npc } = subject;
  const hidden = Object.keys(npc.states).flatMap((state) => checkGoodbye(state, subject));
  // Rows that the import left out may lead anywhere.
  if (npc.leftOut?.length) return hidden;
  const reached = reachableFrom([IDLE], (state) => exitsOf(state, subject));
  return [...checkReach(reached, subject), ...checkWaysOut(reached, subject), ...hidden];
}

function rowsOf(state: Id, { machine }: Subject): Transition[] {
  return machine.rules.get(state)?.map(({ row }) => row) ?? [];
}

/** Every state but the idle one also leads to the rows of any state. */
function exitsOf(state: Id, subject: Subject, rows = rowsOf(state, subject)): Id[] {
  const next = rows.flatMap((row) => [...statesAfter(row, subject.npc), ...(row.next === null ? [ANY] : [])]);
  return state === IDLE ? next : [...next, ANY];
}

function checkReach(reached: Set<Id>, subject: Subject): Problem[] {
  const { npc } = subject;
  if ([...reached].some((state) => rowsOf(state, subject).some(runsCustomCode))) return [];
  if (rowsOf(IDLE, subject).length === 0) {
    const message = 'The NPC starts here, but this state has no rows, so it never answers.';
    return [report('unreachable', message, { document: npc.id, card: IDLE })];
  }
  return Object.keys(npc.states)
    .filter((state) => !reached.has(state) && state !== ANY)
    .map((card) =>
      report('unreachable', 'No row leads to this state, so its rows never answer.', { document: npc.id, card }),
    );
}

function checkWaysOut(reached: Set<Id>, subject: Subject): Problem[] {
  const { npc } = subject;
  const sources = new Map(Array.from(reached, (state): [Id, Id[]] => [state, []]));
  for (const state of reached) for (const next of exitsOf(state, subject)) sources.get(next)?.push(state);
  const withCustomCode = [...reached].filter((state) => rowsOf(state, subject).some(runsCustomCode));
  const free = reachableFrom([IDLE, ...withCustomCode], (state) => sources.get(state) ?? []);
  // Custom code may take the NPC elsewhere than its row says.
  const plainRows = (state: Id): Transition[] => rowsOf(state, subject).filter((row) => !runsCustomCode(row));
  const surelyReached = reachableFrom([IDLE], (state) => exitsOf(state, subject, plainRows(state)));
  const visited = [...surelyReached].filter((state) => npc.states[state] && !isFixed(state));
  const deadEnd = (card: Id, message: string, fix?: Problem['fix']): Problem =>
    report('dead-end', message, { document: npc.id, card }, fix);

  const trapped = visited.filter((state) => !free.has(state));
  if (trapped.length > 0) {
    // One goodbye frees them all, so those that lead to another of them are not named as well.
    const closed = trapped.filter((state) => exitsOf(state, subject).every((next) => next === state || next === ANY));
    const message = 'There is no way out of this state: the player can only walk away or wait.';
    const fix = goodbyeFix(npc, ANY, PHRASE_LISTS.GOODBYE, 'Goodbye.');
    return (closed.length > 0 ? closed : trapped.slice(0, 1)).map((state) => deadEnd(state, message, fix));
  }
  if (rowsOf(ANY, subject).some((row) => row.next !== IDLE || runsCustomCode(row))) return [];
  return visited
    .filter((state) => rowsOf(state, subject).length === 0 && state !== attendingState(npc)?.id)
    .map((state) =>
      deadEnd(state, 'This state has no rows, so all that the player can do here is end the conversation.'),
    );
}

function checkGoodbye(state: Id, subject: Subject): Problem[] {
  const { npc, machine } = subject;
  if (isFixed(state)) return [];
  const { term } = hearingOf('bye', machine.words);
  const matches = [...tiersOf(machine, state, term)].flat();
  const leaves = ({ row }: Rule): boolean => statesAfter(row, npc).includes(IDLE) || runsCustomCode(row);
  const goodbye = matches.find(({ rule, tier }) => tier > 3 && rule.row.next === IDLE)?.rule;
  const own = matches.filter(({ tier }) => tier <= 3);
  // A row that names the word means to answer it, and one with a condition lets it through at times.
  const first = own.find(({ rule }) => !rule.row.condition || rule.row.condition === 'always()');
  const catchesAll = first && (isCatchAll(first.trigger) || first.trigger.normalized === '*');
  if (!goodbye || !catchesAll || own.some(({ rule, tier }) => tier <= first.tier && leaves(rule))) return [];

  const name = isCatchAll(first.trigger) ? 'This catch-all' : quoted(first.trigger.written);
  // A joker matches in the first tier, where only a row with a condition would beat it.
  const fix = first.tier === 3 ? goodbyeFix(npc, state, goodbye.row.triggers, goodbye.reply) : undefined;
  return [
    report(
      'hidden-goodbye',
      `${name} swallows goodbye, so the player cannot leave by saying it.`,
      placeOf(npc, first.rule.row),
      fix,
    ),
  ];
}
