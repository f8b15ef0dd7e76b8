import type { Frame, FrameField, Writer } from './model.ts';

/** What each writer writes, in the designer's words, and in how many bytes if that is fixed. */
export const WRITER_FACTS: Record<Writer, { words: string; size?: number }> = {
  writeByte: { words: '1 byte', size: 1 },
  writeByteA: { words: '1 byte, plus 128', size: 1 },
  writeByteC: { words: '1 byte, negated', size: 1 },
  writeByteS: { words: '1 byte, taken from 128', size: 1 },
  writeShort: { words: '2 bytes', size: 2 },
  writeShortA: { words: '2 bytes, low one plus 128', size: 2 },
  writeLEShort: { words: '2 bytes, low one first', size: 2 },
  writeLEShortA: { words: '2 bytes, low first, plus 128', size: 2 },
  writeMedium: { words: '3 bytes', size: 3 },
  writeInt: { words: '4 bytes', size: 4 },
  writeLEInt: { words: '4 bytes, low one first', size: 4 },
  writeInt1: { words: '4 bytes, as c d a b', size: 4 },
  writeInt2: { words: '4 bytes, as b a d c', size: 4 },
  writeLong: { words: '8 bytes', size: 8 },
  writeFloat: { words: 'a decimal in 4 bytes', size: 4 },
  writeSmart: { words: '1 byte up to 127, else 2' },
  writeRSString: { words: 'text, then 0' },
  writeGJString: { words: '0, text, then 0' },
  writeBytes: { words: 'bytes given in hex' },
  writeBits: { words: '1 to 32 bits' },
};

/** The longest payload whose length a header can tell. */
export const MOST_PAYLOAD: Record<Frame['header'], number> = {
  standard: Infinity,
  varByte: 255,
  varShort: 65_535,
  raw: Infinity,
};

export const takesText = (writer: Writer): boolean => /String|Bytes/.test(writer);

/** The whole numbers that come through unharmed, for a client that reads them as signed or as unsigned. */
export function rangeOf({
  writer,
  bits = 1,
}: Pick<FrameField, 'writer' | 'bits'>): [least: number, most: number] | undefined {
  if (takesText(writer) || writer === 'writeFloat') return undefined;
  if (writer === 'writeSmart') return [0, 32_767];
  // Beyond this, a number is no longer exact.
  if (writer === 'writeLong') return [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
  const width = writer === 'writeBits' ? bits : 8 * (WRITER_FACTS[writer].size ?? 4);
  return [-(2 ** (width - 1)), 2 ** Math.min(width, 31) - 1];
}
