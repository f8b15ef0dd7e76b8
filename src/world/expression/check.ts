import { defineCodes, type Diagnostic, type Fix, type Place } from '../../core/diagnostics.ts';
import { reachableFrom } from '../../core/graph.ts';
import { counted, nearestName, shortened } from '../../core/names.ts';
import { type CatalogueEntry, type Parameter, parametersFor } from '../catalogue/entry.ts';
import { callsOf, engineHas, findCall } from '../catalogue/index.ts';
import { withLocals } from '../locals.ts';
import { EMPTY_VALUES, TYPE_WORDING, type Value, type ValueType } from '../values.ts';
import { type Engine, ENGINE_NAMES, findListing, findVariable, itemId, type World } from '../world.ts';
import { parseAction, type Parsed, parseExpression, parseTemplate } from './parse.ts';
import { print } from './print.ts';
import type { Source } from './source.ts';
import { itemFault, lackedByStendhal, stackingFault } from './stendhal-faults.ts';
import { type Action, assignedValue, type Call, countsIn, type Expression, nodesOf } from './tree.ts';
import { typeOf } from './types.ts';

const report = defineCodes('expression', {
  /** A condition, an action or a value in a text cannot be read. */
  syntax: 'error',
  /** A variable is used that the project does not declare. */
  'undeclared-variable': 'error',
  /** A value has the wrong type, an action is used as a value, or a value as an action. */
  type: 'error',
  /** No call has this name. */
  'unknown-call': 'error',
  /** The document's engine lacks this call, operator or variable. */
  'wrong-engine': 'error',
  /** An argument is missing, extra, out of range, or computed where it cannot be. */
  arguments: 'error',
  /** The item list cannot turn an item into the engine's id or name, or spells it in another case. */
  'unknown-item': 'error',
  /** A variable that is computed or handed in is set, or a formula needs itself. */
  'computed-variable': 'error',
  /** Something is divided by a written 0, which gives 0. */
  'divide-by-zero': 'warning',
  /** Several of an item are given, of which Stendhal would give one. */
  'does-not-stack': 'warning',
});

export interface Scope {
  world: World;
  engine: Engine;
  place: Place;
}

type Findings = Diagnostic<World>[];

export function checkSource(
  { role, source, locals }: Pick<Source, 'role' | 'source' | 'locals'>,
  outer: Scope,
): Findings {
  const scope = { ...outer, world: withLocals(outer.world, locals) };
  if (role === 'template') return checkTemplate(source, scope);
  return role === 'action' ? checkAction(source, scope) : checkExpression(source, role, scope);
}

export function checkExpression(source: string, wanted: ValueType, scope: Scope): Findings {
  return checkParsed(parseExpression(source), `“${shortened(source, 200)}” cannot be read.`, scope, (tree, checker) =>
    checker.expect(tree, wanted),
  );
}

export function checkAction(source: string, scope: Scope): Findings {
  return checkParsed(parseAction(source), `“${shortened(source, 200)}” cannot be read.`, scope, (tree, checker) =>
    checker.action(tree),
  );
}

function checkTemplate(source: string, scope: Scope): Findings {
  const lead = 'A value in this text cannot be read (write \\{ for a plain brace).';
  return checkParsed(parseTemplate(source), lead, scope, (parts, checker) => {
    for (const part of parts) if (typeof part !== 'string') checker.expect(part, undefined);
  });
}

export function checkItem(item: Value, { world, engine, place }: Scope): Findings {
  if (item === '') return [report('arguments', 'No item is chosen.', place)];
  if (engine === 'stendhal') {
    const fault = itemFault(item, world);
    return fault ? [report('unknown-item', fault, place)] : [];
  }
  const id = itemId(world, item);
  if (id === undefined) {
    const message = `The item list has no id for “${String(item)}”, and the server knows items by id.`;
    return engine === 'runtime' ? [] : [report('unknown-item', message, place)];
  }
  const exists =
    Number.isInteger(id) && id >= 0 && id < 2 ** 31 && (!world.items.complete || findListing(world.items, id));
  return exists ? [] : [report('unknown-item', `The server has no item ${id}.`, place)];
}

/** Checks the formulas of computed variables. */
export function checkVariables(world: World, place: Place): Findings {
  return world.variables.flatMap(({ name, type, formula }) => {
    if (formula === undefined) return [];
    if (needsItself(name, world)) return [report('computed-variable', `$${name} is computed from itself.`, place)];
    const findings = checkExpression(formula, type, { world, engine: 'runtime', place });
    return findings.map((finding) => ({ ...finding, message: `In the formula of $${name}: ${finding.message}` }));
  });
}

function needsItself(name: string, world: World): boolean {
  const inputsOf = (variable: string): string[] => {
    const { tree } = parseExpression(findVariable(world, variable)?.formula ?? '');
    return tree ? nodesOf(tree).flatMap((node) => (node.type === 'variable' ? [node.name] : [])) : [];
  };
  return reachableFrom(inputsOf(name), inputsOf).has(name);
}

function checkParsed<Tree>(
  parsed: Parsed<Tree>,
  lead: string,
  scope: Scope,
  check: (tree: Tree, checker: Checker) => void,
): Findings {
  if (parsed.error !== undefined) return [report('syntax', `${lead} ${parsed.error}`, scope.place)];
  const checker = new Checker(scope);
  check(parsed.tree, checker);
  return checker.findings;
}

const NESTED: Parameter['type'][] = ['condition', 'action', 'amounts', 'kills', 'any'];
const COUNTS_EXAMPLES = { amounts: '{"wood": 5, "iron": 2}', kills: '{"rat": [1, 4]}, for 1 alone and 4 with help' };

class Checker {
  readonly findings: Findings = [];
  private readonly undeclared = new Set<string>();
  private readonly scope: Scope;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  action(action: Action): void {
    const { world } = this.scope;
    if (action.type === 'call') {
      if (this.call(action)?.result)
        this.add('type', `${action.name} only gives a value; it does nothing as an action.`);
      const fault = stackingFault(action, world);
      if (fault) this.add('does-not-stack', fault);
      return;
    }
    if (this.refuses(action)) return;
    const variable = findVariable(world, action.name);
    if (!variable) this.reportUndeclared(action.name, typeOf(action.value, world));
    else if (variable.formula !== undefined)
      this.add(
        'computed-variable',
        `$${action.name} is ${variable.formula ? 'computed' : 'handed in'}, so it cannot be set.`,
      );
    this.expect(assignedValue(action), variable?.type);
  }

  /** Checks a node and everything under it. With no wanted type, any will do. */
  expect(node: Expression, wanted: ValueType | undefined): void {
    if (this.refuses(node)) return;
    this.checkInside(node, wanted);
    const found = typeOf(node, this.scope.world);
    if (wanted && found && found !== wanted) {
      this.add('type', `${print(node)} is ${TYPE_WORDING[found]}, where ${TYPE_WORDING[wanted]} is needed.`);
    }
  }

  private refuses(node: Expression | Action): boolean {
    const lack = this.scope.engine === 'stendhal' ? lackedByStendhal(node) : undefined;
    if (lack) this.add('wrong-engine', `Stendhal cannot hold ${print(node)}: ${lack}.`);
    return lack !== undefined;
  }

  private checkInside(node: Expression, wanted: ValueType | undefined): void {
    switch (node.type) {
      case 'literal':
        return;
      case 'variable':
        if (!findVariable(this.scope.world, node.name)) this.reportUndeclared(node.name, wanted);
        return;
      case 'not':
      case 'negate':
        return this.expect(node.operand, node.type === 'not' ? 'boolean' : 'number');
      case 'and':
      case 'or':
        return node.operands.forEach((operand) => this.expect(operand, 'boolean'));
      case 'binary':
        return this.binary(node);
      case 'null':
      case 'list':
      case 'map':
        return this.add('type', `${print(node)} can only be an argument of a call that takes it.`);
      case 'call': {
        const entry = this.call(node);
        if (entry && !entry.result) this.add('type', `${node.name} is an action, and has no value.`);
      }
    }
  }

  private binary(node: Expression & { type: 'binary' }): void {
    const { operator, left, right } = node;
    const { world } = this.scope;
    let wanted: ValueType | undefined = 'number';
    if (operator === 'xor') wanted = 'boolean';
    if (operator === '==' || operator === '!=') wanted = typeOf(left, world) ?? typeOf(right, world);
    // Anything can be joined to text.
    if (operator === '+' && typeOf(node, world) === 'text') wanted = undefined;
    this.expect(left, wanted);
    this.expect(right, wanted);
    if ((operator === '/' || operator === '%') && right.type === 'literal' && right.value === 0) {
      this.add('divide-by-zero', `${print(node)} divides by zero, which gives 0.`);
    }
  }

  private call({ name, args }: Call): CatalogueEntry | undefined {
    const { engine } = this.scope;
    const entry = findCall(name);
    if (!entry) {
      const nearest = nearestName(
        name,
        callsOf(engine).map((known) => known.name),
      );
      this.add('unknown-call', `There is no call named ${name}.${nearest ? ` Did you mean ${nearest}?` : ''}`);
      return undefined;
    }
    if (!engineHas(engine, entry)) this.add('wrong-engine', `${ENGINE_NAMES[engine]} does not have ${name}.`);
    const parameters = parametersFor(entry, args.length);
    if (args.length > parameters.length) {
      this.add('arguments', `${name} takes ${counted(entry.parameters.length, 'argument')}, not ${args.length}.`);
    }
    parameters.forEach((parameter, index) => this.argument(name, parameter, args[index]));
    return entry;
  }

  private argument(name: string, parameter: Parameter, argument: Expression | undefined): void {
    const needs = (what: string): void => this.add('arguments', `The ${parameter.name} of ${name} ${what}.`);
    if (!argument) return parameter.fallback === undefined ? needs('is missing') : undefined;
    const value = argument.type === 'literal' ? argument.value : undefined;
    if (this.scope.engine === 'stendhal' && value === undefined && !NESTED.includes(parameter.type)) {
      return needs('must be written out, because Stendhal cannot compute it');
    }
    switch (parameter.type) {
      case 'text':
        return this.expect(argument, 'text');
      case 'decimal':
        return this.expect(argument, 'number');
      case 'flag':
      case 'condition':
        return this.expect(argument, 'boolean');
      case 'action':
        return argument.type === 'call' ? this.action(argument) : needs('must be an action');
      case 'amounts':
      case 'kills': {
        const counts = countsIn(argument, parameter.type);
        if (!counts) return needs(`must look like ${COUNTS_EXAMPLES[parameter.type]}`);
        if (argument.type === 'map' && counts.size < argument.entries.length) needs('hold one name twice');
        return counts.size === 0 ? needs('are missing') : undefined;
      }
      case 'any':
        return this.anything(argument);
      case 'state':
      case 'quest':
        return value === '' ? needs('is missing') : this.expect(argument, 'text');
      case 'value':
        return this.expect(argument, undefined);
      case 'code':
      case 'reference':
        if (typeof value !== 'string') return needs('must be written out between quotes');
        return value.trim() === '' ? needs('is missing') : undefined;
      case 'choice':
        if (parameter.choices?.some((choice) => choice === value)) return;
        return needs(`must be one of ${parameter.choices?.map((choice) => `"${choice}"`).join(', ')}`);
      case 'item':
        if (value === undefined || typeof value === 'boolean') return this.expect(argument, 'number');
        this.findings.push(...checkItem(value, this.scope));
        return;
      case 'whole': {
        const least = parameter.least ?? -(2 ** 31);
        if (typeof value !== 'number') return this.expect(argument, 'number');
        if (value >= 2 ** 31) return needs('is too large for the server');
        if (!Number.isInteger(value) || value < least) needs(`must be a whole number from ${least}`);
      }
    }
  }

  /** An argument of one of the engine's other classes. */
  private anything(node: Expression): void {
    if (node.type === 'list') node.items.forEach((item) => this.anything(item));
    else if (node.type === 'map') node.entries.forEach(([, value]) => this.anything(value));
    else if (node.type === 'call') this.call(node);
    else if (node.type !== 'null') this.expect(node, undefined);
  }

  private reportUndeclared(name: string, type: ValueType = 'text'): void {
    if (this.undeclared.has(name)) return;
    this.undeclared.add(name);
    const nearest = nearestName(
      name,
      this.scope.world.variables.map((variable) => variable.name),
    );
    this.add('undeclared-variable', `$${name} is not declared.${nearest ? ` Did you mean $${nearest}?` : ''}`, {
      label: `Declare $${name}`,
      apply({ variables }) {
        if (!variables.some((variable) => variable.name === name))
          variables.push({ name, type, initial: EMPTY_VALUES[type] });
      },
    });
  }

  private add(code: Parameters<typeof report>[0], message: string, fix?: Fix<World>): void {
    this.findings.push(report(code, message, this.scope.place, fix));
  }
}
