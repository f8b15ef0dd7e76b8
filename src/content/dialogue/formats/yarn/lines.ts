import type { SourceLine } from './tokens.ts';

/** Yarn counts a tab as this many spaces. */
const TAB = 8;
const INDENT = /[^\S\r\n]*/y;
const REST = /[^\r\n]*/y;

/** Goes through a text line by line. */
export class LineReader {
  private readonly text: string;
  private offset: number;
  private line: number;

  constructor(text: string, offset = text.startsWith('\ufeff') ? 1 : 0, line = 1) {
    this.text = text;
    this.offset = offset;
    this.line = line;
  }

  next(): SourceLine | undefined {
    const { text, offset, line } = this;
    if (offset >= text.length) return undefined;
    const start = this.endOf(INDENT, offset);
    const end = this.passLine(start);
    let indent = 0;
    for (let index = offset; index < start; index++) indent += text[index] === '\t' ? TAB : 1;
    return { text: text.slice(start, end), indent, line, span: { start, end } };
  }

  /** Passes the lines before the next that begins with the mark, and gives a function that reads them. */
  passUntil(mark: string): () => SourceLine[] {
    const { text, offset, line } = this;
    while (this.offset < text.length) {
      const start = this.endOf(INDENT, this.offset);
      if (text.startsWith(mark, start)) break;
      this.passLine(start);
    }
    const count = this.line - line;
    return () => new LineReader(text, offset, line).take(count);
  }

  private take(count: number): SourceLine[] {
    const lines = [];
    for (let line; lines.length < count && (line = this.next());) lines.push(line);
    return lines;
  }

  /** Returns where the line ends. */
  private passLine(start: number): number {
    const end = this.endOf(REST, start);
    this.offset = end + (this.text.startsWith('\r\n', end) ? 2 : 1);
    this.line++;
    return end;
  }

  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    pattern.test(this.text);
    return pattern.lastIndex;
  }
}
