import { type Node, partOf, sourceOf } from '../../../../../source/java/tree.ts';

/** Thrown at code that a command's form cannot hold without changing what it does. */
export class NotUnderstood extends Error {
  readonly node: Node;

  constructor(node: Node, reason = 'has no counterpart in the studio') {
    super(reason);
    this.node = node;
  }
}

export function unwrapped(node: Node): Node {
  return node.type === 'parenthesized_expression' ? unwrapped(partOf(node, 0)) : node;
}

/** Without the spaces outside its texts, so that layout makes no difference. */
export function squeezed(code: string): string {
  return code.replace(/("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)')|\s+/g, '$1');
}

export const shapeOf = (node: Node): string => squeezed(sourceOf(unwrapped(node)));

export function intIn(node: Node): number | undefined {
  const text = shapeOf(node).replaceAll('_', '');
  if (text === 'Integer.MAXVALUE') return 2 ** 31 - 1;
  return /^-?(?:0|[1-9]\d*)$/.test(text) && Number(text) === (Number(text) | 0) ? Number(text) : undefined;
}

export const statementsIn = (node: Node): readonly Node[] => (node.type === 'block' ? node.children : [node]);

/** The `CommandResult` that these statements do nothing but return. */
export function resultOf(statements: readonly Node[]): string | undefined {
  const [only] = statements;
  if (statements.length !== 1 || only?.type !== 'return_statement') return undefined;
  return /^return\(?(?:[\w.]*CommandResult\.)?([A-Z_]+)\)?;$/.exec(shapeOf(only))?.[1];
}
