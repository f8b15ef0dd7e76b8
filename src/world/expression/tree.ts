import type { Value } from '../values.ts';

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '-' | '*' | '/' | '%';

export interface Call {
  type: 'call';
  name: string;
  args: Expression[];
}

/** A tree keeps the shape it was written in: `(a and b) and c` is two nodes, and `a and b and c` is one. */
export type Expression =
  | { type: 'literal'; value: Value }
  | { type: 'variable'; name: string }
  | { type: 'not' | 'negate'; operand: Expression }
  | { type: 'and' | 'or'; operands: Expression[] }
  | { type: 'binary'; operator: Comparison | Arithmetic | 'xor'; left: Expression; right: Expression }
  | Collection
  | Call;

/** Arguments that some of Stendhal's calls take. They have no value of their own. */
type Collection =
  | { type: 'null' }
  | { type: 'list'; items: Expression[] }
  | { type: 'map'; entries: [key: string, value: Expression][] };

export interface Assignment {
  type: 'assign';
  name: string;
  /** The `+` of `+=`. */
  operator?: Arithmetic;
  value: Expression;
}

export type Action = Call | Assignment;

/** Text with values in it. */
export type Template = (string | Expression)[];

export const literal = (value: Value): Expression => ({ type: 'literal', value });
export const call = (name: string, ...args: Expression[]): Call => ({ type: 'call', name, args });

/** How tightly each operator binds. As in Yarn Spinner, `and`, `or` and `xor` share a level and group from the left. */
export const BINDING = {
  and: 1,
  or: 1,
  xor: 1,
  '==': 2,
  '!=': 2,
  '<': 3,
  '<=': 3,
  '>': 3,
  '>=': 3,
  '+': 4,
  '-': 4,
  '*': 5,
  '/': 5,
  '%': 5,
} as const;

export type Operator = keyof typeof BINDING;

/** What an assignment stores: for `$n += 1`, the expression `$n + 1`. */
export function assignedValue({ name, operator, value }: Assignment): Expression {
  return operator ? { type: 'binary', operator, left: { type: 'variable', name }, right: value } : value;
}

function childrenOf(node: Expression | Action): Expression[] {
  switch (node.type) {
    case 'literal':
    case 'variable':
    case 'null':
      return [];
    case 'list':
      return node.items;
    case 'map':
      return node.entries.map(([, value]) => value);
    case 'not':
    case 'negate':
      return [node.operand];
    case 'and':
    case 'or':
      return node.operands;
    case 'binary':
      return [node.left, node.right];
    case 'call':
      return node.args;
    case 'assign':
      return [node.value];
  }
}

/** The node and everything under it. */
export function nodesOf(node: Expression | Action): (Expression | Action)[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

/** The numbers of a map such as `{"wood": 5}` (amounts) or `{"rat": [1, 2]}` (kills), if the node has that form. */
export function countsIn(node: Expression, form: 'amounts' | 'kills'): Map<string, number[]> | undefined {
  if (node.type !== 'map') return undefined;
  const counts = new Map<string, number[]>();
  for (const [key, value] of node.entries) {
    const items = form === 'kills' && value.type === 'list' ? value.items : [value];
    const numbers = items.map((item) => (item.type === 'literal' && typeof item.value === 'number' ? item.value : NaN));
    if (numbers.length !== (form === 'kills' ? 2 : 1) || numbers.some((number) => number !== (number | 0)))
      return undefined;
    counts.set(key, numbers);
  }
  return counts;
}
