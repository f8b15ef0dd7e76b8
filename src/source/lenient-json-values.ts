// Gson's conversions of a parsed value. Each gives undefined where Gson would throw.
import type { JsonNode } from './lenient-json.ts';

/** As `getAsString`: any scalar but null, or an array of just one. */
export function asString(node: JsonNode | undefined): string | undefined {
  if (node?.type === 'array') return node.items.length === 1 ? asString(node.items[0]) : undefined;
  return node && node.type !== 'object' && node.type !== 'null' ? node.text : undefined;
}

/** As `getAsInt`: a number loses its fraction and wraps to 32 bits, while a string must be such an integer already. */
export function asInt(node: JsonNode | undefined): number | undefined {
  if (node?.type === 'array') return node.items.length === 1 ? asInt(node.items[0]) : undefined;
  if (node?.type === 'number') return Number(node.text) | 0;
  return node?.type === 'string' ? parseJavaInt(node.text) : undefined;
}

/** As `Integer.parseInt`, which allows no space around the digits. */
export function parseJavaInt(text: string): number | undefined {
  const value = Number(text) | 0;
  return /^[+-]?\d+$/.test(text) && value === Number(text) ? value : undefined;
}

/** The same value as strict JSON, with each number as it was written. */
export function asStrictJson(node: JsonNode): string {
  switch (node.type) {
    case 'array':
      return `[${node.items.map(asStrictJson).join(', ')}]`;
    case 'object':
      return `{${node.members.map(({ key, value }) => `${JSON.stringify(key)}: ${asStrictJson(value)}`).join(', ')}}`;
    case 'string':
      return JSON.stringify(node.text);
    case 'null':
      return 'null';
    default:
      return node.text;
  }
}
