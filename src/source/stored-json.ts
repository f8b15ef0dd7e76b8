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

/** Keys come in the given order and then alphabetically, so that the same content always gives the same text. */
export function writeStored(content: object, keyOrder: readonly string[]): string {
  const ranks = new Map(['format', ...keyOrder].map((key, index) => [key, index]));
  const rank = (key: string): number => ranks.get(key) ?? ranks.size;
  const ordered = (_key: string, value: unknown): unknown =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1)))
      : value;
  return `${JSON.stringify({ format: FORMAT_VERSION, ...content }, ordered, 2)}\n`;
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
  for (const [key, child] of Object.entries(value)) {
    const path = pathPastRowLimit(child);
    if (path) return [key, ...path];
  }
  return undefined;
}

function offsetPastNestingLimit(text: string): number {
  let depth = 0;
  let inString = false;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') inString = !inString;
    else if (inString) offset += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > LIMITS.nesting) return offset;
  }
  return -1;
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
