// Reads XML as strictly as Java's DocumentBuilder, into the same nodes, with the place of each.
import { decodeLeniently, STRAY_BYTE } from '../../core/charsets.ts';
import { lineAt } from '../../core/decode.ts';
import { LIMITS } from '../../core/limits.ts';
import { Cursor, withLineFeeds } from './cursor.ts';
import { readAside, skipAttributeValue } from './markup.ts';
import { readDoctype, skipDeclaration } from './prolog.ts';
import { Entities, ILLEGAL_CHARACTER } from './references.ts';
import { type XmlElement, XmlFault, type XmlLeaf } from './tree.ts';

const PLAIN_TEXT = /[^<&]+/y;

/** The root element, or the first thing that is wrong. Loads nothing from outside the text. */
export function parseXml(text: string): XmlElement | XmlFault {
  const illegal = illegalCharacterIn(text);
  try {
    const root = new Parser(text).readDocument();
    return illegal ?? root;
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    return illegal && illegal.span.start <= error.span.end ? illegal : error;
  }
}

function illegalCharacterIn(text: string): XmlFault | undefined {
  const start = text.search(ILLEGAL_CHARACTER);
  if (start < 0) return undefined;
  const span = { start, end: start + 1 };
  const code = text.charCodeAt(start);
  const byte = code - STRAY_BYTE;
  if (byte >= 0x80 && byte <= 0xff) {
    const meant = decodeLeniently(Uint8Array.of(byte), 'windows-1252');
    return new XmlFault(
      `This character, probably “${meant}”, is not in the file’s encoding. Type it again, or save the file as UTF-8.`,
      span,
    );
  }
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return new XmlFault(`XML does not allow the invisible character ${name}. Remove it.`, span);
}

class Parser {
  private readonly file: Cursor;
  private readonly entities = new Entities();
  private readonly open: XmlElement[] = [];
  /** Of the last reference that was in the file itself. */
  private entityText = '';

  constructor(text: string) {
    this.file = new Cursor(text);
  }

  readDocument(): XmlElement {
    const { file } = this;
    skipDeclaration(file);
    this.skipAsides();
    if (file.sees('<!DOCTYPE')) readDoctype(file, this.entities);
    this.skipAsides();
    if (file.done) throw file.fault('This file has no root element. Add one.');
    if (!file.sees('<')) throw file.fault('Only comments may come before the root element. Remove this text.');
    const root = this.readElement(file);
    this.skipAsides();
    if (file.done) return root;
    throw file.fault(`Only comments may follow the end of <${root.name}>. Move this inside it, or remove it.`);
  }

  private skipAsides(): void {
    do this.file.skipSpace();
    while (readAside(this.file));
  }

  private readElement(cursor: Cursor): XmlElement {
    const start = cursor.at++;
    const name = cursor.name();
    if (!name) throw cursor.fault('A tag’s name must follow this <. Write a plain < as &lt;.', start);
    if (!cursor.sees('>')) this.skipAttributes(cursor, name, start);
    const isEmpty = cursor.take('/');
    if (!cursor.take('>')) throw cursor.fault(`End the tag <${name} with > or />.`, start);

    const content = { start: cursor.at, end: cursor.at };
    const element: XmlElement = { type: 'element', name, start, end: cursor.at, content, children: [] };
    if (cursor.origin) Object.assign(element, cursor.origin, { content: cursor.origin, entityText: this.entityText });
    if (this.open.length >= LIMITS.nesting)
      throw new XmlFault(`Elements are nested past the limit of ${LIMITS.nesting}.`, cursor.spanFrom(start), true);
    if (isEmpty) return element;

    this.open.push(element);
    this.readContent(cursor, element);
    content.end = cursor.at;
    this.readEndTag(cursor, element);
    this.open.pop();
    if (!cursor.origin) element.end = cursor.at;
    return element;
  }

  private skipAttributes(cursor: Cursor, tagName: string, tagStart: number): void {
    const seen = new Set<string>();
    while (cursor.skipSpace()) {
      const start = cursor.at;
      const name = cursor.name();
      if (!name) return;
      if (seen.has(name)) throw cursor.fault(`The attribute “${name}” is given twice. Remove one.`, start);
      seen.add(name);
      if (!cursor.match(/[ \t\r\n]*=[ \t\r\n]*/y))
        throw cursor.fault(`End the tag <${tagName} with >, or write its attribute as ${name}="…".`, tagStart);
      skipAttributeValue(cursor, this.entities);
    }
  }

  private readEndTag(cursor: Cursor, { name, start: opening, content }: XmlElement): void {
    const start = cursor.at;
    if (!cursor.take('</')) throw cursor.fault(`<${name}> is never closed. Add </${name}>.`, opening, content.start);
    const closed = cursor.name();
    if (closed !== name) {
      const opened = `<${name}> from line ${lineAt(this.file.text, opening)} is still open`;
      const inValue = this.open.at(-2)?.name === closed && content.start === start;
      const advice = inValue
        ? `If it is meant as text, write &lt;${name}&gt;. Otherwise close it with </${name}>.`
        : `Close it with </${name}>.`;
      throw cursor.fault(`${opened} at </${closed ?? ''}>. ${advice}`, start);
    }
    cursor.skipSpace();
    if (!cursor.take('>')) throw cursor.fault(`End the tag </${name} with >.`, start);
  }

  /** Stops at an end tag, or at the end of the text. */
  private readContent(cursor: Cursor, parent: XmlElement): void {
    while (!cursor.done) {
      const start = cursor.at;
      const [first, second] = [cursor.text[start], cursor.text[start + 1]];
      if (first === '&') this.readReference(cursor, parent);
      else if (first !== '<') readText(cursor, parent);
      else if (second === '/') return;
      else if (second !== '!' && second !== '?') parent.children.push(this.readElement(cursor));
      else {
        const { type, value } = readAside(cursor) ?? readCdata(cursor);
        parent.children.push({ type, value: withLineFeeds(value), ...cursor.spanFrom(start) });
      }
    }
  }

  private readReference(cursor: Cursor, parent: XmlElement): void {
    const start = cursor.at;
    const character = this.entities.readReference(cursor, (text) => {
      if (!cursor.origin) this.entityText = text.text;
      this.readContent(text, parent);
      if (!text.done) throw text.fault('This entity closes an element that it did not open. Move the end tag out.');
    });
    if (character) appendText(parent, character, cursor, start);
  }
}

function readCdata(cursor: Cursor): Pick<XmlLeaf, 'type' | 'value'> {
  const start = cursor.at;
  if (cursor.take('<![CDATA[')) return { type: 'cdata', value: cursor.through(']]>', 'CDATA section', start) };
  throw cursor.fault('A comment starts with <!--, and a plain < is written &lt;.', start, start + 2);
}

function readText(cursor: Cursor, parent: XmlElement): void {
  const start = cursor.at;
  const text = cursor.match(PLAIN_TEXT) ?? '';
  const closing = text.indexOf(']]>');
  if (closing >= 0) throw cursor.fault('Text cannot hold ]]>. Write ]]&gt;.', start + closing, start + closing + 3);
  appendText(parent, cursor.origin ? text : withLineFeeds(text), cursor, start);
}

/** Text and the references beside it make one node. */
function appendText({ children }: XmlElement, value: string, cursor: Cursor, from: number): void {
  const { start, end } = cursor.spanFrom(from);
  const last = children[children.length - 1];
  if (last?.type !== 'text') children.push({ type: 'text', value, start, end });
  else Object.assign(last, { value: last.value + value, end });
}
