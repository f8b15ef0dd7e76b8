import { readString } from '../../../../../source/java/literals.ts';

const HEADER = /^\/\/ Made with Questwright from the schema (".*")\. The next export/;

/** The name of the schema that the file was exported from, if it was. */
export function exportedName(text: string): string | undefined {
  const literal = HEADER.exec(text)?.[1];
  // A comment doubles the backslash before a u.
  return literal && readString(literal.replace(/(?<!\\)\\\\u(?=[\da-f]{4})/gi, '\\u'));
}
