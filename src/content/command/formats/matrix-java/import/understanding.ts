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

/** The parser's chains are flat, and their last operator is the outermost. */
export function sidesOf(chain: Node): { left: Node; operator: string; right: Node } | undefined {
  if (chain.type !== 'binary_expression') return undefined;
  const rest = {
    ...chain,
    end: partOf(chain, -2).end,
    children: chain.children.slice(0, -1),
    words: chain.words.slice(0, -1),
  };
  return {
    left: rest.words.length > 0 ? rest : partOf(chain, 0),
    operator: chain.words.at(-1) ?? '',
    right: partOf(chain, -1),
  };
}
