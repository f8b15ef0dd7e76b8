// A server file's JSON as the engine reads it, with the place of everything in the text.
import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Span } from '../../../core/diagnostics.ts';
import { LIMITS } from '../../../core/limits.ts';

export const BYTE_ORDER_MARK = '\uFEFF';

interface Slip extends Span {
  message: string;
}

interface ServerTree {
  /** An object, unless there is a fault. */
  root?: Node;
  /** Why it cannot be read. The engine's reader passes over colons and commas, so it may get past some faults. */
  fault?: Slip & { isPunctuation?: boolean };
  /** What JSON forbids and the engine's reader lets pass. */
  forgiven: Slip[];
}

const LONE_BACKSLASH = 'A backslash in this text should be written twice.';
const FORGIVEN = new Map([
  ['CommaExpected', 'A comma is missing before this.'],
  ['InvalidEscapeCharacter', LONE_BACKSLASH],
  ['InvalidUnicode', LONE_BACKSLASH],
  ['InvalidCharacter', 'This text holds a tab or another control character.'],
]);

export function treeOf(text: string): ServerTree {
  const tooDeep = offsetPastNestingLimit(text);
  if (tooDeep !== undefined) {
    const message = `It is nested deeper than the limit of ${LIMITS.nesting}.`;
    return { fault: { message, start: tooDeep, end: tooDeep + 1 }, forgiven: [] };
  }
  const errors: ParseError[] = [];
  // A space keeps the offsets. The mark itself is reported by the checks.
  const json = text.startsWith(BYTE_ORDER_MARK) ? ` ${text.slice(1)}` : text;
  const root = parseTree(json, errors, { disallowComments: true, allowTrailingComma: true });
  const fatal = errors.find(({ error }) => !FORGIVEN.has(printParseErrorCode(error)));
  if (fatal) {
    const isPunctuation = printParseErrorCode(fatal.error) === 'ColonExpected' || text[fatal.offset] === ',';
    return { fault: { ...slipOf(fatal, root), isPunctuation }, forgiven: [] };
  }
  if (root?.type !== 'object')
    return { fault: { message: 'It is not a JSON object.', start: 0, end: 1 }, forgiven: [] };
  return { root, forgiven: errors.map((error) => slipOf(error, root)) };
}

function slipOf({ error, offset, length }: ParseError, root: Node | undefined): Slip {
  const code = printParseErrorCode(error);
  if (code === 'CloseBraceExpected' && length === 0 && root)
    return { message: 'A closing brace is missing.', start: root.offset, end: root.offset + 1 };
  const cause = code === 'InvalidCommentToken' ? 'it has a comment' : code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  return { message: FORGIVEN.get(code) ?? `It is not valid JSON: ${cause}.`, start: offset, end: offset + length };
}

function offsetPastNestingLimit(text: string): number | undefined {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === '}' || first === ']') depth = Math.max(0, depth - 1);
    else if ((first === '{' || first === '[') && ++depth > LIMITS.nesting) return scanner.getTokenOffset();
  }
  return undefined;
}

/** In the order of the text. The engine takes the last. */
export function propertiesAt(root: Node | undefined, path: readonly string[]): Node[] {
  const parent = nodeAt(root, path.slice(0, -1));
  const properties = parent?.type === 'object' ? parent.children : undefined;
  return properties?.filter(({ children }) => children?.[0]?.value === path.at(-1)) ?? [];
}

export function nodeAt(root: Node | undefined, path: readonly string[]): Node | undefined {
  return path.length === 0 ? root : propertiesAt(root, path).at(-1)?.children?.[1];
}

export function spanOf({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

/** A string's content, and any other value as it is written. */
export function textOf(node: Node, text: string): string {
  const written = text.slice(node.offset, node.offset + node.length);
  if (node.type !== 'string') return written;
  // The engine keeps a backslash that starts no escape, as in a Windows path. The parser here would drop it.
  return written
    .slice(1, -1)
    .replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g, (escape) => String(JSON.parse(`"${escape}"`)));
}
