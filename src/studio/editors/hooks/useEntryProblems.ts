import { type Entry, tagOf } from '../../../content/hooks/outline-types.ts';
import type { Problem } from '../../../content/kind.ts';
import { problemsAt, useAnalysis } from '../../store/analysis.ts';
import type { Reading } from './state.ts';

/** An entry's problems, and whether one of them lies in a given tag. */
export function useEntryProblems(
  { document }: Reading,
  entry: Entry,
): { problems: Problem[]; isFaulty: (tag: string) => boolean } {
  const problems = useAnalysis((analysis) => problemsAt(analysis, document.id, entry.section, String(entry.index)));
  const isFaulty = (name: string): boolean => {
    const tag = tagOf(entry, name);
    return problems.some(({ place: { span } }) => tag && span && span.start >= tag.start && span.end <= tag.end);
  };
  return { problems, isFaulty };
}
