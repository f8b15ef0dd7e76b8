// The classes as the code builds them, step by step, with the codes that the engine would hand out.
import type { Node } from '../../../../../source/java/tree.ts';
import { BUILT_INS, type TableDefinition } from '../../../table.ts';

export interface Step {
  node: Node;
  /** The method from which the run began. Only within one is the order of steps known. */
  entry: Node;
  time: number;
}

export interface Added extends Step {
  definition: TableDefinition;
  code: number;
}

export interface Link extends Step {
  parent: Draft;
}

export interface Draft {
  name: string;
  /** Absent for a class that the code only asks for by name. */
  made?: Step;
  /** The first time that the code asked for it, if it did not exist then. */
  asked?: Step;
  added: Added[];
  /** Every `isA`. The last one holds. */
  links: Link[];
  baked?: Step;
  lastCode: number;
}

export function newDraft(name: string): Draft {
  return { name, added: [], links: [], lastCode: BUILT_INS.length };
}

/** The class and then its ancestors. In a cycle it stops before a class would come again. */
export function lineOf(draft: Draft): Draft[] {
  const line = new Set([draft]);
  for (const each of line) line.add(each.links.at(-1)?.parent ?? each);
  return [...line];
}

export function isKnownToFollow(later: Step, earlier: Step): boolean {
  return later.entry === earlier.entry && later.time > earlier.time;
}
