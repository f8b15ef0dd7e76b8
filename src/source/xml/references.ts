import type { Span } from '../../core/diagnostics.ts';
import { LIMITS } from '../../core/limits.ts';
import { Cursor } from './cursor.ts';
import { XmlFault } from './tree.ts';

export const ILLEGAL_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', apos: "'", quot: '"' }));

/** Takes `&#65;` or `&#x41;`, if one starts here. */
export function readCharacterReference(cursor: Cursor): string | undefined {
  const start = cursor.at;
  if (!cursor.take('&#')) return undefined;
  const digits = cursor.match(/(?:x[\da-fA-F]+|\d+);/y);
  if (!digits) throw cursor.fault('Write a character reference as &#65; or &#x41;, and a plain & as &amp;.', start);
  const code = Number(`0${digits.slice(0, -1)}`);
  if (code <= 0x10ffff && !ILLEGAL_CHARACTER.test(String.fromCodePoint(code))) return String.fromCodePoint(code);
  throw cursor.fault(`XML does not allow the character &#${digits}. Remove it.`, start);
}

/** Takes `&name;` or `%name;`, and returns the name. */
export function readEntityName(cursor: Cursor): string {
  const start = cursor.at++;
  const name = cursor.name();
  if (name && cursor.take(';')) return name;
  throw cursor.fault('This starts a reference, which needs a name and a semicolon. Write a plain & as &amp;.', start);
}

/** The entities that a file declares. Those for use in the DOCTYPE have `%` before their name. */
export class Entities {
  private readonly texts = new Map<string, string | undefined>();
  private readonly open: string[] = [];
  private expansions = 0;
  private characters = 0;

  /** The first declaration counts. An external entity has no text. */
  declare(name: string, text: string | undefined): void {
    if (!this.texts.has(name)) this.texts.set(name, text);
  }

  has(name: string): boolean {
    return this.texts.has(name);
  }

  /** Takes a reference. Returns its character, or has `read` go through its entity's text and returns nothing. */
  readReference(cursor: Cursor, read: (inner: Cursor) => void): string {
    const start = cursor.at;
    const character = readCharacterReference(cursor);
    if (character !== undefined) return character;
    const name = readEntityName(cursor);
    if (!PREDEFINED.has(name)) this.expand(name, cursor.spanFrom(start), read);
    return PREDEFINED.get(name) ?? '';
  }

  expand(name: string, reference: Span, read: (inner: Cursor) => void): void {
    const text = this.texts.get(name);
    if (text === undefined) {
      const message = this.has(name)
        ? `The entity “${name}” stands for another file, and those are never loaded. Write its text here instead.`
        : `The entity “${name}” is not declared. Write the character itself, or a plain & as &amp;.`;
      throw new XmlFault(message, reference);
    }
    if (this.open.includes(name))
      throw new XmlFault(`The entity “${name}” contains itself, so it expands without end.`, reference, true);
    this.expansions++;
    this.characters += text.length;
    const passed = this.limitPassed();
    if (passed) throw new XmlFault(`The entities in this file expand past the limit of ${passed}.`, reference, true);
    this.open.push(name);
    read(new Cursor(text, reference));
    this.open.pop();
  }

  private limitPassed(): string | undefined {
    if (this.expansions > LIMITS.entityExpansions) return `${LIMITS.entityExpansions.toLocaleString('en')} references`;
    if (this.characters > LIMITS.entityCharacters) return `${LIMITS.entityCharacters.toLocaleString('en')} characters`;
    return this.open.length >= LIMITS.nesting ? `${LIMITS.nesting} levels` : undefined;
  }
}
