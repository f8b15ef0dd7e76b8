// What can be told from one row alone.
import { checkSource } from '../../../world/expression/check.ts';
import { printValue } from '../../../world/expression/print.ts';
import type { World } from '../../../world/world.ts';
import type { Problem } from '../../kind.ts';
import { attendingState, sourcesOf } from '../edits.ts';
import { ANY, IDLE, type Npc, type Transition } from '../model.ts';
import { callsOfRow, statesNamed, textsOf } from '../play/calls.ts';
import { placeOf, removalFix, report, rowFix, runsCustomCode, statesAfter } from './report.ts';

const PLACEHOLDER = /\[(name|daylightphase|quest\.[^\][]+)\]/;

export function checkRow(row: Transition, npc: Npc, world: World): Problem[] {
  const place = placeOf(npc, row);
  const problems = [...checkNext(row, npc), ...checkNamedStates(row, npc), ...checkPlaceholders(row, npc)];
  if (!npc.states[row.state]) {
    problems.push(
      report('unknown-state', 'This row belongs to a state that no longer exists.', place, removalFix(npc, row)),
    );
  }
  if (row.triggers.length === 0) {
    problems.push(report('no-trigger', 'This row has no trigger, so the engine leaves it out.', place));
  }
  const scope = { world, engine: 'stendhal', place } as const;
  return [...problems, ...sourcesOf({ transitions: [row] }).flatMap((source) => checkSource(source, scope))];
}

function checkNext(row: Transition, npc: Npc): Problem[] {
  const place = placeOf(npc, row);
  const target = row.state === ANY ? (attendingState(npc) ?? npc.states[IDLE]) : npc.states[row.state];
  const fix =
    target &&
    rowFix(
      `${target.id === row.state ? 'Stay in' : 'Go to'} ${target.name}`,
      npc,
      row,
      (draft) => (draft.next = target.id),
    );
  if (row.next !== null && !npc.states[row.next]) {
    return [report('unknown-state', 'This row leads to a state that no longer exists.', place, fix)];
  }
  if (runsCustomCode(row) || statesAfter(row, npc).some((state) => state !== ANY)) return [];
  const lead = row.next === null ? 'This row has no next state' : 'The engine does not go back to the state it was in';
  return [report('no-next-state', `${lead}, so after it only the rows of any state answer.`, place, fix)];
}

function checkNamedStates(row: Transition, npc: Npc): Problem[] {
  return textsOf(callsOfRow(row), 'state').flatMap((name) => {
    const { length } = statesNamed(npc, name);
    // An empty name is reported as a missing argument.
    if (length === 1 || name === '') return [];
    const message = `An action leads to “${name}”, but ${length === 0 ? 'no state has' : 'several states have'} that name.`;
    return [report('unknown-state', message, placeOf(npc, row))];
  });
}

function checkPlaceholders(row: Transition, npc: Npc): Problem[] {
  const [placeholder] = PLACEHOLDER.exec(row.reply ?? '') ?? [];
  if (!placeholder) return [];
  const fix = rowFix('Use say()', npc, row, (draft) => {
    if (draft.reply !== null) draft.actions.unshift(`say(${printValue(draft.reply)})`);
    draft.reply = null;
  });
  const message = `The player sees ${placeholder} as it is written: only the action say() fills it in.`;
  // A goodbye's reply is also what the NPC says at a time-out, which say() would silence.
  const isGoodbye = callsOfRow(row).some(({ name }) => name === 'goodbye');
  return [report('literal-placeholder', message, placeOf(npc, row), isGoodbye ? undefined : fix)];
}
