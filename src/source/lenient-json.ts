// Reads JSON as Gson's lenient parser does, which is what Ruse servers load their definitions with.
import { lineAt, type TextFile } from '../core/decode.ts';
import { type Refusal, unreadable } from '../core/diagnostics.ts';
import { LIMITS } from '../core/limits.ts';
import { own } from '../core/records.ts';

/** Offsets in the text. */
interface Span {
  start: number;
  end: number;
}

/** A scalar keeps its text, because Gson converts it only when it is asked for a number or a string. */
export type JsonNode = Span &
  (
    | { type: 'string' | 'number' | 'boolean' | 'null'; text: string }
    | { type: 'array'; items: JsonNode[] }
    /** In the order written, with any repeats. */
    | { type: 'object'; members: JsonMember[] }
  );

export interface JsonMember {
  key: string;
  start: number;
  value: JsonNode;
}

export interface JsonComment extends Span {
  text: string;
}

export interface LenientJson {
  root: JsonNode;
  /** Gson is strict again once the root has ended, so it rejects a file with a comment after that. */
  comments: JsonComment[];
}

/** Throws a `Refusal` with the line and the cause where Gson would throw. */
export function parseLenientJson(file: TextFile): LenientJson {
  return new Parser(file).whole();
}

const SPACE = /[ \t\r\n]*/y;
const BARE_WORD = /[^/\\;#={}[\]:, \t\f\r\n]+/y;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const PLAIN_RUNS = { '"': /[^"\\]*/y, "'": /[^'\\]*/y };
const ESCAPES = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '\n': '\n', '"': '"', "'": "'", '/': '/', '\\': '\\' };

class Parser {
  private readonly path: string;
  private readonly text: string;
  private readonly comments: JsonComment[] = [];
  private offset = 0;

  constructor({ path, text }: TextFile) {
    this.path = path;
    this.text = text;
  }

  whole(): LenientJson {
    // Gson skips this guard, which web services put before their JSON.
    this.skip(")]}'\n");
    const root = this.value(1);
    if (this.peek() !== '') throw this.expected('the end of the file');
    return { root, comments: this.comments };
  }

  private value(depth: number): JsonNode {
    const first = this.peek();
    const start = this.offset;
    if (first === '[' || first === '{') {
      if (depth > LIMITS.nesting) throw this.refusal(`This is nested deeper than the limit of ${LIMITS.nesting}.`);
      this.offset++;
      if (first === '[') return { type: 'array', items: this.items(depth), start, end: this.offset };
      return { type: 'object', members: this.members(depth), start, end: this.offset };
    }
    const text = this.word('a value');
    const type = first === '"' || first === "'" ? 'string' : typeOfBareWord(text);
    return { type, text: type === 'boolean' ? text.toLowerCase() : text, start, end: this.offset };
  }

  private items(depth: number): JsonNode[] {
    const items: JsonNode[] = [];
    if (this.skip(']')) return items;
    do {
      const start = this.offset - 1;
      // A comma with nothing beside it stands for a null.
      const isLeftOut = [',', ';', ']'].includes(this.peek());
      items.push(isLeftOut ? { type: 'null', text: '', start, end: start } : this.value(depth + 1));
    } while (this.skip(',') || this.skip(';'));
    if (!this.skip(']')) throw this.expected('a comma or a closing ]');
    return items;
  }

  private members(depth: number): JsonMember[] {
    const members: JsonMember[] = [];
    if (this.skip('}')) return members;
    do {
      const wanted = this.peek() === '}' ? 'a key after the comma' : 'a key';
      const start = this.offset;
      const key = this.word(wanted);
      if (!this.skip(':') && !this.skip('=>') && !this.skip('=')) throw this.expected('a colon');
      members.push({ key, start, value: this.value(depth + 1) });
    } while (this.skip(',') || this.skip(';'));
    if (!this.skip('}')) throw this.expected('a comma or a closing }');
    return members;
  }

  private word(wanted: string): string {
    const first = this.peek();
    if (first === '"' || first === "'") return this.quoted(first);
    const word = this.take(BARE_WORD);
    if (word === '') throw this.expected(wanted);
    return word;
  }

  private quoted(quote: '"' | "'"): string {
    const start = this.offset++;
    let text = '';
    for (;;) {
      text += this.take(PLAIN_RUNS[quote]);
      const stop = this.text[this.offset++];
      if (stop === quote) return text;
      if (stop === undefined) throw this.refusal('This is not valid JSON: a text has no closing quote.', start);
      text += this.escaped();
    }
  }

  private escaped(): string {
    const code = this.take(/u[\da-fA-F]{4}/y);
    if (code) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    const letter = this.text.charAt(this.offset++);
    const character = own(ESCAPES, letter);
    if (character) return character;
    throw this.refusal(
      `This is not valid JSON: \\${letter} is no escape. Write \\\\ for a backslash.`,
      this.offset - 1,
    );
  }

  /** The next character that is neither space nor comment. Empty at the end. */
  private peek(): string {
    for (this.take(SPACE); this.skipComment();) this.take(SPACE);
    return this.text.charAt(this.offset);
  }

  private skipComment(): boolean {
    const start = this.offset;
    let text = this.take(/(#|\/\/)[^\n]*/y).replace(/^(#|\/\/)/, '');
    if (this.text.startsWith('/*', start)) {
      const close = this.text.indexOf('*/', start + 2);
      if (close < 0) throw this.refusal('This is not valid JSON: a comment has no closing */.');
      text = this.text.slice(start + 2, close);
      this.offset = close + 2;
    }
    if (this.offset > start) this.comments.push({ text: text.trim(), start, end: this.offset });
    return this.offset > start;
  }

  private skip(symbol: string): boolean {
    this.peek();
    const found = this.text.startsWith(symbol, this.offset);
    if (found) this.offset += symbol.length;
    return found;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.offset += taken.length;
    return taken;
  }

  private expected(wanted: string): Refusal {
    const conflict = this.text.search(/^<{7} /m);
    if (conflict >= 0) return this.refusal('This file holds an unresolved merge conflict.', conflict);
    const found = this.peek();
    if (found !== '') return this.refusal(`This is not valid JSON: expected ${wanted} in place of “${found}”.`);
    return this.refusal(`This is not valid JSON: it ends where ${wanted} should be.`, this.text.trimEnd().length);
  }

  private refusal(message: string, offset = this.offset): Refusal {
    return unreadable(message, this.path, lineAt(this.text, offset));
  }
}

function typeOfBareWord(word: string): 'string' | 'number' | 'boolean' | 'null' {
  if (/^(true|false)$/i.test(word)) return 'boolean';
  if (/^null$/i.test(word)) return 'null';
  return NUMBER.test(word) ? 'number' : 'string';
}
