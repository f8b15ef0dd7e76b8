import type { Span } from '../../core/diagnostics.ts';
import { XmlFault } from './tree.ts';

// Java keeps the older rule for names, which allows letters but no symbols and nothing beyond U+FFFF.
const NAME = String.raw`(?:(?![\u{10000}-\u{10ffff}ªµº])[\p{L}_:])(?:[\w.:·-]|(?![\u{10000}-\u{10ffff}\0-¿])[\p{L}\p{M}\p{Nd}])*`;
const ANY_NAME = new RegExp(NAME, 'uy');
const ASCII_NAME = /[A-Za-z_:][\w.:-]*/y;

export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** A position in a file, or in the text of an entity. */
export class Cursor {
  readonly text: string;
  /** For an entity's text: the reference in the file, which stands for every place in it. */
  readonly origin: Span | undefined;
  at = 0;

  constructor(text: string, origin?: Span) {
    this.text = text;
    this.origin = origin;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.at);
  }

  take(literal: string): boolean {
    const seen = this.sees(literal);
    if (seen) this.at += literal.length;
    return seen;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** Says whether there was any. */
  skipSpace(): boolean {
    return this.text.charCodeAt(this.at) <= 32 && this.match(/[ \t\r\n]+/y) !== undefined;
  }

  name(): string | undefined {
    const start = this.at;
    const name = this.match(ASCII_NAME);
    if (name && !(this.text.charCodeAt(this.at) > 127)) return name;
    this.at = start;
    return this.match(ANY_NAME);
  }

  /** Takes all up to and including `closing`, and returns what is before it. */
  through(closing: string, what: string, start: number): string {
    const end = this.text.indexOf(closing, this.at);
    if (end < 0) throw this.fault(`This ${what} is never closed. End it with ${closing}.`, start);
    const body = this.text.slice(this.at, end);
    this.at = end + closing.length;
    return body;
  }

  quoted(what: string): string {
    const start = this.at;
    const quote = this.match(/["']/y);
    if (!quote) throw this.fault(`Put the ${what} in quotes.`);
    return this.through(quote, what, start);
  }

  spanFrom(start: number): Span {
    return this.origin ?? { start, end: this.at };
  }

  fault(message: string, start = this.at, end = Math.max(this.at, start + 1)): XmlFault {
    return new XmlFault(message, this.origin ?? { start, end: Math.min(end, this.text.length) });
  }
}
