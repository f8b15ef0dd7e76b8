// What is worth saying to an NPC.
import { isCommandLine } from '../../content/command/play/step.ts';
import { rowsByState } from '../../content/npc/layout.ts';
import { ANY, IDLE, type Npc, type Transition } from '../../content/npc/model.ts';
import { callsNamed } from '../../content/npc/play/calls.ts';
import { splitFlags } from '../../content/npc/play/trigger-text.ts';
import type { Id } from '../../core/ids.ts';
import { addTo } from '../../core/records.ts';
import { constantOf } from './reading.ts';

/** Matches no trigger but the empty one. */
const NONSENSE = 'zzyzx';

export function rowsHeardIn({ transitions }: Npc, state: Id | null): Transition[] {
  const rows = rowsByState(transitions);
  return [...(rows.get(state ?? '') ?? []), ...(state === IDLE ? [] : (rows.get(ANY) ?? []))];
}

/** A line for each trigger. Of plain words that the same rows listen for, two stand for all. */
export function linesFor(npc: Npc, state: Id | null): string[] {
  const rows = rowsHeardIn(npc, state);
  const listeners = new Map<string, Id[]>();
  for (const { id, triggers } of rows) for (const trigger of triggers) addTo(listeners, trigger, id);
  const alike = new Map<string, string[]>();
  for (const [trigger, ids] of listeners) addTo(alike, /^[a-z]+$/.test(trigger) ? ids.join() : trigger, trigger);
  const lines = [
    ...[...alike.values()].flatMap((triggers) => triggers.slice(0, 2).map(lineFor)),
    ...rows.flatMap((row) => linesForCondition(row, npc)),
  ];
  return [...new Set(lines)].filter((line) => !/^\s*(\/|$)|[\r\n]/.test(line) && !isCommandLine(line.trim()));
}

function lineFor(trigger: string): string {
  return splitFlags(trigger).text.replaceAll('*', '').trim() || NONSENSE;
}

function linesForCondition(row: Transition, npc: Npc): string[] {
  const opening = lineFor(row.triggers[0] ?? '');
  return [
    ...callsNamed(row, 'trigger_is').flatMap(({ args }) => args.map((word) => String(constantOf(word)))),
    ...callsNamed(row, 'line_has_number').flatMap(({ args }) =>
      [opening, ''].map((word) => `${word} ${constantOf(args[0]) || 1}`.trim()),
    ),
    ...callsNamed(row, 'player_emotes').map(({ args }) => `!me ${constantOf(args[0])} ${npc.name}`),
  ];
}

/** Whether some line that is not tried here might fire it. */
export function needsCraftedLine({ triggers, condition = '' }: Transition): boolean {
  return (
    triggers.some((trigger) => /^\||^\/|[*:;]/.test(trigger)) ||
    /\b(line_has_\w+|trigger_is|player_emotes)\(|not .*greets\(/.test(condition)
  );
}
