import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Problem } from '../../content/kind.ts';
import type { Severity } from '../../core/diagnostics.ts';
import { applyFix, worstOf } from '../store/analysis.ts';
import { Button } from './Button.tsx';

export function SeverityIcon({ severity }: { severity: Severity }): ReactElement {
  const Icon = severity === 'error' ? CircleX : TriangleAlert;
  return <Icon className={severity} role="img" aria-label={severity} aria-hidden={false} />;
}

/** The icon of the worst of some problems, which lists them all when pointed at. */
export function WorstMark({ problems }: { problems: readonly Problem[] }): ReactElement | null {
  const severity = worstOf(problems);
  return severity ? (
    <span className="problem-mark" title={problems.map(({ message }) => message).join('\n')}>
      <SeverityIcon severity={severity} />
    </span>
  ) : null;
}

export function ProblemRow({
  problem,
  where,
  onGo,
  children,
}: {
  problem: Problem;
  where?: string;
  onGo?: () => void;
  /** Further buttons. */
  children?: ReactNode;
}): ReactElement {
  const text = (
    <>
      {problem.message} {where && <span className="muted">{where}</span>}
    </>
  );
  return (
    <div className="problem" title={problem.code}>
      <SeverityIcon severity={problem.severity} />
      {onGo ? (
        <button type="button" className="problem-text" onClick={onGo}>
          {text}
        </button>
      ) : (
        <span className="problem-text">{text}</span>
      )}
      {children}
      {problem.fix && (
        <Button look="link" onClick={() => applyFix(problem)}>
          {problem.fix.label}
        </Button>
      )}
    </div>
  );
}
