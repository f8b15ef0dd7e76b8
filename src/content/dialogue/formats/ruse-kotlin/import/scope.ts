import {
  type Argument,
  calledName,
  matchArguments,
  type Node,
  type NodeOf,
  nodesOf,
  type Parameter,
  sourceOf,
  statementsOf,
} from '../../../../../source/kotlin/tree.ts';
import { quote } from '../../../../../source/kotlin/writing.ts';
import type { Value } from '../../../../../world/values.ts';
import type { Declaration, Unit } from './unit.ts';

/** A piece of code, with what its names mean. */
export interface Bound {
  node: Node;
  scope: Scope;
}

/** What a name stands for: code, a constant that a constructor was given, or the player. */
export type Binding = Bound | { constant: Value } | 'player';

export interface Scope {
  unit: Unit;
  /** The constructor's parameters. */
  instance: ReadonlyMap<string, Binding>;
  /** Those, and the parameters and values of the function being read. */
  locals: ReadonlyMap<string, Binding>;
  depth: number;
}

export function withLocal(scope: Scope, name: string, binding: Binding): Scope {
  return { ...scope, locals: new Map(scope.locals).set(name, binding) };
}

function classScope(scope: Scope): Scope {
  return { ...scope, locals: scope.instance, depth: scope.depth + 1 };
}

/** Follows brackets, named values and functions that only give a value, to the code that they stand for. */
export function resolve(node: Node, scope: Scope): Bound {
  const next = node.kind === 'group' ? { node: node.inner, scope } : meaningOf(node, scope);
  if (!next) return { node, scope };
  scope.unit.spend(node, scope.depth);
  return resolve(next.node, next.scope);
}

function meaningOf(node: Node, scope: Scope): Bound | undefined {
  if (node.kind === 'call') {
    const called = functionCalled(node, scope);
    const result = resultOf(called?.declaration.body);
    if (!called || !result) return undefined;
    scope.unit.understood.add(called.declaration);
    return { node: result, scope: called.scope };
  }
  const local = node.kind === 'name' ? scope.locals.get(node.name) : undefined;
  if (local === 'player') return undefined;
  if (local) return 'constant' in local ? { node: constantNode(local.constant, node), scope } : local;

  const property = propertyNamed(node, scope);
  if (!property || property.isMutable) return undefined;
  const value = property.value && isFixed(property.value) ? property.value : resultOf(property.getter);
  if (value) scope.unit.understood.add(property);
  return value && { node: value, scope: classScope(scope) };
}

export function propertyNamed(node: Node, { unit }: Scope): (Declaration & { kind: 'property' }) | undefined {
  return unit.lookUp(writtenPath(node) ?? '').find((found) => found.kind === 'property');
}

function resultOf(body: Node | undefined): Node | undefined {
  if (body?.kind !== 'block') return body;
  const [only, ...more] = statementsOf(body);
  return only?.kind === 'return' && more.length === 0 ? only.value : undefined;
}

function constantNode(value: Value, { file, start, end }: Node): Node {
  const span = { file, start, end };
  return typeof value === 'string' ? { kind: 'string', parts: [value], ...span } : { kind: 'literal', value, ...span };
}

/** Whether code gives the same whenever it is worked out, so that it can stand where its name is used. */
export function isFixed(value: Node): boolean {
  if (value.kind === 'lambda') return true;
  return nodesOf(value).every((node) => {
    if (node.kind === 'member')
      return !/^player\.(?!(?:username|inventory|packetSender)$)/.test(writtenPath(node) ?? '');
    if (node.kind !== 'call') return true;
    const name = node.callee.kind === 'member' ? node.callee.name : calledName(node);
    return /^(?:trimIndent|trimMargin|Item|Animation|Position)$/.test(name ?? '');
  });
}

function writtenPath(node: Node): string | undefined {
  if (node.kind !== 'member') return node.kind === 'name' ? node.name : undefined;
  const target = writtenPath(node.target);
  return target && `${target}.${node.name}`;
}

/** A chain of names such as `player.inventory.add`, with Java's getters as properties and no package. */
export function pathOf(written: Node, outer: Scope): string | undefined {
  const { node, scope } = resolve(written, outer);
  if (node.kind === 'name') return scope.locals.get(node.name) === 'player' ? 'player' : node.name;
  if (node.kind === 'member') {
    const target = pathOf(node.target, scope);
    return target && `${target}.${node.name}`.replace(/^com\.ruse\.(?:[a-z]+\.)*(?=[A-Z])/, '');
  }
  if (node.kind !== 'call' || node.args.length > 0 || node.lambda) return undefined;
  const [, target, initial, rest] = /^(.+)\.get([A-Z])(\w*)$/.exec(pathOf(node.callee, scope) ?? '') ?? [];
  return initial && `${target}.${initial.toLowerCase()}${rest}`;
}

/** The one function of the files given that a call fits, and the scope of its body. */
export function functionCalled(
  call: NodeOf<'call'>,
  scope: Scope,
): { declaration: NodeOf<'function'>; scope: Scope } | undefined {
  const fitting = scope.unit.lookUp(writtenPath(call.callee) ?? '').flatMap((declaration) => {
    if (declaration.kind !== 'function' || !declaration.body) return [];
    const inner = bindParameters(declaration.parameters, call, scope);
    return inner ? [{ declaration, scope: inner }] : [];
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

function bindParameters(
  parameters: Parameter[],
  call: { args: Argument[]; lambda?: Node },
  caller: Scope,
): Scope | undefined {
  const given = matchArguments(
    call,
    parameters.map(({ name }) => name),
  );
  let inner = classScope(caller);
  for (const { name, fallback, isVararg } of parameters) {
    const argument = given?.get(name);
    const node = argument ?? fallback;
    if (!node || isVararg) return undefined;
    inner = withLocal(inner, name, { node, scope: argument ? caller : inner });
  }
  return given && inner;
}

/** Statements that follow each other, as one piece of code. */
export function spanOf(first: Node, statements: Node[]): Node {
  return { kind: 'block', statements, file: first.file, start: first.start, end: (statements.at(-1) ?? first).end };
}

/** Code to keep as it was written, except that local names, which it will lose, are spelt out. */
export function keep(node: Node, scope: Scope): string {
  const code = spelledOut(node, scope);
  scope.unit.keptCode.add(code);
  return code;
}

function spelledOut(root: Node, scope: Scope): string {
  scope.unit.spend(root, scope.depth);
  const { text } = root.file;
  const names = nodesOf(root).filter((node) => node.kind === 'name' && scope.locals.has(node.name));
  let code = '';
  let offset = root.start;
  for (const name of names.sort((a, b) => a.start - b.start)) {
    const replacement = bindingCode(scope.locals.get(sourceOf(name).replace(/^this\S*\./, '')));
    if (replacement === undefined || replacement === sourceOf(name)) continue;
    code += text.slice(offset, name.start) + (text[name.start - 1] === '$' ? `{${replacement}}` : replacement);
    offset = name.end;
  }
  return outdented(code + text.slice(offset, root.end), root);
}

function bindingCode(binding: Binding | undefined): string | undefined {
  if (typeof binding !== 'object') return binding;
  if ('constant' in binding)
    return typeof binding.constant === 'string' ? quote(binding.constant) : `${binding.constant}`;
  const code = spelledOut(binding.node, binding.scope);
  return ['binary', 'choice', 'prefix', 'other'].includes(binding.node.kind) ? `(${code})` : code;
}

/** Takes the indentation of the first line off the others, unless a raw string would change. */
export function outdented(code: string, { file, start }: Node): string {
  if (!code.includes('\n') || code.includes('"""')) return code;
  const [indent = ''] = /^[ \t]*/.exec(file.text.slice(file.text.lastIndexOf('\n', start) + 1, start)) ?? [];
  return code.replaceAll(`\n${indent}`, '\n');
}
