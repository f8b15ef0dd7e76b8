import type { ReactElement, ReactNode } from 'react';
import type { Place } from '../../core/diagnostics.ts';
import { problemsAt, useAnalysis } from '../store/analysis.ts';
import { ProblemRow } from './ProblemRow.tsx';

/** The fields of whatever is selected, with its problems after them, where their coming and going moves no field. */
export function InspectorPage({
  title,
  detail,
  place,
  children,
}: {
  title: string;
  detail: string;
  place?: Place;
  children: ReactNode;
}): ReactElement {
  const problems = useAnalysis((analysis) => place && problemsAt(analysis, place.document, place.card, place.row));
  return (
    <div className="inspector-page">
      <div className="inline">
        <h2 className="grow truncate">{title}</h2>
        <span className="muted">{detail}</span>
      </div>
      {children}
      {problems?.map((problem, index) => (
        <ProblemRow key={index} problem={problem} />
      ))}
    </div>
  );
}
