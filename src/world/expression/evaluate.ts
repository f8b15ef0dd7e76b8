import { own, withEntry } from '../../core/records.ts';
import { type Argument, type Parameter, parametersFor } from '../catalogue/entry.ts';
import { findCall } from '../catalogue/index.ts';
import { toWhole } from '../locals.ts';
import { PlayFault, type Situation } from '../situation.ts';
import { showValue, typeOfValue, type Value } from '../values.ts';
import { findVariable } from '../world.ts';
import { parseAction, type Parsed, parseExpression, parseTemplate } from './parse.ts';
import { print } from './print.ts';
import { type Arithmetic, assignedValue, type Call, type Comparison, countsIn, type Expression } from './tree.ts';

/** Whether a condition holds. No condition always does. These functions throw a `PlayFault` on broken content. */
export function holds(condition: string | undefined, situation: Situation): boolean {
  return !condition || Boolean(valueOf(condition, situation));
}

export function valueOf(source: string, situation: Situation): Value {
  return evaluate(treeOf(parseExpression(source), source), situation, []);
}

export function fillIn(template: string, situation: Situation): string {
  if (!template.includes('{')) return template;
  return treeOf(parseTemplate(template), template)
    .map((part) => (typeof part === 'string' ? part : showValue(evaluate(part, situation, []))))
    .join('');
}

export function perform(source: string, situation: Situation): void {
  const action = treeOf(parseAction(source), source);
  if (action.type === 'call') {
    runCall(action, situation, []);
    return;
  }
  const { name } = action;
  if (situation.locals.has(name) || findVariable(situation.world, name)?.initial === undefined)
    throw new PlayFault(`$${name} cannot be set.`);
  const value = evaluate(assignedValue(action), situation, []);
  situation.change({ variables: withEntry(situation.consult(`variables:${name}`).variables, name, value) });
}

function treeOf<Tree>(parsed: Parsed<Tree>, source: string): Tree {
  if (parsed.error !== undefined) throw new PlayFault(`“${source}” cannot be read. ${parsed.error}`);
  return parsed.tree;
}

/** `computing` lists the computed variables that are being worked out, to catch one that needs itself. */
function evaluate(node: Expression, situation: Situation, computing: readonly string[]): Value {
  const value = (child: Expression): Value => evaluate(child, situation, computing);
  switch (node.type) {
    case 'literal':
      return node.value;
    case 'variable':
      return readVariable(node.name, situation, computing);
    case 'not':
      return !value(node.operand);
    case 'negate':
      return 0 - Number(value(node.operand));
    case 'and':
      return node.operands.every(value);
    case 'or':
      return node.operands.some(value);
    case 'binary':
      return operate(node.operator, value(node.left), value(node.right));
    case 'null':
    case 'list':
    case 'map':
      throw new PlayFault(`${print(node)} has no value.`);
    case 'call': {
      const result = runCall(node, situation, computing);
      if (result === undefined) throw new PlayFault(`${node.name} is an action, and has no value.`);
      return result;
    }
  }
}

function readVariable(name: string, situation: Situation, computing: readonly string[]): Value {
  // The formula of a computed variable belongs to the project, and sees no locals.
  const local = computing.length === 0 ? situation.locals.get(name) : undefined;
  if (local !== undefined) return local;
  const variable = findVariable(situation.world, name);
  if (!variable) throw new PlayFault(`$${name} is not declared.`);
  if (variable.formula === undefined) {
    const stored = own(situation.consult(`variables:${name}`).variables, name);
    // A value stored before the variable was given another type no longer counts.
    return stored !== undefined && typeOfValue(stored) === variable.type ? stored : variable.initial;
  }
  if (computing.includes(name)) throw new PlayFault(`$${name} is computed from itself.`);
  return evaluate(treeOf(parseExpression(variable.formula), variable.formula), situation, [...computing, name]);
}

function runCall({ name, args }: Call, situation: Situation, computing: readonly string[]): Value | undefined {
  const entry = findCall(name);
  if (!entry) throw new PlayFault(`There is no call named ${name}.`);
  const values = parametersFor(entry, args.length).map((parameter, index) => {
    const argument = args[index];
    const value = argument ? argumentFor(parameter, argument, situation, computing) : parameter.fallback;
    if (value === undefined) throw new PlayFault(`${name} needs its ${parameter.name}.`);
    return value;
  });
  return entry.run(situation, ...values) ?? undefined;
}

/** Undefined where the argument is not of the parameter's form. */
function argumentFor(
  { type }: Parameter,
  node: Expression,
  situation: Situation,
  computing: readonly string[],
): Argument | undefined {
  const value = (): Value => evaluate(node, situation, computing);
  switch (type) {
    case 'whole':
      return toWhole(value());
    case 'decimal':
      return Number(value());
    case 'text':
    case 'quest':
    case 'state':
    case 'code':
    case 'choice':
    case 'reference':
      return showValue(value());
    case 'item':
    case 'flag':
    case 'value':
      return value();
    case 'condition':
      return () => Boolean(value());
    case 'action':
      return node.type === 'call' ? () => void runCall(node, situation, computing) : undefined;
    case 'amounts':
    case 'kills':
      return countsIn(node, type);
    case 'any':
      return print(node);
  }
}

function operate(operator: Comparison | Arithmetic | 'xor', left: Value, right: Value): Value {
  switch (operator) {
    case '==':
      return left === right;
    case '!=':
    case 'xor':
      return left !== right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
    default:
      if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
        return showValue(left) + showValue(right);
      }
      return calculate(operator, Number(left), Number(right));
  }
}

/** Dividing by zero gives zero, because a player's state has to stay plain JSON. */
function calculate(operator: Arithmetic, left: number, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right === 0 ? 0 : left / right;
    case '%':
      return right === 0 ? 0 : left % right;
  }
}
