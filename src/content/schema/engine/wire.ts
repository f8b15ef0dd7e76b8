// Marauroa's little-endian serializer.

/** A Java exception that the engine would throw, by its simple name. */
export class EngineFault extends Error {
  readonly exception: string;

  constructor(exception: string, message: string) {
    super(message);
    this.exception = exception;
  }
}

/** A run of bytes with what it means. */
export interface Piece {
  bytes: Uint8Array;
  label: string;
  /** How many objects, slots or tables it is inside. */
  depth: number;
}

/** As Java encodes text: half of a surrogate pair becomes a question mark. */
export function utf8Of(text: string): Uint8Array {
  return new TextEncoder().encode(text.replace(/\p{Surrogate}/gu, '?'));
}

export function hexOf(bytes: Uint8Array, separator = ''): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(separator);
}

const MOST_BYTES = { 1: 255, 2: 32_767, 4: Infinity };

export class WireWriter {
  readonly pieces: Piece[] = [];
  private depth = 0;

  get bytes(): Uint8Array<ArrayBuffer> {
    return joined(this.pieces.map(({ bytes }) => bytes));
  }

  raw(bytes: Uint8Array, label: string): void {
    this.pieces.push({ bytes, label, depth: this.depth });
  }

  integer(size: 1 | 2 | 4 | 8, value: number | bigint, label: string): void {
    this.raw(littleEndian(size, value), label);
  }

  /** UTF-8 after its length, which takes this many bytes. */
  text(lengthSize: 1 | 2 | 4, text: string, label: string): void {
    const bytes = utf8Of(text);
    const most = MOST_BYTES[lengthSize];
    if (bytes.length > most) throw new EngineFault('IOException', `${bytes.length} bytes do not fit in ${most}.`);
    this.raw(joined([littleEndian(lengthSize, bytes.length), bytes]), label);
  }

  /** A count, and then the items one level deeper. */
  list<Item>(items: readonly Item[], label: string, write: (item: Item) => void): void {
    this.integer(4, items.length, label);
    this.nested(() => items.forEach((item) => write(item)));
  }

  nested(write: () => void): void {
    this.depth++;
    write();
    this.depth--;
  }
}

function littleEndian(size: number, value: number | bigint): Uint8Array {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigInt64(0, BigInt(value), true);
  return new Uint8Array(view.buffer, 0, size);
}

function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
