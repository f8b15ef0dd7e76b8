import { ResultCache } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import type { Npc, Transition } from '../model.ts';
import { type Machine, machineOf } from '../play/machine.ts';
import { checkFlow } from './flow.ts';
import { checkKeywords } from './keywords.ts';
import { checkDuplicates, checkTies } from './rivals.ts';
import { checkRow } from './row.ts';
import { checkName, checkPlacement, checkStates } from './settings.ts';
import { checkTriggers } from './triggers.ts';

/** A keystroke changes one row of one NPC, so the other rows and the other NPCs keep their results. */
const rowResults = new ResultCache<Transition, Problem[]>();
const tableResults = new ResultCache<Machine, Problem[]>();

export function checkNpc(npc: Npc, library: Library): Problem[] {
  const machine = machineOf(npc, library);
  const subject = { npc, library, machine };
  const rowInputs = [npc.id, npc.states, library.items];
  const inRows = npc.transitions.flatMap((row) => rowResults.get(row, rowInputs, () => checkRow(row, npc, library)));
  const inTable = tableResults.get(machine, [npc.id, npc.name, npc.states, npc.leftOut], () =>
    [checkTriggers, checkDuplicates, checkTies, checkFlow, checkKeywords].flatMap((check) => check(subject)),
  );
  return [...checkName(npc, library), ...checkPlacement(npc), ...checkStates(npc), ...inRows, ...inTable];
}
