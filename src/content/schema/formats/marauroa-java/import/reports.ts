import { defineCodes, type Diagnostic } from '../../../../../core/diagnostics.ts';
import { type Node, placeOf, quoted } from '../../../../../source/java/tree.ts';
import { is, type Value } from '../../../../../source/java/values.ts';

const SEVERITIES = {
  'misplaced-isa': 'error',
  'parent-grows': 'error',
  'after-bake': 'error',
  'child-first': 'error',
  'parent-later': 'error',
  'flags-as-capacity': 'error',
  'flags-and': 'error',
  'wrong-overload': 'error',
  null: 'error',
  'parent-replaced': 'warning',
  'may-collide': 'warning',
  'unknown-flags': 'warning',
  'stand-in-name': 'warning',
  'left-out': 'warning',
  undecided: 'warning',
  'not-followed': 'warning',
  'not-registered': 'warning',
  'no-class': 'warning',
} as const;

type Code = keyof typeof SEVERITIES;

export const report = defineCodes('marauroa-java', SEVERITIES);

/** One report of a kind for each piece of code, however often a loop comes by. */
export class Reports {
  readonly all: Diagnostic[] = [];
  private readonly seen = new Map<Node, Code[]>();

  add(code: Code, message: string, node: Node): void {
    if (this.has(code, node)) return;
    this.seen.set(node, [...(this.seen.get(node) ?? []), code]);
    this.all.push(report(code, message, placeOf(node)));
  }

  has(code: Code, node: Node): boolean {
    return this.seen.get(node)?.includes(code) ?? false;
  }
}

/** Ends a report on a value that could not be worked out. */
export function whyUnknown(value: Value | undefined): string {
  if (!is('unknown', value)) return 'could not be worked out.';
  if (value.constant) return `is ${quoted(value.cause)}. Import ${value.constant.owner}.java together with this file.`;
  return `depends on ${quoted(value.cause)}, which could not be worked out.`;
}
