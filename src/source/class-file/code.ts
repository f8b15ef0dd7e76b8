// The two things that are learnt from a method's bytecode.
import { ByteReader } from './byte-reader.ts';
import type { ConstantPool } from './constant-pool.ts';
import type { MethodFacts } from './facts.ts';

const OPCODE = { iinc: 132, tableSwitch: 170, lookupSwitch: 171, invokeSpecial: 183, new: 187, wide: 196 };

/** For the instructions that have operands of a fixed size: the first opcode, the last, and that size. */
const OPERAND_SIZES = [
  [16, 16, 1],
  [17, 17, 2],
  [18, 18, 1],
  [19, 20, 2],
  [21, 25, 1],
  [54, 58, 1],
  [132, 132, 2],
  [153, 168, 2],
  [169, 169, 1],
  [178, 184, 2],
  [185, 186, 4],
  [187, 187, 2],
  [188, 188, 1],
  [189, 189, 2],
  [192, 193, 2],
  [197, 197, 3],
  [198, 199, 2],
  [200, 201, 4],
] as const;

/** Reads a StackMapTable attribute as far as the offset of its first frame. */
export function framesOf(table: Uint8Array): MethodFacts['frames'] {
  const reader = new ByteReader(table);
  if (reader.u2() === 0) return undefined;
  const type = reader.u1();
  // The two short kinds of frame hold the offset in their type.
  const offset = type < 128 ? type % 64 : reader.u2();
  return offset === 0 ? 'at-start' : 'later';
}

/** A constructor's `super(…)` or `this(…)`: its first call of a constructor that no `new` is waiting for. */
export function chainedCallOf(code: Uint8Array, pool: ConstantPool): { owner: string; descriptor: string } | undefined {
  const reader = new ByteReader(code);
  let waiting = 0;
  while (!reader.isAtEnd) {
    const opcode = reader.u1();
    if (opcode === OPCODE.new) waiting++;
    if (opcode === OPCODE.invokeSpecial) {
      const called = pool.method(reader.u2());
      if (called.name === '<init>' && waiting-- === 0) return called;
    } else skipOperands(opcode, reader);
  }
  return undefined;
}

function skipOperands(opcode: number, reader: ByteReader): void {
  if (opcode === OPCODE.wide) reader.skip(reader.u1() === OPCODE.iinc ? 4 : 2);
  else if (opcode === OPCODE.tableSwitch || opcode === OPCODE.lookupSwitch) {
    const padding = -reader.offset & 3;
    reader.skip(padding + 4);
    if (opcode === OPCODE.lookupSwitch) reader.skip(reader.u4() * 8);
    else {
      const [lowest, highest] = [reader.u4() | 0, reader.u4() | 0];
      reader.skip((highest - lowest + 1) * 4);
    }
  } else reader.skip(OPERAND_SIZES.find(([first, last]) => opcode >= first && opcode <= last)?.[2] ?? 0);
}
