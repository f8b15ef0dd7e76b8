export interface SourceFile {
  path: string;
  text: string;
  lineOf: (offset: number) => number;
}

export interface Argument {
  name?: string;
  value: Node;
}

export interface Parameter {
  name: string;
  type: string;
  isVararg: boolean;
  fallback?: Node;
}

/** The parts of Kotlin that importers look into. All else is `other`, and can be kept as it was written. */
export type Shape =
  | { kind: 'literal'; value: number | boolean | null; isDecimal?: boolean }
  | { kind: 'string'; parts: (string | Node)[] }
  | { kind: 'name'; name: string }
  | { kind: 'member'; target: Node; name: string }
  | { kind: 'call'; callee: Node; args: Argument[]; lambda?: Node }
  | { kind: 'group'; inner: Node }
  | { kind: 'prefix'; operator: string; operand: Node }
  | { kind: 'binary'; operator: string; left: Node; right: Node }
  | { kind: 'assign'; operator: string; left: Node; right: Node }
  | { kind: 'block' | 'lambda'; statements: Node[] }
  /** An `if` with its `else if`s, or a `when`. */
  | { kind: 'choice'; subject?: Node; arms: { tests: Node[]; body?: Node }[]; otherwise?: Node }
  | { kind: 'return'; value?: Node }
  | { kind: 'property'; name: string; isMutable: boolean; value?: Node; getter?: Node; delegate?: Node }
  | { kind: 'function'; name: string; parameters: Parameter[]; body?: Node }
  /** Also an object. A companion object is named `Companion`. */
  | {
      kind: 'class';
      name: string;
      modifiers: string[];
      parameters: Parameter[];
      parent?: { name: string; args: Argument[] };
      members: Node[];
    }
  | { kind: 'other'; type: string; children: Node[] };

export type Node = Shape & {
  file: SourceFile;
  start: number;
  end: number;
  /** Of a statement or declaration: the comments above it and beside it, without their marks. */
  comment?: string;
};

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind };

export interface KotlinFile {
  source: SourceFile;
  /** Each as it stands after the word `import`. */
  imports: string[];
  declarations: Node[];
}

export function sourceOf({ file, start, end }: Node): string {
  return file.text.slice(start, end);
}

export function placeOf({ file, start }: Node): { file: string; line: number } {
  return { file: file.path, line: file.lineOf(start) };
}

/** A body as a list, whether or not it has braces. */
export function statementsOf(body: Node | undefined): Node[] {
  if (!body) return [];
  return body.kind === 'block' || body.kind === 'lambda' ? body.statements : [body];
}

/** The name in `name(…)` or `this.name(…)`. */
export function calledName(node: Node): string | undefined {
  return node.kind === 'call' && node.callee.kind === 'name' ? node.callee.name : undefined;
}

/** The node and everything under it. */
export function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of childrenOf(node)) if (typeof child === 'object') nodes.push(child);
  }
  return nodes;
}

function childrenOf(node: Node): (Node | string | undefined)[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
      return [];
    case 'string':
      return node.parts;
    case 'member':
      return [node.target];
    case 'call':
      return [node.callee, ...node.args.map(({ value }) => value), node.lambda];
    case 'group':
      return [node.inner];
    case 'prefix':
      return [node.operand];
    case 'binary':
    case 'assign':
      return [node.left, node.right];
    case 'block':
    case 'lambda':
      return node.statements;
    case 'choice':
      return [node.subject, ...node.arms.flatMap(({ tests, body }) => [...tests, body]), node.otherwise];
    case 'return':
      return [node.value];
    case 'property':
      return [node.value, node.getter, node.delegate];
    case 'function':
      return [...node.parameters.map(({ fallback }) => fallback), node.body];
    case 'class':
      return node.members;
    case 'other':
      return node.children;
  }
}

/** Matches a call's arguments to parameter names. A trailing lambda goes to the last. Undefined if they do not fit. */
export function matchArguments(
  { args, lambda }: { args: Argument[]; lambda?: Node },
  names: readonly string[],
): Map<string, Node> | undefined {
  const matched = new Map<string, Node>();
  const given = lambda ? [...args, { name: names.at(-1) ?? '', value: lambda }] : args;
  for (const [index, { name = names[index] ?? '', value }] of given.entries()) {
    if (!names.includes(name) || matched.has(name)) return undefined;
    matched.set(name, value);
  }
  return matched;
}
