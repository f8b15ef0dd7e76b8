// Works out expressions. Whatever needs the running program gives an `Unknown`, which keeps its source.
import type { SyntaxNode } from '../tree-sitter.ts';
import { callClosure } from './execute.ts';
import { numberValue, stringValue } from './literals.ts';
import { applyBinary, applyUnary, sizeOf } from './operators.ts';
import { partsOf } from './parse.ts';
import type { Run } from './run.ts';
import { type Call, Closure, Foreign, isTrue, listOf, LuaTable, type Scope, Unknown, type Value } from './values.ts';

/** The name under which a function's further arguments are kept, as a table with their count at `n`. */
export const VARARGS = '...';

export function evaluate(run: Run, scope: Scope, node: SyntaxNode | undefined): Value {
  if (!node) return null;
  const value = run.nested(node, () => valueOf(run, scope, node));
  return value === undefined ? new Unknown(node, scope) : value;
}

/** The last expression of a list gives all of its values. */
export function evaluateList(run: Run, scope: Scope, nodes: readonly SyntaxNode[]): Value[] {
  return nodes.flatMap((node, index) =>
    index === nodes.length - 1 ? allValues(run, scope, node) : [evaluate(run, scope, node)],
  );
}

function allValues(run: Run, scope: Scope, node: SyntaxNode): Value[] {
  if (node.type === 'function_call') return run.nested(node, () => call(run, scope, node));
  if (node.type !== 'vararg_expression') return [evaluate(run, scope, node)];
  const rest = run.local(scope, VARARGS, node)?.value;
  if (!(rest instanceof LuaTable)) return [];
  run.spend(rest.entries.size, node);
  return Array.from({ length: Number(rest.get('n')) }, (_, index) => rest.get(index + 1));
}

function valueOf(run: Run, scope: Scope, node: SyntaxNode): Value | undefined {
  const [first, second] = partsOf(node);
  switch (node.type) {
    case 'nil':
      return null;
    case 'true':
    case 'false':
      return node.type === 'true';
    case 'number':
      return numberValue(run.file.textOf(node));
    case 'string':
      run.spend((node.end - node.start) >> 3, node);
      return stringValue(run.file.textOf(node));
    case 'identifier': {
      const name = run.file.textOf(node);
      return (run.local(scope, name, node) ?? run.globals.get(name))?.value;
    }
    case 'parenthesized_expression':
      return evaluate(run, scope, first);
    case 'function_definition':
      return new Closure(node, scope);
    case 'function_call':
    case 'vararg_expression':
      return allValues(run, scope, node)[0] ?? null;
    case 'table_constructor':
      return makeTable(run, scope, node);
    case 'dot_index_expression':
    case 'bracket_index_expression':
      return lookUp(evaluate(run, scope, first), keyOf(run, scope, node));
    case 'unary_expression': {
      const operand = evaluate(run, scope, first);
      run.spend(sizeOf(operand), node);
      return applyUnary(operatorOf(node), operand);
    }
    case 'binary_expression':
      return first && second && combine(run, scope, operatorOf(node), first, second);
    default:
      return undefined;
  }
}

function operatorOf(node: SyntaxNode): string {
  return node.children.find(({ isNamed }) => !isNamed)?.type ?? '';
}

function combine(run: Run, scope: Scope, operator: string, first: SyntaxNode, second: SyntaxNode): Value | undefined {
  const left = evaluate(run, scope, first);
  if (operator !== 'and' && operator !== 'or') {
    const result = applyBinary(operator, left, evaluate(run, scope, second));
    run.spend(sizeOf(result), first);
    return result;
  }
  if (!(left instanceof Unknown)) return isTrue(left) === (operator === 'or') ? left : evaluate(run, scope, second);
  run.doubting(() => evaluate(run, scope, second));
  return undefined;
}

/** The key of `a.b`, `a:b` or `a[b]`. */
export function keyOf(run: Run, scope: Scope, node: SyntaxNode): Value {
  const key = partsOf(node)[1];
  return key && node.type !== 'bracket_index_expression' ? run.file.textOf(key) : evaluate(run, scope, key);
}

function lookUp(subject: Value, key: Value): Value | undefined {
  if (subject instanceof LuaTable) return subject.isSpoilt || key instanceof Unknown ? undefined : subject.get(key);
  return subject instanceof Foreign && typeof key === 'string' ? subject.field?.(key) : undefined;
}

function makeTable(run: Run, scope: Scope, node: SyntaxNode): LuaTable {
  const table = new LuaTable(run.doubt);
  const fields = partsOf(node);
  let position = 0;
  for (const field of fields) {
    const [first, second] = partsOf(field);
    if (!first) continue;
    if (second) {
      const key = field.children[0]?.type === '[' ? evaluate(run, scope, first) : run.file.textOf(first);
      table.isSpoilt ||= key instanceof Unknown;
      table.set(key, evaluate(run, scope, second));
    } else {
      const values = field === fields.at(-1) ? allValues(run, scope, first) : [evaluate(run, scope, first)];
      for (const value of values) table.set(++position, value);
    }
  }
  table.writtenLength = position;
  return table;
}

function call(run: Run, scope: Scope, node: SyntaxNode): Value[] {
  const [callee, argumentList] = partsOf(node);
  const [subject, name] = callee?.type === 'method_index_expression' ? partsOf(callee) : [callee];
  const method = name && run.file.textOf(name);
  const target = evaluate(run, scope, subject);
  const made: Call = { node, scope, args: evaluateList(run, scope, partsOf(argumentList)) };
  for (const argument of [target, ...made.args]) run.spend(sizeOf(argument), node);

  const results = method === undefined ? callFunction(run, target, made) : callMethod(run, target, method, made);
  if (results) return results;
  // Only Lua code changes a table that it is given.
  for (const argument of method === undefined ? made.args : []) {
    if (argument instanceof LuaTable) argument.isSpoilt = true;
  }
  run.listener.unknownCall(made, method);
  return [new Unknown(node, scope)];
}

export function callFunction(run: Run, callee: Value | undefined, made: Call): Value[] | undefined {
  if (callee instanceof Closure) return callClosure(run, callee, made);
  return callee instanceof Foreign ? callee.callItself?.(made) : undefined;
}

function callMethod(run: Run, receiver: Value, method: string, made: Call): Value[] | undefined {
  if (receiver instanceof Foreign) return listOf(receiver.callMethod?.(method, made));
  const owner = typeof receiver === 'string' ? (run.globals.get('string')?.value ?? null) : receiver;
  return callFunction(run, lookUp(owner, method), { ...made, args: [receiver, ...made.args] });
}
