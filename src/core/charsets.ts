// The encodings that an XML file may declare, in both directions.

interface Charset {
  decode(bytes: Uint8Array): string;
  /** A character that it lacks is written as an XML character reference. */
  encode(text: string): Uint8Array<ArrayBuffer>;
}

/** A byte that its encoding does not allow stays in the text as this plus its value, which is never a character. */
export const STRAY_BYTE = 0xdc00;
const STRAY_BYTES = /([\udc80-\udcff])/u;

export function declaredEncoding(text: string): string | undefined {
  return /^\ufeff?\s*<\?xml\s[^<>]*?\bencoding\s*=\s*["']([\w.-]+)["']/.exec(text.slice(0, 400))?.[1];
}

/** Decoded as a stream because the one-shot path of some Node versions treats Windows-1252 as Latin-1. */
export function decodeLeniently(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function latin1Of(bytes: Uint8Array): string {
  return decodeLeniently(new Uint8Array(Uint16Array.from(bytes).buffer), 'utf-16le');
}

function bytesFromLatin1(text: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

const asStray = (byte: string): string => String.fromCharCode(STRAY_BYTE + byte.charCodeAt(0));

const UTF8_CHARACTER_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export const UTF8: Charset = {
  decode(bytes) {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const text = decoder.decode(bytes);
    if (!text.includes('\ufffd')) return text;
    return latin1Of(bytes).replace(UTF8_CHARACTER_OR_STRAY, (found) =>
      found.length > 1 ? decoder.decode(bytesFromLatin1(found)) : asStray(found),
    );
  },
  encode(text) {
    const encoder = new TextEncoder();
    if (!STRAY_BYTES.test(text)) return encoder.encode(text);
    const parts = text.split(STRAY_BYTES).map((part, index) => (index % 2 ? part : latin1Of(encoder.encode(part))));
    return bytesFromLatin1(parts.join(''));
  },
};

function utf16(order: 'utf-16le' | 'utf-16be'): Charset {
  return {
    decode: (bytes) => decodeLeniently(bytes, order),
    encode(text) {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let index = 0; index < text.length; index++)
        view.setUint16(2 * index, text.charCodeAt(index), order === 'utf-16le');
      return new Uint8Array(view.buffer);
    },
  };
}

/** The platform only decodes these, so the way back is found by decoding every byte and every pair of bytes. */
function legacy(decode: Charset['decode']): Charset {
  let table: Map<string, string> | undefined;
  const learn = (): Map<string, string> => {
    const learnt = new Map<string, string>();
    const isCharacter = (...bytes: number[]): boolean => {
      const character = decode(Uint8Array.from(bytes));
      if (character.length !== 1 || character === '\ufffd') return false;
      if (!learnt.has(character)) learnt.set(character, String.fromCharCode(...bytes));
      return true;
    };
    for (let first = 0x80; first <= 0xff; first++)
      if (!isCharacter(first)) for (let second = 0x40; second <= 0xff; second++) isCharacter(first, second);
    return learnt;
  };
  const written = (character: string): string =>
    (table ??= learn()).get(character) ?? (STRAY_BYTES.test(character) ? character : `&#${character.codePointAt(0)};`);
  return { decode, encode: (text) => bytesFromLatin1(text.replace(/\P{ASCII}/gu, written)) };
}

// Browsers read both of these as Windows-1252, and Java does not.
const LATIN1 = legacy(latin1Of);
const ASCII = legacy((bytes) => latin1Of(bytes).replace(/[\x80-\xff]/g, asStray));

const known = new Map<string, Charset>();

/** Undefined for a name that this platform does not know. */
export function charsetCalled(name: string): Charset | undefined {
  if (/^(iso[-_]?8859[-_]1|latin1|l1)$/i.test(name)) return LATIN1;
  if (/^(us-)?ascii$/i.test(name)) return ASCII;
  let encoding: string;
  try {
    encoding = new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
  if (encoding === 'utf-8') return UTF8;
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return utf16(encoding);
  const charset = known.get(encoding) ?? legacy((bytes) => decodeLeniently(bytes, encoding));
  known.set(encoding, charset);
  return charset;
}
