/** Builds indented source text. */
export class CodeWriter {
  private readonly lines: string[] = [];
  private readonly unit: string;
  private depth = 0;

  constructor(unit = '    ') {
    this.unit = unit;
  }

  line(text: string): this {
    this.lines.push(text === '' ? '' : this.unit.repeat(this.depth) + text);
    return this;
  }

  /** Parts what came before from what follows, never with two empty lines or at the top of a block. */
  gap(): this {
    const last = this.lines.at(-1);
    return last && !last.endsWith('{') ? this.line('') : this;
  }

  indented(writeBody: () => void): this {
    this.depth++;
    writeBody();
    this.depth--;
    return this;
  }

  /** Writes `head {`, the body, and the closing brace. */
  block(head: string, writeBody: () => void): this {
    return this.line(`${head} {`).indented(writeBody).line('}');
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }
}
