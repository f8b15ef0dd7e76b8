import './coverage.css';
import { FlaskConicalOff } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Id } from '../../core/ids.ts';
import { counted } from '../../core/names.ts';
import { isSpeaker } from '../../play/speaker.ts';
import { coverableRows, placeKey } from '../../play/recorded/uncovered.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { OperationButton } from '../ui/Button.tsx';
import type { Operation } from '../ui/operation.ts';
import { toggleShading, useResults } from './results.ts';

export const shadeUntested: Operation = {
  label: 'Shade what no test covers',
  icon: FlaskConicalOff,
  run: toggleShading,
};

/** Whether a card or a row of the open document is to be shaded. */
export function useIsUntested(card: Id, row?: Id): boolean {
  return useResults(({ coverage }) => {
    const open = coverage && openDocumentOf(useStudio.getState());
    if (!open || !isSpeaker(open)) return false;
    const key = placeKey({ document: open.id, card, row });
    return row === undefined ? !coverage.covered.has(key) : coverage.missedRows.has(key);
  });
}

export function CoverageToggle(): ReactElement | null {
  const { isShading, coverage } = useResults();
  const isPlayed = useStudio((studio) => [openDocumentOf(studio)].some((open) => open && isSpeaker(open)));
  const rows = coverableRows(useStudio((studio) => coverage && openDocumentOf(studio)));
  if (!isPlayed) return null;
  const missed = rows.filter((row) => !coverage?.covered.has(placeKey(row))).length;
  return (
    <span className="zoom-buttons coverage-toggle">
      <OperationButton operation={shadeUntested} aria-pressed={isShading} />
      {coverage && (
        <span aria-live="polite">
          {missed} of {counted(rows.length, 'row')} untested
        </span>
      )}
    </span>
  );
}
