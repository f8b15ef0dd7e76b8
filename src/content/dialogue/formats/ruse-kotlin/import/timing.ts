import type { Node } from '../../../../../source/kotlin/tree.ts';
import { type Expression, nodesOf, type Template } from '../../../../../world/expression/tree.ts';
import type { Card } from '../../../model.ts';
import type { Unit } from './unit.ts';

/**
 * The engine runs all the code of `execute()`, or of an option, before it shows the first thing that the code queued.
 * A graph does each thing when the player gets there. This is what has been queued so far in one such run.
 */
export interface Timing {
  hasQueued: boolean;
  /** Something queued has an action, which has therefore not run yet. */
  hasActions: boolean;
  /** Where a bare action can go and still run as early as in the engine, if that would change no value already read. */
  front?: { card: Card; index: number };
  isBehindMenu?: boolean;
  /** The shared card whose code this run is in. Those who call it may have queued things too. */
  card?: Card;
}

export const FRESH: Timing = { hasQueued: false, hasActions: false };

/** The timing once something is queued at this spot of a card. */
export function queued(timing: Timing, card: Card | undefined, index = card?.statements.length ?? 0): Timing {
  return timing.hasQueued ? timing : { ...timing, hasQueued: true, front: card && { card, index } };
}

export function merged(timings: Timing[], before: Timing): Timing {
  const any = (key: 'hasQueued' | 'hasActions' | 'isBehindMenu'): boolean => timings.some((timing) => timing[key]);
  return {
    card: before.card,
    hasQueued: any('hasQueued'),
    hasActions: any('hasActions'),
    isBehindMenu: any('isBehindMenu'),
  };
}

/** Whether an action could change what this gives. */
export function readsState(parts: Template | Expression[]): boolean {
  const isFixed = (name: string): boolean => ['player_name', 'chance', 'dice'].includes(name);
  return parts.some(
    (part) =>
      typeof part !== 'string' &&
      nodesOf(part).some((node) => node.type === 'variable' || (node.type === 'call' && !isFixed(node.name))),
  );
}

/** Collects the code that the engine runs earlier than the graph will. */
export class EarlyCode {
  private readonly reads: [Node, Timing][] = [];
  private readonly actions: [Node, Timing][] = [];
  private readonly calls: [Card, Timing][] = [];

  read(node: Node, timing: Timing): void {
    this.reads.push([node, timing]);
  }

  action(node: Node, timing: Timing): void {
    this.actions.push([node, timing]);
  }

  call(card: Card, timing: Timing): void {
    this.calls.push([card, timing]);
  }

  report(unit: Unit): void {
    for (const node of this.after('hasActions', this.reads)) {
      const message =
        'The engine reads this before the actions of the messages queued ahead of it have run. The graph reads it after them.';
      unit.warn('read-early', message, node);
    }
    for (const node of this.after('hasQueued', this.actions)) {
      const message =
        'The engine runs this before it shows the messages queued ahead of it. The graph runs it after them.';
      unit.warn('runs-early', message, node);
    }
  }

  private after(flag: 'hasQueued' | 'hasActions', found: [Node, Timing][]): Node[] {
    const callees = new Map<Card | undefined, Card[]>();
    for (const [card, timing] of this.calls) callees.set(timing.card, [...(callees.get(timing.card) ?? []), card]);
    const late = new Set(this.calls.filter(([, timing]) => timing[flag]).map(([card]) => card));
    for (const card of late) for (const callee of callees.get(card) ?? []) late.add(callee);
    return found.filter(([, timing]) => timing[flag] || (timing.card && late.has(timing.card))).map(([node]) => node);
  }
}
