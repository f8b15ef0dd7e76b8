import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import * as z from 'zod';
import { lineAt, type TextFile } from '../core/decode.ts';
import { fileProblem, Refusal, unreadable } from '../core/diagnostics.ts';
import { isId } from '../core/ids.ts';
import { LIMITS } from '../core/limits.ts';
import { isRecord } from '../core/records.ts';

/** Every JSON file of a project carries this. Raise it, with a migration, whenever an old file would not read. */
export const FORMAT_VERSION = 1;

export const idSchema = z.string().refine(isId, 'Expected an id: a letter, then letters, digits, - or _');

/** Reads one of a project's own files, or refuses it with the line and the cause. */
export function readStored<Content>(file: TextFile, schema: z.ZodType<Content>): Content {
  const json = parseStrictJson(file);
  if (!isRecord(json) || !Number.isInteger(json.format) || Number(json.format) < 1) {
    throw unreadable('This is not a Questwright file: it has no "format" number.', file.path);
  }
  const { format, ...content } = json;
  if (Number(format) > FORMAT_VERSION) {
    const message = `This file has format ${Number(format)}, from a newer Questwright; this one reads up to ${FORMAT_VERSION}. Update to open it.`;
    throw new Refusal(fileProblem('newer-version', message, { file: file.path, line: lineOf(file.text, ['format']) }));
  }
  const crowded = pathPastRowLimit(content);
  if (crowded) {
    const message = `More cards or rows than the limit of ${LIMITS.cardsInDocument} (at ${crowded.join('.')}).`;
    throw new Refusal(fileProblem('too-large', message, { file: file.path, line: 1 }));
  }
  const result = schema.safeParse(content);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = [...(issue?.path ?? []), ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
  const steps = path.map((step) => (typeof step === 'number' ? step : String(step)));
  throw unreadable(`${issue?.message} (at ${steps.join('.') || 'the top'}).`, file.path, lineOf(file.text, steps));
}

/** A value at the top of a file that is already JSON, laid out for its place. */
export class Written {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Keys come in the given order and then alphabetically, so that the same content always gives the same text. */
export function writeStored(content: object, keyOrder: readonly string[]): string {
  const ordered = keyOrderer(['format', ...keyOrder])({ format: FORMAT_VERSION, ...content });
  let text = '';
  for (const [key, value] of Object.entries(ordered as object)) {
    if (value === undefined) continue;
    text += `${text && ','}\n  ${JSON.stringify(key)}: ${value instanceof Written ? value.text : indentedJson(value, 1)}`;
  }
  return `{${text}\n}\n`;
}

/** Gives a function that copies a value with its keys as `writeStored` has them. */
export function keyOrderer(keyOrder: readonly string[]): (value: unknown) => unknown {
  const ranks = new Map(keyOrder.map((key, index) => [key, index]));
  const rank = (key: string): number => ranks.get(key) ?? ranks.size;
  const compare = (a: string, b: string): number => rank(a) - rank(b) || (a < b ? -1 : 1);
  return function ordered(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(ordered);
    if (!isRecord(value) || value instanceof Written) return value;
    // Users choose some keys, and on a usual object this one would set the prototype.
    const copy = (Object.hasOwn(value, '__proto__') ? Object.create(null) : {}) as Record<string, unknown>;
    for (const key of Object.keys(value).sort(compare)) copy[key] = ordered(value[key]);
    return copy;
  };
}

export function indentedJson(value: unknown, depth: number): string {
  // `replaceAll` would give a chain of small pieces, which is walked again whenever the text is used.
  return JSON.stringify(value, undefined, 2)
    .split('\n')
    .join(`\n${'  '.repeat(depth)}`);
}

export function parseStrictJson({ path, text }: TextFile): unknown {
  const tooDeep = offsetPastNestingLimit(text);
  if (tooDeep >= 0)
    throw unreadable(`This is nested deeper than the limit of ${LIMITS.nesting}.`, path, lineAt(text, tooDeep));
  try {
    return JSON.parse(text);
  } catch {
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0) throw unreadable('This file holds an unresolved merge conflict.', path, lineAt(text, conflict));
    const errors: ParseError[] = [];
    parseTree(text, errors, { disallowComments: true });
    const [first] = errors;
    const cause = first
      ? printParseErrorCode(first.error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : 'invalid symbol';
    throw unreadable(`This is not valid JSON: ${cause}.`, path, lineAt(text, first?.offset ?? 0));
  }
}

/** Comes before the schema, which would describe every one of millions of bad rows. */
function pathPastRowLimit(value: unknown): string[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value) && value.length > LIMITS.cardsInDocument) return [];
  for (const key in value) {
    const path = pathPastRowLimit((value as Record<string, unknown>)[key]);
    if (path) return [key, ...path];
  }
  return undefined;
}

function offsetPastNestingLimit(text: string): number {
  // A match runs on to a bracket, or to a string with an escape. Going by single characters takes three times as long.
  const stops = /(?:[^"[\]{}]+|"[^"\\]*"){0,50}./sy;
  let depth = 0;
  while (stops.test(text)) {
    const offset = stops.lastIndex - 1;
    const character = text[offset];
    if (character === '"') stops.lastIndex = endOfString(text, offset);
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > LIMITS.nesting) return offset;
  }
  return -1;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let slashes = 0;
    while (text[quote - slashes - 1] === '\\') slashes++;
    if (slashes % 2 === 0) return quote + 1;
  }
  return text.length;
}

/** The line of a value, or of its nearest ancestor when the value is missing. */
function lineOf(text: string, path: (string | number)[]): number {
  const root = parseTree(text);
  for (let length = path.length; root && length > 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length));
    if (node) return lineAt(text, node.offset);
  }
  return 1;
}
