import * as z from 'zod';
import type { Point } from '../../../../core/layout.ts';
import type { Card } from '../../model.ts';
import type { Complain } from './faults.ts';
import type { YarnNode } from './nodes.ts';
import { isPlainTag } from './tags.ts';

/** Words that Yarn would not take as the target of a jump. */
const KEYWORDS = /^(?:true|false|null|and|or|xor|not|is|eq|neq|lt|lte|gt|gte|to|as)$/;
const OURS = /^(?:name|entry|tags|comment|position|cards|dialogue|when)$/;

/** The nearest thing to a name that Yarn takes as a title. */
export function titleFor(name: string): string {
  const title = (name.match(/[\p{L}\p{N}_]+/gu) ?? ['Untitled']).join('_');
  return /^\p{N}/u.test(title) || KEYWORDS.test(title) ? `_${title}` : title;
}

export function isPlainComment(comment: string): boolean {
  return !/[^\P{Cc}\n\t]|\p{Cs}|[\u2028\u2029]/u.test(comment);
}

/** JSON that stays on one line, and in which Yarn sees no comment. */
export function headerJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\p{Cc}\u2028\u2029]|\/(?=\/)/gu,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function jsonIn<Shape>(text: string, schema: z.ZodType<Shape>): Shape | undefined {
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

const printName = (name: string): string =>
  /^[\p{L}\p{N}](?:[^\p{C}\u2028\u2029/]*[^\s\p{C}/])?$/u.test(name) ? name : headerJson(name);
const readName = (value: string): string => (value.startsWith('"') ? (jsonIn(value, z.string()) ?? value) : value);

export function printHeaders(
  { name, tags = [], comment, headers = [] }: Card,
  title: string,
  entries: readonly string[],
): string[] {
  const arePlain = tags.every((text) => isPlainTag(text) && !text.startsWith('['));
  return [
    `title: ${title}`,
    ...(name === title ? [] : [`name: ${printName(name)}`]),
    ...entries.map((entry) => `entry: ${printName(entry)}`),
    ...(tags.length > 0 ? [`tags: ${arePlain ? tags.join(' ') : headerJson(tags)}`] : []),
    ...(comment === undefined || isPlainComment(comment) ? [] : [`comment: ${headerJson(comment)}`]),
    ...headers,
  ];
}

export interface Heading {
  card: Pick<Card, 'name' | 'tags' | 'comment' | 'headers'>;
  entries: string[];
  position?: Point;
}

export function readHeaders({ title, headers, comments }: YarnNode, complain: Complain): Heading {
  const heading: Heading = { card: { name: title.value }, entries: [] };
  const { card } = heading;
  const notes = [...comments];
  for (const header of headers) {
    const { key, value } = header;
    const keep = (): number => (card.headers ??= []).push(`${key}: ${value}`.trimEnd());
    if (key === 'title') notes.push(`title: ${value}`);
    else if (!OURS.test(key)) keep();
    else if (key === 'entry') heading.entries.push(readName(value));
    else if (key === 'comment') notes.push(readName(value));
    else if (key === 'tags' && value !== '') card.tags = jsonIn(value, z.array(z.string())) ?? value.split(/\s+/);
    else if (key === 'name') {
      // A title that has been retyped is the new name.
      const usual = titleFor(readName(value));
      if (title.value === usual || title.value.replace(/_\d+$/, '') === usual) card.name = readName(value);
      else complain('ignored', `This name does not go with the title, so the card is named ${title.value}.`, header);
    } else if (key === 'position') {
      heading.position = pointIn(value);
      if (!heading.position) complain('ignored', 'A position is two numbers, such as 120,-40.', header);
    } else if (key === 'when') {
      complain('unsupported', 'Node groups (when:) are not supported. Use one node with <<if>>.', header);
      notes.push(`when: ${value}`);
    }
  }
  if (notes.length > 0) card.comment = notes.join('\n');
  return heading;
}

export function pointIn(text: string): Point | undefined {
  const [x = NaN, y = NaN, ...more] = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  return Number.isFinite(x) && Number.isFinite(y) && more.length === 0 ? { x, y } : undefined;
}
