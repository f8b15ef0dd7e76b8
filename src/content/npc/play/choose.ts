// How the engine picks the rows that may answer a line.
import type { Id } from '../../../core/ids.ts';
import { ANY, IDLE } from '../model.ts';
import type { Term } from './language/term.ts';
import { type Closeness, CLOSENESS, matches, surelyMatches, type Trigger } from './language/trigger.ts';
import type { Machine, Rule } from './machine.ts';

export interface Match {
  rule: Rule;
  trigger: Trigger;
  /** From 1 to 6. */
  tier: number;
  closeness: Closeness;
}

export interface Loss {
  match: Match;
  reason: 'condition' | 'not-preferred' | 'repeat';
}

export interface Choice {
  /** The engine takes one of these at random. */
  candidates: Match[];
  losses: Loss[];
}

/** The rules whose triggers match, tier by tier: three for the state's own rows, then three for those of any state. */
export function* tiersOf(machine: Machine, state: Id | null, heard: Term, test = surelyMatches): Generator<Match[]> {
  for (const [round, owner] of [state, state === IDLE ? null : ANY].entries()) {
    const rules = (owner !== null && machine.rules.get(owner)) || [];
    for (const [step, closeness] of CLOSENESS.entries()) {
      const found: Match[] = [];
      for (const rule of rules) {
        const trigger = rule.triggers.find((each) => test(heard, each, closeness));
        if (trigger) found.push({ rule, trigger, tier: 3 * round + step + 1, closeness });
      }
      if (found.length > 0) yield found;
    }
  }
}

/** Throws what `holds` throws, or a `PatternFault`. */
export function choose(machine: Machine, state: Id | null, heard: Term, holds: (rule: Rule) => boolean): Choice {
  const losses: Loss[] = [];
  for (const tier of tiersOf(machine, state, heard, matches)) {
    const open: Match[] = [];
    for (const match of tier) {
      if (holds(match.rule)) open.push(match);
      else losses.push({ match, reason: 'condition' });
    }
    if (open.length === 0) continue;

    const hasPreferred = open.some(({ rule }) => isPreferred(rule));
    const candidates: Match[] = [];
    for (const match of open) {
      if (hasPreferred && !isPreferred(match.rule)) losses.push({ match, reason: 'not-preferred' });
      else if (candidates.some(({ rule }) => hides(rule, match.rule))) losses.push({ match, reason: 'repeat' });
      else candidates.push(match);
    }
    return { candidates, losses };
  }
  return { candidates: [], losses };
}

export function isPreferred({ row }: Rule): boolean {
  return Boolean(row.condition) && !row.secondary;
}

/** Of two rules that match one line, the later is dropped if they have the condition and any trigger in common. */
export function hides(earlier: Rule, later: Rule): boolean {
  return (
    earlier.conditionKey === later.conditionKey &&
    later.triggers.some((heard) => earlier.triggers.some((trigger) => surelyMatches(heard, trigger, 'normalized')))
  );
}
