import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Value } from '../../../world/values.ts';
import type { Frame, Writer } from '../model.ts';
import { bytesByField, headerBytes } from './frames.ts';

interface Case extends Pick<Frame, 'name' | 'opcode' | 'header'> {
  fields: { method: Writer; value: Value; bits?: number; from?: number; to?: number }[];
  payload: string;
  wire: string;
}

const { cases } = JSON.parse(readFileSync('fixtures/aristotle/frames.json', 'utf8')) as { cases: Case[] };
const hex = (bytes: number[]) => Buffer.from(bytes).toString('hex');

describe('the bytes recorded from Aristotle', () => {
  test('are all here', () => {
    expect(cases).toHaveLength(73);
  });

  test.each(cases)('$name', ({ fields, payload, wire, ...frame }) => {
    // A field holds just the bytes to send, so a recorded range is cut out beforehand.
    const filled = fields.map(({ method: writer, value, bits, from = 0, to }) => ({
      writer,
      bits,
      value: to === undefined ? value : String(value).slice(from * 2, to * 2),
    }));
    const bytes = bytesByField(filled).flat();
    expect(hex(bytes)).toBe(payload);
    expect(hex([...headerBytes(frame, bytes.length), ...bytes])).toBe(wire);
  });
});

test('opcode -1 makes any frame raw', () => {
  expect(headerBytes({ opcode: -1, header: 'varByte' }, 3)).toEqual([]);
});

test('minus zero is written as zero', () => {
  expect(bytesByField([{ writer: 'writeFloat', value: -0 }])).toEqual([[0, 0, 0, 0]]);
});

test('a value that its writer cannot take is a fault', () => {
  expect(() => bytesByField([{ writer: 'writeBytes', value: 'abc' }])).toThrow('pairs of hex digits');
  expect(() => bytesByField([{ writer: 'writeLong', value: '9223372036854775808' }])).toThrow('64 bits');
  expect(() => bytesByField([{ writer: 'writeBits', value: 1, bits: 33 }])).toThrow('1 to 32 bits');
});
