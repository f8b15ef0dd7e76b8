import { type Diagnostic, fileProblem, Refusal, unreadable } from './diagnostics.ts';
import { LIMITS, megabytes } from './limits.ts';

export interface InputFile {
  /** As the user knows it; diagnostics repeat it. */
  path: string;
  bytes: Uint8Array;
}

export interface TextFile {
  path: string;
  /** Without a byte order mark, and with every line ending in a line feed. */
  text: string;
  /** Says so when the encoding had to be guessed. */
  warning?: Diagnostic;
}

/** The one way from bytes to text. Throws a `Refusal` for what is not text or is too large. */
export function decodeText({ path, bytes }: InputFile): TextFile {
  refuseOversized(path, bytes.length);
  const wide = utf16Order(bytes);
  const exact = tryDecode(bytes, wide ?? 'utf-8');
  if (exact === undefined && wide) throw unreadable('This file starts as UTF-16 but is damaged.', path);

  const text = (exact ?? decodeWindows1252(bytes)).replace(/\r\n?/g, '\n');
  if (text.includes('\0')) throw unreadable('This is not a text file.', path, lineAt(text, text.indexOf('\0')));
  if (exact !== undefined) return { path, text };

  const offset = text.search(/[\u0080-\uffff]/);
  const message = `This file is not UTF-8, so it was read as Windows-1252. If “${text.charAt(offset)}” is wrong here, save it as UTF-8.`;
  return { path, text, warning: fileProblem('guessed-encoding', message, { file: path, line: lineAt(text, offset) }) };
}

/** Lets a host refuse a file by its size, before it reads it. */
export function refuseOversized(path: string, byteCount: number): void {
  if (byteCount <= LIMITS.textFileBytes) return;
  const message = `This file has ${megabytes(byteCount)}. The limit for a text file is ${megabytes(LIMITS.textFileBytes)}.`;
  throw new Refusal(fileProblem('too-large', message, { file: path, line: 1 }));
}

/** The line, from 1, that holds an offset. For many offsets in one text, use `lineFinder`. */
export function lineAt(text: string, offset: number): number {
  return lineFinder(text.slice(0, offset))(offset);
}

export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
  return (offset) => {
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

/** Without a mark, UTF-16 shows by the zero beside each of the ASCII characters that source files start with. */
function utf16Order([first, second, third, fourth]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return 'utf-16be';
  return undefined;
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decoded as a stream because the one-shot path of some Node versions treats Windows-1252 as Latin-1. */
function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
