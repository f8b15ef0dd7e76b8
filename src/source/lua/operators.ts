import { numberValue } from './literals.ts';
import { asText, isTrue, LuaTable, Unknown, type Value } from './values.ts';
import { bytesOf } from './writing.ts';

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left - Math.floor(left / right) * right,
  '^': (left, right) => left ** right,
};

const ORDER: Record<string, (left: number | string, right: number | string) => boolean> = {
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

export function asNumber(value: Value | undefined): number | undefined {
  return typeof value === 'string' ? numberValue(value) : typeof value === 'number' ? value : undefined;
}

/** Undefined where the result is not known. `and` and `or` are the evaluator's, as they may skip their right side. */
export function applyBinary(operator: string, left: Value, right: Value): Value | undefined {
  if (left instanceof Unknown || right instanceof Unknown) return undefined;
  if (operator === '==' || operator === '~=') return (left === right) === (operator === '==');
  if (operator === '..') {
    const [start, end] = [asText(left), asText(right)];
    return start === undefined || end === undefined ? undefined : start + end;
  }
  if (typeof left === 'string' && typeof right === 'string' && operator in ORDER) return ORDER[operator]?.(left, right);
  const [first, second] = [asNumber(left), asNumber(right)];
  if (first === undefined || second === undefined) return undefined;
  const result = (ARITHMETIC[operator] ?? ORDER[operator])?.(first, second);
  return typeof result === 'number' && !Number.isFinite(result) ? undefined : result;
}

export function applyUnary(operator: string, operand: Value): Value | undefined {
  if (operand instanceof Unknown) return undefined;
  if (operator === 'not') return !isTrue(operand);
  if (operator === '-') return applyBinary('-', 0, operand);
  if (operator !== '#') return undefined;
  if (typeof operand === 'string') return bytesOf(operand).length;
  return operand instanceof LuaTable && !operand.isSpoilt ? operand.sequence().length : undefined;
}

/** Roughly the work that it takes to go through a value. */
export function sizeOf(value: Value | undefined): number {
  return value instanceof LuaTable ? value.entries.size >> 3 : typeof value === 'string' ? value.length >> 3 : 0;
}
