// Attribute values: what `put` accepts for each type, and what becomes of it on the wire.
import type { AttributeType } from '../table.ts';
import { parseJavaFloat, showJavaFloat } from './floats.ts';
import { EngineFault, utf8Of, type WireWriter } from './wire.ts';

type BySize<Size> = Partial<Record<AttributeType, Size>>;
export const INTEGER_SIZES: BySize<1 | 2 | 4 | 8> = { BYTE: 1, SHORT: 2, INT: 4, LONG: 8 };
export const LENGTH_SIZES: BySize<1 | 2 | 4> = { STRING: 1, LONG_STRING: 2, VERY_LONG_STRING: 4 };
const MOST_PUT: BySize<number> = { STRING: 254, LONG_STRING: 65_534 };
const MOST_WRITTEN = 32_767;
export const MOST_READ = 262_144;

const grouped = (number: number | bigint): string => number.toLocaleString('en-GB');

/** Java takes the decimal digits of any script, if each is one UTF-16 unit. Every script has its ten in a row. */
export function parseJavaInteger(text: string): bigint | undefined {
  if (!/^[+-]?\p{Nd}+$/u.test(text) || /[\u{10000}-\u{10ffff}]/u.test(text)) return undefined;
  return BigInt(
    text.replace(/\p{Nd}/gu, (digit) => {
      let value = 0;
      while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
      return `${value % 10}`;
    }),
  );
}

/** Why `put` throws IllegalArgumentException for this text, if it does. */
export function refusalOf(type: AttributeType, text: string): string | undefined {
  const size = INTEGER_SIZES[type];
  if (size) {
    const [number, limit] = [parseJavaInteger(text), 1n << BigInt(8 * size - 1)];
    if (number !== undefined && number >= -limit && number < limit) return undefined;
    return `${type} holds whole numbers from ${grouped(-limit)} to ${grouped(limit - 1n)}.`;
  }
  if (type === 'FLOAT' && parseJavaFloat(text) === undefined) return 'FLOAT holds numbers such as 1.5 or 2e-3.';
  if (type === 'MAP') return 'A MAP holds keys with values, and no value of its own.';
  const [most = Infinity, { length }] = [MOST_PUT[type], utf8Of(text)];
  return length > most ? `${type} takes ${grouped(most)} bytes, and this is ${grouped(length)}.` : undefined;
}

/** What happens later to a text that `put` accepted, where it does not arrive as it is. */
export function surpriseOf(type: AttributeType, text: string): string | undefined {
  const { length } = utf8Of(text);
  if (type === 'NOTYPE') return 'NOTYPE sends nothing, so the value is lost.';
  if (type === 'FLAG') return text === '' ? undefined : 'A FLAG arrives as set, without its text.';
  if (type === 'LONG_STRING' && length > MOST_WRITTEN)
    return `Accepted, but writing more than ${grouped(MOST_WRITTEN)} bytes throws IOException.`;
  if (type === 'VERY_LONG_STRING' && length > MOST_READ)
    return `Sent, but reading more than ${grouped(MOST_READ)} bytes throws IOException.`;
  if (LENGTH_SIZES[type]) return /\p{Surrogate}/u.test(text) ? 'Half a character arrives as “?”.' : undefined;
  if (type !== 'FLOAT') {
    const arrives = `${parseJavaInteger(text)}`;
    return arrives === text ? undefined : `Arrives as ${arrives}.`;
  }
  const arrives = showJavaFloat(parseJavaFloat(text) ?? NaN);
  return arrives === text || Number(arrives) === Number(text) ? undefined : `Arrives as ${arrives}, the nearest FLOAT.`;
}

export function writeValue(out: WireWriter, type: AttributeType, text: string, label: string): void {
  const [integerSize, lengthSize] = [INTEGER_SIZES[type], LENGTH_SIZES[type]];
  if (lengthSize) return out.text(lengthSize, text, label);
  if (!integerSize && type !== 'FLOAT') return;
  const number = integerSize ? parseJavaInteger(text) : parseJavaFloat(text);
  if (number === undefined) throw new EngineFault('NumberFormatException', `“${text}” is no ${type}.`);
  out.integer(integerSize ?? 4, typeof number === 'bigint' ? number : bitsOf(number), label);
}

function bitsOf(float: number): number {
  return Number.isNaN(float) ? 0x7fc00000 : (new Int32Array(Float32Array.of(float).buffer)[0] ?? 0);
}
