// Edits that change only the characters that they must. Parsing and writing the whole file would turn 1.0 into 1.
import type { Node } from 'jsonc-parser';
import { replaceSpan } from '../edits.ts';
import { nodeAt, propertiesAt, spanOf, treeOf } from './tree.ts';

/** Sets a key to a piece of JSON, making its parent if need be. A text that cannot be read is left as it is. */
export function withValue(text: string, path: readonly string[], json: string): string {
  const { root } = treeOf(text);
  if (!root) return text;
  const node = nodeAt(root, path);
  if (node) return replaceSpan(text, spanOf(node), json);
  const parent = nodeAt(root, path.slice(0, -1));
  if (parent?.type !== 'object') return withValue(withValue(text, path.slice(0, -1), '{}'), path, json);
  return withProperty(text, parent, `${JSON.stringify(path.at(-1))}: ${json}`);
}

/** Removes a key, however often it is there. */
export function withoutKey(text: string, path: readonly string[]): string {
  let result = text;
  for (;;) {
    const [property] = propertiesAt(treeOf(result).root, path);
    if (!property?.parent) return result;
    result = withoutProperty(result, property.parent, property);
  }
}

function withProperty(text: string, object: Node, property: string): string {
  const last = object.children?.at(-1);
  if (last) {
    const { end } = spanOf(last);
    const before = text.slice(text.slice(0, last.offset).trimEnd().length, last.offset);
    return replaceSpan(text, { start: end, end }, `,${before.replace(/^\s*?(?=\r?\n[ \t]*$)/, '')}${property}`);
  }
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', object.offset) + 1))?.[0] ?? '';
  return replaceSpan(text, spanOf(object), `{${lineEnd}${indent}${indent || '  '}${property}${lineEnd}${indent}}`);
}

function withoutProperty(text: string, object: Node, property: Node): string {
  const siblings = object.children ?? [];
  const index = siblings.indexOf(property);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  if (previous) return replaceSpan(text, { start: spanOf(previous).end, end: spanOf(property).end }, '');
  if (next) return replaceSpan(text, { start: property.offset, end: next.offset }, '');
  return replaceSpan(text, spanOf(object), '{}');
}
