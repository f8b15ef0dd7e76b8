import './playtest.css';
import type { ReactElement, ReactNode } from 'react';
import { usePlaytest } from '../store/playtest.ts';
import { OperationButton } from '../ui/Button.tsx';
import { PLAY_OPERATIONS } from './operations.ts';

export function PlaytestPanel({ children }: { children: ReactNode }): ReactElement {
  // Which of the buttons apply depends on this.
  usePlaytest(({ played }) => played.length > 0);
  return (
    <section className="playtest" aria-label="Playtest">
      <div className="pane-header">
        <h2 className="grow">Playtest</h2>
        {PLAY_OPERATIONS.map((operation) => (
          <OperationButton key={operation.label} operation={operation} />
        ))}
      </div>
      {children}
    </section>
  );
}
