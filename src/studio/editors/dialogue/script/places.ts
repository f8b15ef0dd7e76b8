import type { ScriptReading } from '../../../../content/dialogue/formats/yarn/script.ts';
import type { Place, Span } from '../../../../core/diagnostics.ts';
import { memoByIdentity } from '../../../../core/memo.ts';

const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

const spansByPlace = memoByIdentity(
  ({ spans }: ScriptReading) => new Map(spans.toReversed().map(({ card, row, span }) => [`${card} ${row}`, span])),
);

/** A row that has no text of its own is shown by its card. */
export function spanOf(reading: ScriptReading | undefined, { card, row }: Place): Span | undefined {
  const spans = reading && spansByPlace(reading);
  return spans?.get(`${card} ${row}`) ?? spans?.get(`${card} undefined`);
}

/** The row that starts on the offset's line, or else the innermost row or card around it. */
export function placeAt({ spans }: ScriptReading, text: string, offset: number): Place | undefined {
  const lineEnd = text.indexOf('\n', offset);
  const line = { start: offset && text.lastIndexOf('\n', offset - 1) + 1, end: lineEnd < 0 ? text.length : lineEnd };
  const rows = spans.filter(({ row, span }) => row !== undefined && holds(line, span.start));
  const size = ({ span }: { span: Span }): number => span.end - span.start;
  return rows[0] ?? spans.filter(({ span }) => holds(span, offset)).sort((a, b) => size(a) - size(b))[0];
}

export function nameAt(reading: ScriptReading | undefined, offset: number): ScriptReading['names'][number] | undefined {
  return reading?.names.find(({ span }) => holds(span, offset));
}
