import { evaluateCall } from './calls.ts';
import { newItems, spoil } from './containers.ts';
import { libraryConstant } from './library.ts';
import { readNumber, readString } from './literals.ts';
import { create, variableOf } from './objects.ts';
import { applyBinary, applyUnary } from './operators.ts';
import { assign, classScopes, findVariable, type Scope, staticHolders } from './scope.ts';
import { childOf, type Node, partOf, simpleName, sourceOf, typeName, typeOf } from './tree.ts';
import { converted, defaultOf, int, is, numeric, unknown, type Value, type Variable, type Written } from './values.ts';

/** Works out an expression as far as it can be known without running the real program. */
export function evaluate(node: Node, scope: Scope): Value {
  return scope.run.step(node, () => orUnknown(valueOf(node, scope), { node, scope }));
}

/** Not `??`, because null is a value. */
export function orUnknown(value: Value | undefined, at: Written, inputs?: Value[]): Value {
  return value === undefined ? unknown(at, inputs) : value;
}

function valueOf(node: Node, scope: Scope): Value | undefined {
  const at = { node, scope };
  const part = (index: number): Value => evaluate(partOf(node, index), scope);
  switch (node.type) {
    case 'string_literal':
      return readString(sourceOf(node));
    case 'character_literal':
      return numeric('char', readString(sourceOf(node))?.charCodeAt(0) ?? 0);
    case 'true':
    case 'false':
      return node.type === 'true';
    case 'null_literal':
      return null;
    case 'this':
    case 'super':
      return scope.self;
    case 'identifier':
      return readName(at);
    case 'field_access':
      return readMember(part(0), at);
    case 'parenthesized_expression':
      return part(0);
    case 'cast_expression':
      return converted(part(-1), typeOf(node));
    case 'unary_expression': {
      const operand = part(0);
      return orUnknown(applyUnary(node.words[0], operand), at, [operand]);
    }
    case 'binary_expression':
      return evaluateChain(at);
    case 'instanceof_expression':
      return isInstanceOf(part(0), simpleName(typeName(partOf(node, 1))));
    case 'ternary_expression': {
      const test = part(0);
      if (typeof test === 'boolean') return part(test ? 1 : 2);
      return scope.run.perhaps(unknown(at, [test]).cause, () => unknown(at, [test, part(1), part(2)]));
    }
    case 'assignment_expression':
    case 'update_expression':
      return evaluateAssignment(at);
    case 'array_initializer':
      return newItems('array', evaluateAll(node, scope), at);
    case 'array_creation_expression':
      return childOf(node, 'array_initializer') ? part(-1) : emptyArray(at);
    case 'array_access': {
      const [array, index] = [part(0), part(1)];
      const item = is('items', array) && !array.spoilt && is('number', index) ? array.items[index.value] : undefined;
      return orUnknown(item, at, [array, index]);
    }
    case 'method_invocation':
      return evaluateCall(at, false);
    case 'object_creation_expression':
    case 'enum_constant':
      return create(at);
    default:
      return node.type.endsWith('_literal') ? readNumber(sourceOf(node), node.type.includes('floating')) : undefined;
  }
}

export function evaluateAll(list: Node | undefined, scope: Scope): Value[] {
  return list?.children.map((node) => evaluate(node, scope)) ?? [];
}

function evaluateChain(at: Written): Value {
  const { node, scope } = at;
  let left = evaluate(partOf(node, 0), scope);
  for (const [index, operator] of node.words.entries()) {
    if ((operator === '&&' && left === false) || (operator === '||' && left === true)) continue;
    const operand = (): Value => evaluate(partOf(node, index + 1), scope);
    const maybeSkipped = is('unknown', left) && (operator === '&&' || operator === '||') && left.cause;
    left = combine(operator, left, maybeSkipped ? scope.run.perhaps(maybeSkipped, operand) : operand(), at);
  }
  return left;
}

function combine(operator: string, left: Value, right: Value, at: Written): Value {
  const result = orUnknown(applyBinary(operator, left, right), at, [left, right]);
  at.scope.run.spendOn(result, at.node);
  at.scope.run.host.combined?.(operator, [left, right], result, at);
  return result;
}

function isInstanceOf(value: Value, type: string): boolean | undefined {
  if (typeof value === 'string') return /^(?:String|CharSequence|Comparable|Object)$/.test(type);
  if (value === null) return false;
  return (is('instance', value) && [value.class?.name, value.base?.name].includes(type)) || undefined;
}

function emptyArray(at: Written): Value | undefined {
  const { node, scope } = at;
  const [length] = evaluateAll(childOf(node, 'dimensions_expr'), scope);
  if (!is('number', length) || length.value < 0 || node.children.length > 2) return undefined;
  scope.run.spend(length.value, node);
  return newItems(
    'array',
    Array.from({ length: length.value }, () => defaultOf(typeOf(node))),
    at,
  );
}

/** By Java's conventions, which are all there is to go by for a class that was not given. */
export function looksLikeType(name: string): boolean {
  return /^\p{Lu}[^_]*$/u.test(name) && /\p{Ll}/u.test(name);
}

function readName(at: Written): Value | undefined {
  const { node, scope } = at;
  const name = sourceOf(node);
  if (findVariable(name, scope)) return variableAt(at)?.value;
  const given = scope.run.program.find(name, scope.owner);
  if (given || looksLikeType(name)) return { kind: 'type', name, class: given };
  const constants = staticHolders(name, scope).map((holder) => foreignConstant(simpleName(holder), name, at));
  return constants.find((value) => !is('unknown', value)) ?? (constants.length === 1 ? constants[0] : undefined);
}

function foreignConstant(owner: string, name: string, at: Written): Value {
  const known = libraryConstant(owner, name) ?? at.scope.run.host.constant(owner, name, at);
  return known ?? { ...unknown(at), constant: { owner, name } };
}

function readMember(target: Value, at: Written): Value | undefined {
  const { node, scope } = at;
  const name = sourceOf(partOf(node, -1));
  if (is('items', target) && name === 'length') return int(target.items.length);
  if (is('type', target) && name === 'this') {
    return classScopes(scope).find(({ owner }) => owner === target.class)?.self;
  }
  const variable = memberOf(target, name, scope);
  if (variable) return variable.value;
  if (is('type', target) || (is('unknown', target) && /^[\w.]+$/.test(sourceOf(node)))) {
    const given = scope.run.program.find(typeName(node), scope.owner);
    if (given || looksLikeType(name)) return { kind: 'type', name, class: given };
  }
  return is('type', target) ? foreignConstant(target.name, name, at) : unknown(at, [target]);
}

function memberOf(target: Value, name: string, { run, owner, self }: Scope): Variable | undefined {
  if (!is('type', target) && !is('instance', target)) return undefined;
  // Fields are not overridden, so `this.name` is the one that this class sees.
  const holder = target === self ? owner : target.class;
  const field = holder && run.program.field(holder, name);
  return field && variableOf(field, is('instance', target) ? target : undefined, run);
}

function variableAt({ node, scope }: Written): Variable | undefined {
  if (node.type === 'field_access')
    return memberOf(evaluate(partOf(node, 0), scope), sourceOf(partOf(node, -1)), scope);
  const binding = findVariable(sourceOf(node), scope);
  return binding && ('variable' in binding ? binding.variable : variableOf(binding.field, binding.self, scope.run));
}

function evaluateAssignment(at: Written): Value {
  const { node, scope } = at;
  const left = partOf(node, 0);
  const { value: before, store } = slotAt({ node: left, scope });
  const isUpdate = node.type === 'update_expression';
  const operator = node.words[0]?.slice(0, -1);
  const right = isUpdate ? int(1) : evaluate(partOf(node, 1), scope);
  const after = operator ? combine(operator, before, right, at) : right;
  store(after);
  return isUpdate && left.start === node.start ? before : after;
}

/** What stands left of an `=`. */
function slotAt(at: Written): { value: Value; store: (value: Value) => void } {
  const { node, scope } = at;
  if (node.type !== 'array_access') {
    const variable = variableAt(at);
    return { value: orUnknown(variable?.value, at), store: (value) => variable && assign(variable, value, at) };
  }
  const [array = null, index = null] = evaluateAll(node, scope);
  const isKnown = is('items', array) && is('number', index) && index.value in array.items;
  if (!isKnown || scope.run.doubtAbout(array)) return { value: unknown(at), store: () => spoil(array, at, [index]) };
  return { value: array.items[index.value] ?? null, store: (value) => (array.items[index.value] = value) };
}
