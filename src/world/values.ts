export type Value = number | string | boolean;
export type ValueType = 'number' | 'text' | 'boolean';

export const TYPE_WORDING: Record<ValueType, string> = { number: 'a number', text: 'text', boolean: 'true or false' };
export const EMPTY_VALUES: Record<ValueType, Value> = { number: 0, text: '', boolean: false };

export function typeOfValue(value: Value): ValueType {
  if (typeof value === 'string') return 'text';
  return typeof value === 'number' ? 'number' : 'boolean';
}

/** A value as the player reads it. Exporters print the same: True or False, and at most six decimals. */
export function showValue(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return String(Number(value.toFixed(6)));
}

/** A change, as "+5" or "-5". */
export function signed(amount: number | string): string {
  return String(amount).startsWith('-') ? String(amount) : `+${amount}`;
}
