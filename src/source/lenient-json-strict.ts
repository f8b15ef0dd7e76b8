import { lineFinder, type TextFile } from '../core/decode.ts';
import { Refusal } from '../core/diagnostics.ts';
import { asStrictJson } from './lenient-json-values.ts';
import { type JsonNode, parseLenientJson } from './lenient-json.ts';

/**
 * Lenient JSON as strict JSON with every key and value on its own line still, for a reader that takes only that.
 * A damaged file comes back as it is, so that the reader names the fault.
 */
export function strictened(file: TextFile): TextFile {
  const lineAt = lineFinder(file.text);
  let line = 1;
  let hasGap = false as boolean;
  const downTo = (offset: number): string => {
    const from = line;
    line = Math.max(line, lineAt(offset));
    return '\n'.repeat(line - from);
  };
  const written = (node: JsonNode): string => {
    const lead = downTo(node.start);
    // Gson reads a stray comma as a null, which would only hide the slip.
    hasGap ||= node.start === node.end;
    if (node.type === 'array') return `${lead}[${node.items.map(written).join()}]`;
    if (node.type !== 'object') return lead + asStrictJson(node);
    const members = node.members.map(
      ({ key, start, value }) => `${downTo(start)}${JSON.stringify(key)}:${written(value)}`,
    );
    return `${lead}{${members.join()}}`;
  };
  try {
    const text = written(parseLenientJson(file).root);
    return hasGap ? file : { ...file, text };
  } catch (error) {
    if (error instanceof Refusal) return file;
    throw error;
  }
}
