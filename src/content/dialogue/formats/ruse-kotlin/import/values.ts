import { trimIndent, trimMargin } from '../../../../../source/kotlin/literals.ts';
import type { Node, NodeOf } from '../../../../../source/kotlin/tree.ts';
import { findCall } from '../../../../../world/catalogue/index.ts';
import {
  type Arithmetic,
  call,
  type Comparison,
  type Expression,
  literal,
  type Template,
} from '../../../../../world/expression/tree.ts';
import type { Value } from '../../../../../world/values.ts';
import { TENFOLD_SKILLS } from '../conventions.ts';
import { keep, pathOf, propertyNamed, resolve, type Scope } from './scope.ts';

/** Kotlin that our expression language can say. An `Int` divides and prints unlike a `Double`, so they are kept apart. */
type Known =
  { type: 'text'; parts: Template; isTextVariable?: true } | { type: 'int' | 'number' | 'boolean'; tree: Expression };

/** The calls that give a value and take the catalogue's arguments. */
const ENGINE_CALLS = new Map([
  ['player.inventory.getAmount', 'item_count'],
  ['player.inventory.contains', 'has_item'],
]);
const STAGED_CALLS = new Map(
  Object.entries({
    questIs: 'quest_is',
    questStarted: 'quest_started',
    questDone: 'quest_done',
    questState: 'quest_state',
    chance: 'chance',
    dice: 'dice',
  }),
);

export function readCondition(node: Node, scope: Scope): Expression {
  const known = readValue(node, scope);
  return known?.type === 'boolean' ? known.tree : call('server_test', literal(keep(unwrapped(node), scope)));
}

/** Code as Kotlin would show it in a string. */
export function readText(node: Node, scope: Scope): Template {
  const known = readValue(node, scope);
  if (known?.type === 'text') return known.parts;
  if (known?.type !== 'int') return [call('server_text', literal(keep(node, scope)))];
  return [known.tree.type === 'literal' ? String(known.tree.value) : known.tree];
}

/** Code that Kotlin takes as a `String`. */
export function readString(node: Node, scope: Scope): Expression {
  return readExpression(node, scope) ?? treeOf(text(readText(node, scope)));
}

export function readExpression(node: Node, scope: Scope): Expression | undefined {
  const known = readValue(node, scope);
  return known && treeOf(known);
}

export function readConstant(node: Node | undefined, scope: Scope): Value | undefined {
  const tree = node && readExpression(node, scope);
  return tree?.type === 'literal' ? tree.value : undefined;
}

/** The call of the catalogue with these arguments, if they are what it takes. */
export function readCall(name: string, args: Node[], scope: Scope): ReturnType<typeof call> | undefined {
  const parameters = findCall(name)?.parameters ?? [];
  const trees = args.map((node, index) => {
    const { type, choices } = parameters[index] ?? {};
    if (type === 'text' || type === 'quest') return readString(node, scope);
    if (type !== 'choice') return type && readWhole(node, scope);
    const skill = choices?.find((choice) => pathOf(node, scope) === `Skill.${choice.toUpperCase()}`);
    return skill === undefined ? undefined : literal(skill);
  });
  const isComplete = parameters.slice(args.length).every(({ fallback }) => fallback !== undefined);
  if (!isComplete || !trees.every((tree) => tree !== undefined)) return undefined;
  const last = trees.at(-1);
  const endsInFallback = last?.type === 'literal' && last.value === parameters[trees.length - 1]?.fallback;
  return call(name, ...(endsInFallback ? trees.slice(0, -1) : trees));
}

/** The catalogue drops a fraction by itself, so `toInt()` needs no counterpart. */
function readWhole(written: Node, outer: Scope): Expression | undefined {
  const { node, scope } = resolve(written, outer);
  const converted =
    node.kind === 'call' && node.callee.kind === 'member' && node.callee.name === 'toInt' ? node.callee.target : node;
  const known = readValue(converted, scope);
  return known?.type === 'int' || known?.type === 'number' ? known.tree : undefined;
}

function readValue(written: Node, outer: Scope): Known | undefined {
  const { node, scope } = resolve(written, outer);
  switch (node.kind) {
    case 'literal':
      if (typeof node.value === 'boolean') return { type: 'boolean', tree: literal(node.value) };
      if (node.value === null || Math.abs(node.value) > Number.MAX_SAFE_INTEGER) return undefined;
      return { type: node.isDecimal ? 'number' : 'int', tree: literal(node.value) };
    case 'string':
      return text(node.parts.flatMap((part) => (typeof part === 'string' ? [part] : readText(part, scope))));
    case 'prefix':
      return readPrefix(node, scope);
    case 'binary':
      return readBinary(node, scope);
    case 'call':
      return readName(node, scope) ?? readMethod(node, scope) ?? readFunction(node, scope);
    case 'name':
    case 'member':
      return readName(node, scope);
    default:
      return undefined;
  }
}

function readName(node: Node, scope: Scope): Known | undefined {
  const property = propertyNamed(node, scope);
  const variable = property && scope.unit.variables.get(property);
  if (!variable) return pathOf(node, scope) === 'player.username' ? text([call('player_name')]) : undefined;
  const tree: Expression = { type: 'variable', name: variable.name };
  return variable.type === 'text'
    ? { type: 'text', parts: [tree], isTextVariable: true }
    : { type: variable.type, tree };
}

function readPrefix({ operator, operand }: NodeOf<'prefix'>, scope: Scope): Known | undefined {
  if (operator === '!') {
    const tree = readCondition(operand, scope);
    return { type: 'boolean', tree: tree.type === 'literal' ? literal(!tree.value) : { type: 'not', operand: tree } };
  }
  const known = operator === '-' ? readValue(operand, scope) : undefined;
  if (known?.type !== 'int' && known?.type !== 'number') return undefined;
  const { type, tree } = known;
  return { type, tree: tree.type === 'literal' ? literal(0 - Number(tree.value)) : { type: 'negate', operand: tree } };
}

function readBinary({ operator, left, right }: NodeOf<'binary'>, scope: Scope): Known | undefined {
  if (operator === '&&' || operator === '||') {
    const type = operator === '&&' ? 'and' : 'or';
    const first = readCondition(left, scope);
    const earlier = first.type === type && left.kind === 'binary' ? first.operands : [first];
    return { type: 'boolean', tree: { type, operands: [...earlier, readCondition(right, scope)] } };
  }
  const first = readValue(left, scope);
  if (first?.type === 'text' && operator === '+') return text([...first.parts, ...readText(right, scope)]);
  if (first?.type === 'int' && first.tree.type === 'call' && first.tree.name === 'item_count' && operator === '>=') {
    const amount = readAmount(right, scope);
    if (amount) return { type: 'boolean', tree: call('has_item', ...first.tree.args, amount) };
  }
  const second = first && readValue(right, scope);
  return first && second && combine(operator, first, second);
}

/** What `has_item` may be asked for: a whole number that is not written out as less than one. */
function readAmount(node: Node, scope: Scope): Expression | undefined {
  const amount = readValue(node, scope)?.type === 'number' ? undefined : readWhole(node, scope);
  return amount?.type === 'literal' && Number(amount.value) < 1 ? undefined : amount;
}

export function readEquality(left: Node, right: Node, scope: Scope): Expression | undefined {
  const [first, second] = [readValue(left, scope), readValue(right, scope)];
  const known = first && second && combine('==', first, second);
  return known && treeOf(known);
}

function combine(operator: string, first: Known, second: Known): Known | undefined {
  const [left, right] = [treeOf(first), treeOf(second)];
  const tree: Expression = { type: 'binary', operator: operator as Comparison | Arithmetic, left, right };
  const constants = left.type === 'literal' && right.type === 'literal' ? [left.value, right.value] : undefined;
  if (operator === '==' || operator === '!=') {
    return {
      type: 'boolean',
      tree: constants ? literal((constants[0] === constants[1]) === (operator === '==')) : tree,
    };
  }
  if (![first, second].every(({ type }) => type === 'int' || type === 'number')) return undefined;
  const isInt = first.type === 'int' && second.type === 'int';

  if (/^[<>]=?$/.test(operator)) return { type: 'boolean', tree };
  if (!/^[-+*/%]$/.test(operator)) return undefined;
  if (!isInt) return { type: 'number', tree };
  // Whole numbers divide without a fraction, which we cannot say, except to undo a tenfold level.
  if (operator === '/')
    return isTen(right) && left.type === 'binary' && left.operator === '*' && isTen(left.right)
      ? { type: 'int', tree: left.left }
      : undefined;
  const [a = NaN, b = NaN] = constants?.map(Number) ?? [];
  const result = { '+': a + b, '-': a - b, '*': a * b }[operator];
  return { type: 'int', tree: Number.isSafeInteger(result) ? literal(Number(result)) : tree };
}

function isTen(tree: Expression): boolean {
  return tree.type === 'literal' && tree.value === 10;
}

function readMethod({ callee, args }: NodeOf<'call'>, scope: Scope): Known | undefined {
  if (callee.kind !== 'member' || !/^(?:toDouble|toString|trimIndent|trimMargin)$/.test(callee.name)) return undefined;
  const target = readValue(callee.target, scope);
  if (target?.type === 'int' && args.length === 0) {
    return callee.name === 'toDouble' ? { ...target, type: 'number' } : text(readText(callee.target, scope));
  }
  const margin = args.length > 0 ? readConstant(args[0]?.value, scope) : '|';
  if (target?.type !== 'text' || typeof margin !== 'string') return undefined;
  if (callee.name === 'trimIndent') return text(reworded(target.parts, trimIndent));
  return callee.name === 'trimMargin' ? text(reworded(target.parts, (whole) => trimMargin(whole, margin))) : undefined;
}

function readFunction({ callee, args: given, lambda }: NodeOf<'call'>, scope: Scope): Known | undefined {
  if (lambda || given.some(({ name }) => name)) return undefined;
  const args = given.map(({ value }) => value);
  const path = pathOf(callee, scope) ?? '';
  const { isStaged } = scope.unit;
  if (path === 'player.skillManager.getMaxLevel') {
    const level = readCall('skill_level', args, scope);
    const isTenfold = level?.args.some(
      (skill) => skill.type === 'literal' && TENFOLD_SKILLS.includes(String(skill.value)),
    );
    return (
      level && {
        type: 'int',
        tree: isTenfold ? { type: 'binary', operator: '*', left: level, right: literal(10) } : level,
      }
    );
  }
  if (isStaged && /^(?:show|divide|remainder)$/.test(path)) {
    const [first, second] = args.map((node) => readValue(node, scope));
    if (path === 'show') return first && text([treeOf(first)]);
    return first && second && combine(path === 'divide' ? '/' : '%', first, second);
  }
  const name = ENGINE_CALLS.get(path) ?? (isStaged ? STAGED_CALLS.get(path) : undefined);
  const tree = name === undefined ? undefined : readCall(name, args, scope);
  const type = tree && findCall(tree.name)?.result;
  if (!type) return undefined;
  return type === 'text' ? text([tree]) : { type: type === 'number' ? 'int' : type, tree };
}

function text(pieces: Template): Known {
  const parts: Template = [];
  for (const piece of pieces) {
    const last = parts.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') parts[parts.length - 1] = last + piece;
    else if (piece !== '') parts.push(piece);
  }
  return { type: 'text', parts };
}

const VALUE_MARK = '\uffff';

/** Changes the wording around a template's values, each of which stands in the text as one letter. */
export function reworded(parts: Template, change: (whole: string) => string): Template {
  const values = parts.flatMap((part): Template => (typeof part === 'string' ? (part.match(/\uffff/g) ?? []) : [part]));
  const changed = change(parts.map((part) => (typeof part === 'string' ? part : VALUE_MARK)).join(''));
  return changed.split(VALUE_MARK).flatMap((piece, index) => [piece, ...values.slice(index, index + 1)]);
}

function treeOf(known: Known): Expression {
  if (known.type !== 'text') return known.tree;
  const [first = '', ...rest] = known.parts;
  const isText = (part: Template[number] | undefined): boolean =>
    typeof part === 'string' || (part?.type === 'call' && findCall(part.name)?.result === 'text');
  // `+` joins only once one of its sides is text.
  const startsAsText = known.isTextVariable || isText(first) || isText(rest[0]);
  return [...(startsAsText ? [] : ['']), first, ...rest]
    .map((part) => (typeof part === 'string' ? literal(part) : part))
    .reduce((left, right) => ({ type: 'binary', operator: '+', left, right }));
}

function unwrapped(node: Node): Node {
  return node.kind === 'group' ? unwrapped(node.inner) : node;
}
