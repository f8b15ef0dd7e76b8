import { Fragment, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { TAG } from '../../../../content/dialogue/client/markup.ts';
import type { Input, Turn } from '../../../../play/game.ts';
import { wordEffect } from '../../../../world/effects.ts';
import { type Played, usePlaytest } from '../../../store/playtest.ts';
import { useStudio } from '../../../store/studio.ts';

/** The moves of the play, newest in view. */
function Log({
  label,
  empty,
  children,
}: {
  label: string;
  empty: string;
  children: (move: Played, before: Turn['screen'] | undefined) => ReactNode;
}): ReactElement {
  const moves = usePlaytest(({ played }) => played).filter(
    ({ input, turn }) => input.type !== 'set' && turn.screen.kind !== 'speech',
  );
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.parentElement?.scrollTo({ top: list.current.scrollHeight });
  }, [moves.length]);
  if (moves.length === 0) return <p className="empty">{empty}</p>;
  return (
    <ol className="log" aria-label={label} ref={list}>
      {moves.map((move, index) => (
        <li key={index}>{children(move, moves[index - 1]?.turn.screen)}</li>
      ))}
    </ol>
  );
}

export function Transcript(): ReactElement {
  const project = useStudio((studio) => studio.project);
  return (
    <Log label="Transcript" empty="What is said and done in a play is listed here.">
      {({ input, turn: { screen, effects } }, before) => (
        <>
          {input.type !== 'continue' && <p className="move">{describeInput(input, before)}</p>}
          {'lines' in screen && (
            <p dir="auto">
              <strong className={`speaker ${screen.kind}`}>{screen.speaker}</strong>{' '}
              {screen.lines.join(' ').replace(TAG, '')}
            </p>
          )}
          {effects.map((effect, index) => (
            <Fragment key={index}>
              <span className="chip action">{wordEffect(effect, project)}</span>{' '}
            </Fragment>
          ))}
          {screen.kind === 'end' && <p className="muted">{screen.fault ?? 'The chatbox closes.'}</p>}
        </>
      )}
    </Log>
  );
}

export function Packets(): ReactElement {
  return (
    <Log label="Packets" empty="What the server sends in a play is listed here.">
      {({ input, turn }, before) => (
        <>
          <p className="move">{describeInput(input, before)}</p>
          {turn.packets.map(([name, ...args], index) => (
            <p key={index} className="mono packet">
              {name}({args.map((argument) => JSON.stringify(argument)).join(', ')})
            </p>
          ))}
        </>
      )}
    </Log>
  );
}

function describeInput(input: Input, before: Turn['screen'] | undefined): string {
  if (input.type === 'option')
    return `${input.number}. ${before?.kind === 'menu' ? before.rows[input.number - 1]?.label.replace(TAG, '') : ''}`;
  if (input.type === 'talk')
    return `Talk: ${useStudio.getState().project.documents[input.document]?.name ?? 'a deleted document'}`;
  return input.type === 'walk' ? 'Walk away' : 'Continue';
}
