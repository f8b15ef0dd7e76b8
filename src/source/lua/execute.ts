// Follows statements as far as their values are known. A branch or loop that may not run is followed once, in doubt.
import type { SyntaxNode } from '../tree-sitter.ts';
import { evaluate, evaluateList, keyOf, VARARGS } from './evaluate.ts';
import { partOf, partsOf } from './parse.ts';
import type { Run } from './run.ts';
import { Pairs } from './standard-library.ts';
import { type Call, Closure, isTrue, LuaTable, type Scope, Unknown, type Value } from './values.ts';

/** How a statement ends, where that is not by going on to the next. `maybe` has left, or has not. */
type Leaving = { by: 'return'; values: Value[] } | { by: 'goto'; label: string } | { by: 'break' };
type Flow = (Leaving & { maybe?: boolean }) | undefined;

/** The variables in reach, which a declaration extends for the statements after it. */
interface Frame {
  scope: Scope;
}

export function runFile(run: Run): void {
  runBlock(run, { scope: undefined }, run.file.root);
}

export function callClosure(run: Run, closure: Closure, { node, scope: callerScope, args }: Call): Value[] {
  const isMethod = partOf(closure.node, 'method_index_expression');
  const written = partsOf(partOf(closure.node, 'parameters')).map((parameter) => run.file.textOf(parameter));
  let scope = closure.scope;
  for (const [index, name] of (isMethod ? ['self', ...written] : written).entries()) {
    scope = run.declare(scope, name, name === VARARGS ? packed(args.slice(index)) : (args[index] ?? null));
  }
  const flow = runBlock(run, { scope }, partOf(closure.node, 'block'));
  if (flow?.by !== 'return') return [];
  return flow.maybe ? [new Unknown(node, callerScope)] : flow.values;
}

function packed(values: readonly Value[]): LuaTable {
  const table = new LuaTable();
  values.forEach((value, index) => table.set(index + 1, value));
  table.set('n', values.length);
  return table;
}

function runBlock(run: Run, frame: Frame, block: SyntaxNode | undefined, from = 0): Flow {
  const statements = partsOf(block);
  for (let index = from, statement = statements[index]; statement; statement = statements[++index]) {
    const current = statement;
    const flow = run.nested(current, () => execute(run, frame, current));
    if (!flow) continue;
    run.spend(statements.length, current);
    if (flow.maybe) {
      const rest = run.doubting(() => run.nested(current, () => runBlock(run, frame, block, index + 1)));
      return flow.by === 'return' || !rest ? flow : { ...rest, maybe: true };
    }
    const target = flow.by === 'goto' ? statements.findIndex((other) => labelOf(run, other) === flow.label) : -1;
    if (target < 0) return flow;
    index = target;
  }
  return undefined;
}

function labelOf(run: Run, statement: SyntaxNode): string | undefined {
  const name = statement.type === 'label_statement' && partsOf(statement)[0];
  return name ? run.file.textOf(name) : undefined;
}

function execute(run: Run, frame: Frame, node: SyntaxNode): Flow {
  const { scope } = frame;
  const [first] = partsOf(node);
  switch (node.type) {
    case 'if_statement':
      return branch(run, scope, [node, ...partsOf(node).filter(({ type }) => type.startsWith('else'))]);
    case 'do_statement':
      return runBlock(run, { scope }, first);
    case 'for_statement':
    case 'while_statement':
    case 'repeat_statement':
      return loop(run, scope, node);
    case 'return_statement':
      return { by: 'return', values: evaluateList(run, scope, partsOf(first)) };
    case 'break_statement':
      return { by: 'break' };
    case 'goto_statement':
      return first && { by: 'goto', label: run.file.textOf(first) };
    case 'variable_declaration':
      frame.scope = declare(run, scope, node);
      return undefined;
    case 'function_declaration':
      if (first && partOf(node, 'local')) frame.scope = run.declare(scope, run.file.textOf(first), null);
      if (first) store(run, frame.scope, first, new Closure(node, frame.scope));
      return undefined;
    case 'assignment_statement':
      for (const [target, value] of pairUp(run, scope, node)) store(run, scope, target, value);
      return undefined;
    case 'function_call':
      evaluate(run, scope, node);
      return undefined;
    default:
      return undefined;
  }
}

/** Each target of an assignment or declaration with its value. An unknown call may give any number of values. */
function pairUp(run: Run, scope: Scope, node: SyntaxNode): [SyntaxNode, Value][] {
  const values = evaluateList(run, scope, partsOf(partOf(node, 'expression_list')));
  const last = values.at(-1);
  const filler = last instanceof Unknown && last.node.type === 'function_call' ? new Unknown(node, scope) : null;
  const targets = partsOf(partOf(node, 'variable_list')).filter(({ type }) => type !== 'attribute');
  return targets.map((target, index) => [target, index < values.length ? (values[index] ?? null) : filler]);
}

function declare(run: Run, outer: Scope, node: SyntaxNode): Scope {
  let scope = outer;
  for (const [target, value] of pairUp(run, outer, partOf(node, 'assignment_statement') ?? node)) {
    const name = run.file.textOf(target);
    scope = run.declare(scope, name, value);
    run.listener.declared(name, value, node);
  }
  return scope;
}

function store(run: Run, scope: Scope, target: SyntaxNode, value: Value): void {
  if (target.type === 'identifier') return run.assign(scope, target, value);
  const table = evaluate(run, scope, partsOf(target)[0]);
  if (!(table instanceof LuaTable)) return run.listener.handedOver(value);
  const key = keyOf(run, scope, target);
  table.isSpoilt ||= key instanceof Unknown;
  table.set(key, value);
  run.changing(table);
}

/** `clauses` are an `if` and its `elseif`s and `else`. */
function branch(run: Run, scope: Scope, clauses: readonly SyntaxNode[]): Flow {
  for (const [index, clause] of clauses.entries()) {
    const test = clause.type === 'else_statement' ? true : evaluate(run, scope, partsOf(clause)[0]);
    const body = (): Flow => runBlock(run, { scope }, partOf(clause, 'block'));
    if (test instanceof Unknown) {
      const taken = run.doubting(body);
      const passed = run.doubting(() => run.nested(clause, () => branch(run, scope, clauses.slice(index + 1))));
      return perhaps(taken ?? passed);
    }
    if (isTrue(test)) return body();
  }
  return undefined;
}

function perhaps(flow: Flow): Flow {
  return flow && { ...flow, maybe: true };
}

/** One pass of a loop. An uncertain one stands for any number of passes, and is the last to be followed. */
interface Pass extends Frame {
  isCertain: boolean;
}

function loop(run: Run, scope: Scope, node: SyntaxNode): Flow {
  const body = partOf(node, 'block');
  let mayHaveLeft = false;
  for (const pass of passesOf(run, scope, node)) {
    run.spend(1, node);
    const isLast: boolean = mayHaveLeft || !pass.isCertain;
    const flow: Flow = isLast ? perhaps(run.doubting(() => runBlock(run, pass, body))) : runBlock(run, pass, body);
    if (flow?.by === 'return' || (flow?.by === 'goto' && !flow.maybe)) return flow;
    if (isLast || (flow && !flow.maybe)) break;
    mayHaveLeft = flow?.by === 'break';
  }
  return undefined;
}

function* passesOf(run: Run, scope: Scope, node: SyntaxNode): Generator<Pass, void> {
  const head = partsOf(node).find(({ type }) => type !== 'block');
  if (head && node.type === 'for_statement') return yield* countedPasses(run, scope, head);
  const goesOnIf = node.type === 'while_statement';
  let pass: Pass = { scope, isCertain: true };
  if (!goesOnIf) yield pass;
  for (;;) {
    // `until` sees the locals of the pass before it.
    const test = evaluate(run, goesOnIf ? scope : pass.scope, head);
    if (!(test instanceof Unknown) && isTrue(test) !== goesOnIf) return;
    yield (pass = { scope, isCertain: !(test instanceof Unknown) });
  }
}

function* countedPasses(run: Run, scope: Scope, clause: SyntaxNode): Generator<Pass, void> {
  const isNumeric = clause.type === 'for_numeric_clause';
  const parts = partsOf(clause);
  const names = isNumeric ? parts.slice(0, 1) : partsOf(parts[0]);
  const [first, last, step = 1] = evaluateList(run, scope, isNumeric ? parts.slice(1) : partsOf(parts[1]));
  const passWith = (values: readonly Value[], isCertain = true): Pass => ({
    scope: names.reduce(
      (outer, name, index) => run.declare(outer, run.file.textOf(name), values[index] ?? null),
      scope,
    ),
    isCertain,
  });

  if (first instanceof Pairs) {
    for (const pair of first.pairs) yield passWith(pair);
  } else if (isNumeric && typeof first === 'number' && typeof last === 'number' && typeof step === 'number') {
    for (let count = first; step > 0 ? count <= last : count >= last; count += step) yield passWith([count]);
  } else {
    const unknowns = names.map((name) => new Unknown(name, scope));
    yield passWith(unknowns, false);
  }
}
