import { ByteReader } from './byte-reader.ts';

const TAG = { text: 1, long: 5, double: 6, class: 7, method: 10, interfaceMethod: 11, nameAndType: 12 };

/** The size of every kind of constant but text, by its tag. */
const SIZES = new Map([
  ...[7, 8, 16, 19, 20].map((tag) => [tag, 2] as const),
  [15, 3],
  ...[3, 4, 9, 10, 11, 12, 17, 18].map((tag) => [tag, 4] as const),
  ...[5, 6].map((tag) => [tag, 8] as const),
]);

/** A class file's table of constants. Each is decoded only when it is asked for, as most belong to the code. */
export class ConstantPool {
  private readonly bytes: Uint8Array;
  /** Where each constant's tag is, by its index. */
  private readonly offsets = new Map<number, number>();
  private readonly texts = new Map<number, string>();

  /** Leaves the reader after the table. */
  constructor(bytes: Uint8Array, reader: ByteReader) {
    this.bytes = bytes;
    const count = reader.u2();
    for (let index = 1; index < count; index++) {
      this.offsets.set(index, reader.offset);
      const tag = reader.u1();
      const size = tag === TAG.text ? reader.u2() : SIZES.get(tag);
      if (size === undefined) throw new Error(`constant ${index} has the unknown tag ${tag}`);
      reader.skip(size);
      if (tag === TAG.long || tag === TAG.double) index++;
    }
  }

  text(index: number): string {
    let text = this.texts.get(index);
    if (text === undefined) {
      const reader = this.open(index, 'a text', TAG.text);
      text = decodeModifiedUtf8(new ByteReader(reader.take(reader.u2())));
      this.texts.set(index, text);
    }
    return text;
  }

  className(index: number): string {
    return this.text(this.open(index, 'a class', TAG.class).u2());
  }

  method(index: number): { owner: string; name: string; descriptor: string } {
    const method = this.open(index, 'a method', TAG.method, TAG.interfaceMethod);
    const owner = this.className(method.u2());
    const nameAndType = this.open(method.u2(), 'a name and a type', TAG.nameAndType);
    return { owner, name: this.text(nameAndType.u2()), descriptor: this.text(nameAndType.u2()) };
  }

  private open(index: number, expected: string, ...tags: number[]): ByteReader {
    const offset = this.offsets.get(index);
    const reader = new ByteReader(this.bytes);
    reader.skip(offset ?? 0);
    if (offset === undefined || !tags.includes(reader.u1())) throw new Error(`constant ${index} should be ${expected}`);
    return reader;
  }
}

/** Java's own UTF-8: each UTF-16 unit is encoded apart, and zero takes two bytes. `TextDecoder` refuses both. */
function decodeModifiedUtf8(reader: ByteReader): string {
  const invalid = (): never => {
    throw new Error('one of its names is not valid text');
  };
  const following = (): number => {
    const byte = reader.u1();
    return byte >> 6 === 0b10 ? byte & 0x3f : invalid();
  };
  const units: number[] = [];
  while (!reader.isAtEnd) {
    const first = reader.u1();
    if (first > 0 && first < 0x80) units.push(first);
    else if (first >> 5 === 0b110) units.push(((first & 0x1f) << 6) | following());
    else if (first >> 4 === 0b1110) units.push(((first & 0x0f) << 12) | (following() << 6) | following());
    else invalid();
  }
  return String.fromCharCode(...units);
}
