import { isCode } from './convert/signatures.ts';
import type { Argument, Code } from './table.ts';

/** The custom code in a condition or an action, at any depth. */
export function customParts(value: Argument): Code[] {
  if (isCode(value)) return value.type === 'custom' ? [value] : value.args.flatMap(customParts);
  return Array.isArray(value) ? value.flatMap(customParts) : [];
}
