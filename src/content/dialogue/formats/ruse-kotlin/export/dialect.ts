import { atLeast, type Code, type Dialect, LEVEL } from '../../../../../source/expression-writer.ts';
import { escapeString, quote } from '../../../../../source/kotlin/writing.ts';
import { showValue } from '../../../../../world/values.ts';
import { KOTLIN_CALLS } from './calls.ts';

export const KOTLIN: Dialect = {
  calls: KOTLIN_CALLS,
  quote,
  joined: (parts) => ({ text: `"${parts.map(inString).join('')}"`, type: 'text', level: LEVEL.atom }),
  toDouble: (code) => ({ ...code, text: `${code.text}.toDouble()` }),
  toInt: (code) => `${atLeast(LEVEL.atom, code)}.toInt()`,
};

/** What stands for a value inside a string literal. */
function inString({ text, type, isInt, constant }: Code): string {
  if (typeof constant === 'string') return escapeString(constant);
  if (typeof constant === 'number') return showValue(constant);
  return /^"(.*)"$/s.exec(text)?.[1] ?? `\${${type === 'text' || isInt ? text : `show(${text})`}}`;
}
