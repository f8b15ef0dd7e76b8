// fflate's `unzipSync` checks no checksum and unpacks past a stated size, so a damaged zip would give wrong text and
// a lying one would take minutes. Here it only inflates.
import { Inflate, inflateSync } from 'fflate';
import { fileProblem, messageOf, Refusal, unreadable } from '../core/diagnostics.ts';
import { LIMITS, megabytes } from '../core/limits.ts';
import { entryName } from '../core/zip-names.ts';

export interface ZipFile {
  path: string;
  bytes: Uint8Array;
}

type Noun = 'zip' | 'jar' | 'bundle';

export interface ZipEntry {
  name: string;
  /** Unpacked, as the directory states it. */
  size: number;
  /** Throws an error whose message gives the cause. */
  unpack(): Uint8Array;
}

const SIGNATURE = { end: 0x06054b50, end64: 0x06064b50, listing: 0x02014b50, entry: 0x04034b50 };
const SIZE = { end: 22, end64: 56, locator64: 20, listing: 46, entry: 30, longestComment: 0xffff };
const METHOD = { stored: 0, deflated: 8 };
/** Stands for a number that is given in full elsewhere. */
const SEE_ZIP64 = 0xffffffff;
/** Small enough that one chunk cannot inflate to more than about 16 MB. */
const CHUNK = 16 * 1024;

export function tooLarge({ path }: ZipFile, noun: Noun, limit: string): Refusal {
  return new Refusal(fileProblem('too-large', `This ${noun} passes the limit of ${limit}.`, { file: path, line: 1 }));
}

/** Checks the limits on the directory, before anything is unpacked. Throws a `Refusal`. */
export function listZip(file: ZipFile, noun: Noun): ZipEntry[] {
  if (file.bytes.length > LIMITS.archiveBytes) throw tooLarge(file, noun, megabytes(LIMITS.archiveBytes));
  const entries: ZipEntry[] = [];
  let unpacked = 0;
  try {
    for (const entry of entriesOf(file.bytes)) {
      if (entries.push(entry) > LIMITS.archiveEntries)
        throw tooLarge(file, noun, `${LIMITS.archiveEntries.toLocaleString('en')} entries`);
      if ((unpacked += entry.size) > LIMITS.unpackedBytes)
        throw tooLarge(file, noun, `${megabytes(LIMITS.unpackedBytes)} unpacked, at ${entry.name}`);
    }
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable(`This ${noun} cannot be read: ${messageOf(error)}.`, file.path);
  }
  return entries;
}

/** Lists a zip from its directory, and unpacks nothing. */
export function* entriesOf(bytes: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (offset: number): number => view.getUint16(offset, true);
  const u32 = (offset: number): number => view.getUint32(offset, true);
  const u64 = (offset: number): number => u32(offset) + u32(offset + 4) * 2 ** 32;
  const isAt = (offset: number, record: keyof typeof SIGNATURE): boolean =>
    offset >= 0 && offset + SIZE[record] <= bytes.length && u32(offset) === SIGNATURE[record];

  let end = bytes.length - SIZE.end;
  for (const earliest = end - SIZE.longestComment; !isAt(end, 'end'); end--) {
    if (end <= earliest) throw new Error('it is not a zip, or it is cut short');
  }
  const end64 = end - SIZE.locator64 - SIZE.end64;
  const isZip64 = isAt(end64, 'end64');
  let listing = isZip64 ? u64(end64 + 48) : u32(end + 16);

  // The stated count is not used: older tools let it wrap round at 65,536.
  while (listing !== (isZip64 ? end64 : end)) {
    if (!isAt(listing, 'listing')) throw new Error('its list of entries is broken');
    const at = listing;
    const extras = at + SIZE.listing + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let full = extras;
    while (full + 4 <= extrasEnd && u16(full) !== 1) full += 4 + u16(full + 2);
    const [size = 0, packedSize = 0, start = 0] = [24, 20, 42].map((field) =>
      u32(at + field) === SEE_ZIP64 ? u64((full += 8) - 4) : u32(at + field),
    );
    const unpack = (): Uint8Array => {
      if (!isAt(start, 'entry')) throw new Error('it is not where the list of entries says');
      if (u16(at + 8) & 1) throw new Error('it is encrypted');
      const data = start + SIZE.entry + u16(start + 26) + u16(start + 28);
      const content = decompress(u16(at + 10), bytes.subarray(data, data + packedSize), size);
      if (crc32(content) !== u32(at + 16)) throw new Error('its checksum is wrong');
      return content;
    };
    yield {
      name: entryName(bytes.subarray(at + SIZE.listing, extras), bytes.subarray(extras, extrasEnd)),
      size,
      unpack,
    };
    listing = extrasEnd + u16(at + 32);
  }
}

function decompress(method: number, packed: Uint8Array, size: number): Uint8Array {
  if (method !== METHOD.stored && method !== METHOD.deflated)
    throw new Error(`its compression method, ${method}, is not supported`);
  const content = new Uint8Array(size);
  let filled = 0;
  const append = (part: Uint8Array): void => {
    if (filled + part.length > size) throw new Error('it unpacks to more than its stated size');
    content.set(part, filled);
    filled += part.length;
  };
  if (method === METHOD.stored) append(packed);
  // A stream costs more to set up than a small entry does to inflate. The spare byte shows an overrun.
  else if (packed.length <= CHUNK) append(inflateSync(packed, { out: new Uint8Array(size + 1) }));
  else {
    const inflater = new Inflate(append);
    for (let start = 0; start < packed.length; start += CHUNK)
      inflater.push(packed.subarray(start, start + CHUNK), start + CHUNK >= packed.length);
  }
  if (filled < size) throw new Error('it unpacks to less than its stated size');
  return content;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  return ~crc >>> 0;
}
