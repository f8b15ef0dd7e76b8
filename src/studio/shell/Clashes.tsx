import './clashes.css';
import { TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { counted } from '../../core/names.ts';
import { awaitsMending, choicesFor, type Clash, describeClash, hasTwoSides, sidesOf } from '../../project/clashes.ts';
import { damagedSharedFiles } from '../../project/damaged.ts';
import { choose, useClashes } from '../storage/outside.ts';
import { closeDialog, openDialog } from '../store/dialogs.ts';
import { useStudio } from '../store/studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';

const MOST_LINES = 200;

function useOpenClashes(): Clash[] {
  const { clashes } = useClashes();
  return useStudio(useShallow(({ project }) => clashes.filter((clash) => hasTwoSides(project, clash))));
}

/** Stays until each clash is settled, and the manifest and lists can be read. */
export function OutsideNotices(): ReactElement {
  const [first, ...others] = useOpenClashes();
  const damaged = useStudio(({ project }) => damagedSharedFiles(project).join(' and '));
  return (
    <>
      {damaged && (
        <div className="outside-notice" role="alert">
          <TriangleAlert className="warning" aria-hidden />
          <span className="grow">
            <strong>{damaged} cannot be read.</strong> It is left as it is until you mend it, and Problems gives the
            line. Documents are saved as usual.
          </span>
        </div>
      )}
      {first && (
        <div className="outside-notice" role="alert">
          <TriangleAlert className="warning" aria-hidden />
          <span className="grow">
            <strong>
              {describeClash(first)} {others.length > 0 ? `and ${counted(others.length, 'other')} were` : 'was'} also
              changed elsewhere.
            </strong>{' '}
            Both versions are kept until you choose.
          </span>
          <Button onClick={() => openDialog({ type: 'form', Form: ClashDialog })}>Compare and choose</Button>
        </div>
      )}
    </>
  );
}

function ClashDialog(): ReactElement | null {
  const [clash] = useOpenClashes();
  const project = useStudio((studio) => studio.project);
  const sides = useMemo(() => clash && sidesOf(project, clash), [project, clash]);
  useEffect(() => void (clash ?? closeDialog()), [clash]);
  if (!clash || !sides) return null;
  const [mine, theirs] = sides;
  const footer = choicesFor(project, clash).map((choice) => (
    <Button key={choice} onClick={() => choose(clash, choice)}>
      Keep {choice}
    </Button>
  ));
  return (
    <Dialog title={`${describeClash(clash)} has two versions`} size="wide" footer={footer}>
      {awaitsMending(project, clash) ? (
        <p>Their file cannot be read. Your edits are safe in a copy, and once the file is mended you can compare.</p>
      ) : (
        <div className="clash-sides">
          <Side title="Only in mine" text={mine} other={theirs} />
          <Side title="Only in theirs" text={theirs} other={mine} />
        </div>
      )}
    </Dialog>
  );
}

function Side({ title, text, other }: { title: string; text: string; other: string }): ReactElement {
  const lines = linesOnlyIn(text, other);
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {lines.length === 0 && <p>{text === '' ? 'It is removed.' : 'No line, though their order may differ.'}</p>}
      {lines.slice(0, MOST_LINES).map(([number, line]) => (
        <div key={number} className="clash-line">
          <span>{number}</span>
          <span dir="auto">{line}</span>
        </div>
      ))}
      {lines.length > MOST_LINES && <p>And {counted(lines.length - MOST_LINES, 'more line')}.</p>}
    </section>
  );
}

function linesOnlyIn(text: string, other: string): [number, string][] {
  const linesOf = (whole: string): string[] => whole.split('\n').map((line) => line.trim().replace(/,$/, ''));
  const unmatched = new Map<string, number>();
  for (const line of linesOf(other)) unmatched.set(line, (unmatched.get(line) ?? 0) + 1);
  return linesOf(text).flatMap((line, index): [number, string][] => {
    const left = unmatched.get(line) ?? 0;
    unmatched.set(line, left - 1);
    return left > 0 || /^[[\]{}]*$/.test(line) ? [] : [[index + 1, line]];
  });
}
