/** Reads a class file's big-endian numbers in order, and throws rather than pass the end. */
export class ByteReader {
  private readonly bytes: Uint8Array;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.bytes.length;
  }

  u1(): number {
    this.skip(1);
    return this.bytes[this.offset - 1] ?? 0;
  }

  u2(): number {
    return (this.u1() << 8) | this.u1();
  }

  u4(): number {
    return this.u2() * 0x10000 + this.u2();
  }

  take(length: number): Uint8Array {
    this.skip(length);
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  skip(length: number): void {
    if (length < 0 || this.offset + length > this.bytes.length) throw new Error('it is cut short');
    this.offset += length;
  }

  /** A count of two bytes, and then that many items. */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.u2(); left > 0; left--) items.push(readItem());
    return items;
  }
}
