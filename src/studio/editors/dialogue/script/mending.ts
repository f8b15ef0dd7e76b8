import { dialogueFix } from '../../../../content/dialogue/checks/report.ts';
import type { Problem } from '../../../../content/kind.ts';

/** Offers a way on from a line that cannot be read. The mended text is then read like any unfinished text. */
export function withMend(fault: Problem, text: string): Problem {
  const { code, place } = fault;
  if (fault.fix || !place.span || !['yarn/syntax', 'yarn/unsupported'].includes(code)) return fault;
  const start = place.span.start && text.lastIndexOf('\n', place.span.start - 1) + 1;
  const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
  const [label, line] = mended(text.slice(start, end).trimEnd()) ?? [];
  if (label === undefined) return fault;
  const fix = dialogueFix(label, place, (draft) => (draft.unfinished = text.slice(0, start) + line + text.slice(end)));
  return { ...fault, fix };
}

function mended(line: string): [label: string, line: string] | undefined {
  if (/<<(?!.*>>)/.test(line)) return ['Close the command', line.replace(/>?$/, '>>')];
  if (/\{[^}]*$/.test(line)) return ['Close the value', `${line}}`];
  if (/^\s*(title\s*:|---|===|$)/.test(line)) return undefined;
  return ['Make the line a comment', line.replace(/^\s*/, '$&// ')];
}
