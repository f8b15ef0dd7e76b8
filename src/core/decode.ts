import { charsetCalled, declaredEncoding, decodeLeniently, latin1Of, STRAY_BYTE, UTF8 } from './charsets.ts';
import { type Diagnostic, fileProblem, Refusal, unreadable } from './diagnostics.ts';
import { bytesOf } from './encode.ts';
import { LIMITS, megabytes } from './limits.ts';

export interface InputFile {
  /** As the user knows it; diagnostics repeat it. */
  path: string;
  bytes: Uint8Array;
  /** It only came along in a folder, so it is no fault if nothing can import it. */
  isIncidental?: boolean;
}

export interface TextFile {
  path: string;
  /** From `decodeText`, without a byte order mark and with every line ending in a line feed. */
  text: string;
  /** Says so when the encoding had to be guessed. */
  warning?: Diagnostic;
}

/** Text to be parsed. Throws a `Refusal` for what is not text or is too large. */
export function decodeText(file: InputFile): TextFile {
  const decoded = decodeOrGuess(file);
  return { ...decoded, text: decoded.text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n') };
}

/**
 * Text to be kept, with its byte order mark and line ends, so that `bytesOf` gives the same bytes back. Where it
 * cannot, the warning says so. XML is never guessed at, because Java does not guess.
 */
export function decodeExactly(file: InputFile): TextFile {
  const { path, bytes } = file;
  const guessed = decodeOrGuess(file);
  const isXml = /^\ufeff?\s*</.test(guessed.text);
  if (guessed.warning) return isXml ? { path, text: UTF8.decode(bytes) } : guessed;

  const written = bytesOf({ path: isXml ? '.xml' : path, text: guessed.text });
  if (written.length === bytes.length && written.every((byte, index) => byte === bytes[index])) return guessed;
  const declared = declaredEncoding(guessed.text);
  const text = /^utf-?16/i.test(declared ?? '') ? guessed.text : guessed.text.replace(/^\ufeff/, '');
  const message = `This file’s encoding cannot be kept as it is. Its text is, and will be written as ${declared ?? 'UTF-8'}.`;
  return { path, text, warning: fileProblem('changed-encoding', message, { file: path, line: 1 }) };
}

function decodeOrGuess({ path, bytes }: InputFile): TextFile {
  refuseOversized(path, bytes.length);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(latin1Of(bytes.subarray(0, 4))))
    throw unreadable('This file is UTF-32, which is not read. Save it as UTF-8.', path);
  const wide = utf16Order(bytes);
  const exact = wide ? tryDecode(bytes, wide) : decodeAsDeclared(bytes);
  if (exact === undefined && wide) throw unreadable('This file starts as UTF-16 but is damaged.', path);

  const { text, guess } = exact === undefined ? readMostlyUtf8(bytes) : { text: exact, guess: undefined };
  if (text.includes('\0')) throw unreadable('This is not a text file.', path, lineAt(text, text.indexOf('\0')));
  if (!guess) return { path, text };

  const message = `${guess.cause} If “${text.charAt(guess.offset)}” is wrong here, save it as UTF-8.`;
  const place = { file: path, line: lineAt(text, guess.offset) };
  return { path, text, warning: fileProblem('guessed-encoding', message, place) };
}

const STRAYS = /[\udc80-\udcff]/gu;

/** What is not UTF-8 is read as Windows-1252: the odd bytes alone where the rest plainly is UTF-8, or else all. */
export function readMostlyUtf8(bytes: Uint8Array): { text: string; guess?: { cause: string; offset: number } } {
  const text = UTF8.decode(bytes);
  const offset = text.search(STRAYS);
  if (offset < 0) return { text };
  const strayCount = text.length - text.replace(STRAYS, '').length;
  const soundCount = text.replace(/[\0-\x7f]+/g, '').length - strayCount;
  if (soundCount < strayCount) {
    const whole = decodeLeniently(withoutMark(bytes), 'windows-1252');
    const cause = 'This file is not UTF-8, so it was read as Windows-1252.';
    return { text: whole, guess: { cause, offset: whole.search(/[\u0080-\uffff]/) } };
  }
  const upperHalf = decodeLeniently(
    new Uint8Array(0x80).map((_, index) => 0x80 + index),
    'windows-1252',
  );
  const cause = 'Parts of this file are not UTF-8, so they were read as Windows-1252.';
  const mended = text.replace(STRAYS, (stray) => upperHalf.charAt(stray.charCodeAt(0) - STRAY_BYTE - 0x80));
  return { text: mended, guess: { cause, offset } };
}

/** The ways of saving text that one engine or another cannot read. */
export type SavedForm = 'marked UTF-8' | 'marked UTF-16' | 'unmarked UTF-16' | 'not Unicode';

/** Undefined for plain UTF-8, and for XML in the encoding that it declares. */
export function savedFormOf(bytes: Uint8Array): SavedForm | undefined {
  const isMarked = /^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.test(latin1Of(bytes.subarray(0, 3)));
  const wide = utf16Order(bytes);
  if (wide) {
    const declared = declaredEncoding(decodeLeniently(bytes.subarray(0, 800), wide));
    if (/^utf-?16/i.test(declared ?? '')) return undefined;
    return isMarked ? 'marked UTF-16' : 'unmarked UTF-16';
  }
  if ((decodeAsDeclared(bytes) ?? tryDecode(bytes, 'utf-8')) === undefined) return 'not Unicode';
  return isMarked ? 'marked UTF-8' : undefined;
}

/** For XML that declares an encoding which is not one of Unicode's. */
function decodeAsDeclared(bytes: Uint8Array): string | undefined {
  const body = withoutMark(bytes);
  const declared = declaredEncoding(latin1Of(body.subarray(0, 400)));
  const charset = declared && !/^(utf|ucs|unicode)/i.test(declared) ? charsetCalled(declared) : undefined;
  return charset && (body === bytes ? '' : '\ufeff') + charset.decode(body);
}

function withoutMark(bytes: Uint8Array): Uint8Array {
  return latin1Of(bytes.subarray(0, 3)) === '\xef\xbb\xbf' ? bytes.subarray(3) : bytes;
}

/** Lets a host refuse a file by its size, before it reads it. */
export function refuseOversized(path: string, byteCount: number): void {
  if (byteCount <= LIMITS.textFileBytes) return;
  const message = `This file has ${megabytes(byteCount)}. The limit for a text file is ${megabytes(LIMITS.textFileBytes)}.`;
  throw new Refusal(fileProblem('too-large', message, { file: path, line: 1 }));
}

/** A transfer that doubles line ends leaves a blank line after every line, so blank lines there part nothing. */
export function isDoubleSpaced(text: string): boolean {
  return !/\S[ \t]*\n[ \t]*\S/.test(text);
}

/** The line, from 1, that holds an offset. For many offsets in one text, use `lineFinder`. */
export function lineAt(text: string, offset: number): number {
  return lineFinder(text.slice(0, offset))(offset);
}

export function lineFinder(text: string): (offset: number) => number {
  const starts = lineStartsOf(text);
  return (offset) => lineAmong(starts, offset);
}

export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
  return starts;
}

export function lineAmong(starts: readonly number[], offset: number): number {
  let low = 0;
  let high = starts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low + 1;
}

/** Without a mark, UTF-16 shows by the zero beside each ASCII character: at its start, or at least in its line ends. */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  const opening = bytes.subarray(0, 4096);
  if (!opening.includes(0)) return undefined;
  return (['utf-16le', 'utf-16be'] as const).find((order) => {
    const text = decodeLeniently(opening, order);
    const isText = /[\r\n]/.test(text) && !/[^\P{Cc}\t\r\n]/u.test(text);
    return isText && 8 * text.replace(/[^\t-~]/g, '').length > text.length;
  });
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
