// The bytes of a frame, as Aristotle's RSStream and the game's coder write them.
import { utf8Of } from '../../../core/utf8.ts';
import { toWhole } from '../../../world/locals.ts';
import { PlayFault } from '../../../world/situation.ts';
import { showValue, type Value } from '../../../world/values.ts';
import type { Frame, FrameField, Writer } from '../model.ts';

export type FilledField = Pick<FrameField, 'writer' | 'bits'> & { value: Value };

/** The bytes of a whole number, from the most significant of four. */
type FourBytes = [a: number, b: number, c: number, d: number];

const WHOLE_WRITERS: Partial<Record<Writer, (bytes: FourBytes, whole: number) => number[]>> = {
  writeByte: ([, , , d]) => [d],
  writeByteA: ([, , , d]) => [d + 128],
  writeByteC: ([, , , d]) => [-d],
  writeByteS: ([, , , d]) => [128 - d],
  writeShort: ([, , c, d]) => [c, d],
  writeShortA: ([, , c, d]) => [c, d + 128],
  writeLEShort: ([, , c, d]) => [d, c],
  writeLEShortA: ([, , c, d]) => [d + 128, c],
  writeMedium: ([, b, c, d]) => [b, c, d],
  writeInt: (bytes) => bytes,
  writeLEInt: ([a, b, c, d]) => [d, c, b, a],
  writeInt1: ([a, b, c, d]) => [c, d, a, b],
  writeInt2: ([a, b, c, d]) => [b, a, d, c],
  writeSmart: ([, , c, d], whole) => (whole < 128 ? [d] : [c + 128, d]),
};

/** The bytes of each field. A run of bit fields has them all at its last. */
export function bytesByField(fields: readonly FilledField[]): number[][] {
  let pending = '';
  return fields.map(({ writer, value, bits = 1 }, index) => {
    if (writer !== 'writeBits') return bytesOf(writer, value).map((byte) => byte & 0xff);
    if (!(bits >= 1 && bits <= 32)) throw new PlayFault(`A field holds 1 to 32 bits, not ${bits}.`);
    pending += (toWhole(value) >>> 0).toString(2).padStart(32, '0').slice(-bits);
    if (fields[index + 1]?.writer === 'writeBits') return [];
    const packed = pending.match(/.{1,8}/g) ?? [];
    pending = '';
    return packed.map((digits) => parseInt(digits.padEnd(8, '0'), 2));
  });
}

/** What goes before the payload. A length that does not fit wraps, as in the game. */
export function headerBytes({ opcode, header }: Pick<Frame, 'opcode' | 'header'>, length: number): number[] {
  // RSFrame keeps its opcode as a short, and takes -1 to mean raw.
  if ((opcode & 0xffff) === 0xffff) return [];
  const bytes = { raw: [], standard: [opcode], varByte: [opcode, length], varShort: [opcode, length >> 8, length] };
  return bytes[header].map((byte) => byte & 0xff);
}

function bytesOf(writer: Writer, value: Value): number[] {
  const view = new DataView(new ArrayBuffer(8));
  const first = (count: number): number[] => [...new Uint8Array(view.buffer, 0, count)];
  switch (writer) {
    case 'writeRSString':
      return [...utf8Of(showValue(value)), 0];
    case 'writeGJString':
      return [0, ...utf8Of(showValue(value)), 0];
    case 'writeBytes':
      return bytesInHex(showValue(value));
    case 'writeFloat':
      // Minus zero counts as zero, since a saved player cannot tell them apart.
      view.setFloat32(0, Number(value) + 0);
      return first(4);
    case 'writeLong':
      view.setBigInt64(0, longOf(value));
      return first(8);
    default:
      view.setInt32(0, toWhole(value));
      return WHOLE_WRITERS[writer]?.(first(4) as FourBytes, toWhole(value)) ?? [];
  }
}

function bytesInHex(text: string): number[] {
  const digits = text.replace(/\s/g, '');
  if (!/^([\da-f]{2})*$/i.test(digits)) throw new PlayFault(`“${text}” is not pairs of hex digits, such as 0a ff.`);
  return (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
}

const MOST_LONG = 2n ** 63n - 1n;

function longOf(value: Value): bigint {
  if (typeof value === 'string') {
    if (/^[-+]?\d+$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)) return BigInt(value);
    throw new PlayFault(`“${value}” is not a whole number of 64 bits.`);
  }
  // As the JVM turns a double into a long.
  const number = Math.trunc(Number(value)) || 0;
  if (Math.abs(number) < 2 ** 63) return BigInt(number);
  return number > 0 ? MOST_LONG : -MOST_LONG - 1n;
}
