import { firstUnknown, is, keyOf, numeric, type Numeric, textOf, type Value } from './values.ts';

const COMPARISONS = new Map<string, (left: number, right: number) => boolean>([
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

const ARITHMETIC = new Map<string, (left: number, right: number) => number>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => left / right],
  ['%', (left, right) => left % right],
]);

const OF_INTS = new Map<string, (left: number, right: number) => number>([
  ['*', Math.imul],
  ['&', (left, right) => left & right],
  ['|', (left, right) => left | right],
  ['^', (left, right) => left ^ right],
  ['<<', (left, right) => left << right],
  ['>>', (left, right) => left >> right],
  ['>>>', (left, right) => left >>> right],
]);

export function widerType(...numbers: Numeric[]): Numeric['type'] {
  return (['double', 'float', 'long'] as const).find((wide) => numbers.some(({ type }) => type === wide)) ?? 'int';
}

/** Undefined where the result is not known. */
export function applyBinary(operator: string, left: Value, right: Value): Value | undefined {
  if (operator === '==' || operator === '!=') {
    const same = isSame(left, right);
    return same === undefined ? undefined : same === (operator === '==');
  }
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    const [start, end] = [textOf(left), textOf(right)];
    return start === undefined || end === undefined ? undefined : start + end;
  }
  if (operator === '&&' || operator === '||') {
    const decisive = operator === '||';
    if (left === decisive || right === decisive) return decisive;
    return left === right && left === !decisive ? left : undefined;
  }
  if (!is('number', left) || !is('number', right)) return undefined;
  const compare = COMPARISONS.get(operator);
  if (compare) return compare(left.value, right.value);
  const type = widerType(left, right);
  const calculate = (type === 'int' && OF_INTS.get(operator)) || ARITHMETIC.get(operator);
  return calculate && numeric(type, calculate(left.value, right.value));
}

export function isSame(left: Value, right: Value): boolean | undefined {
  if (!is('unknown', left) && !is('unknown', right)) return keyOf(left) === keyOf(right);
  // A constant of another class is taken to hold something.
  if (left === null || right === null) return firstUnknown([left, right])?.constant ? false : undefined;
  if (!is('unknown', left) || !is('unknown', right) || !left.constant) return undefined;
  return (left.constant.owner === right.constant?.owner && left.constant.name === right.constant.name) || undefined;
}

export function applyUnary(operator: string | undefined, operand: Value): Value | undefined {
  if (typeof operand === 'boolean') return !operand;
  if (!is('number', operand)) return undefined;
  const { value } = operand;
  return numeric(widerType(operand), operator === '-' ? 0 - value : operator === '~' ? -value - 1 : value);
}
