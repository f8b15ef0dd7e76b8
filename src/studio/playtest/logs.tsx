import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { withoutColours } from '../../content/command/play/step.ts';
import { TAG } from '../../content/dialogue/client/markup.ts';
import { isNpc } from '../../content/npc/model.ts';
import { duration } from '../../core/names.ts';
import { type Input, messagesOf, type Turn } from '../../play/turn.ts';
import { changesBetween } from '../../world/changes.ts';
import { wordEffect } from '../../world/effects.ts';
import { playerOf } from '../store/playing.ts';
import { type Played, usePlaytest } from '../store/playtest.ts';
import { goTo, openDocumentOf, useStudio } from '../store/studio.ts';
import { Button } from '../ui/Button.tsx';
import { NpcSpeech } from './NpcSpeech.tsx';

/** One wait may fire a timer many thousand times. */
const MOST_IN_MOVE = 60;
/** The player's changes, or the messages themselves, show these. */
const SHOWN_OTHERWISE = ['give', 'take', 'xp', 'karma', 'message', 'bytes'];

interface LogProps {
  label: string;
  empty: string;
  shows?: (move: Played) => boolean;
  children: (move: Played, before: Played[]) => ReactNode;
}

/** The moves of the play, newest in view. */
function Log({ label, empty, shows = () => true, children }: LogProps): ReactElement {
  const played = usePlaytest((playtest) => playtest.played);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.parentElement?.scrollTo({ top: list.current.scrollHeight });
  }, [played.length]);
  const moves = played.flatMap((move, index) =>
    move.input.type !== 'set' && shows(move)
      ? [<li key={index}>{children(move, played.slice(Math.max(0, index - 1), index))}</li>]
      : [],
  );
  if (moves.length === 0) return <p className="empty">{empty}</p>;
  return (
    <ol className="log" aria-label={label} ref={list}>
      {moves}
    </ol>
  );
}

export function Chat(): ReactElement {
  const npc = useStudio((studio) => [openDocumentOf(studio)].find(isNpc)?.name);
  const empty = npc
    ? `Greet ${npc} to begin. Each answer says why it was given.`
    : 'What is said and done in a play is listed here.';
  return (
    <Log label="Chat" empty={empty}>
      {(move, before) => <Move move={move} before={before} />}
    </Log>
  );
}

function Move({ move: { input, turn }, before }: { move: Played; before: Played[] }): ReactElement {
  const { project } = useStudio.getState();
  const { screen, effects, faults, packets, refusal } = turn;
  const done = [
    ...changesBetween(playerOf({ ...usePlaytest.getState(), played: before }), turn.game.circumstances.player, project),
    ...effects.filter(({ type }) => !SHOWN_OTHERWISE.includes(type)).map((effect) => wordEffect(effect, project)),
  ];
  const messages = messagesOf(turn);
  const leftOut = [messages, done, faults].reduce((sum, { length }) => sum + Math.max(0, length - MOST_IN_MOVE), 0);
  const isStartedByAction = effects.some(({ type }) => type === 'dialogue');
  const line = 'lines' in screen && packets.length > 0 && (
    <p dir="auto">
      <strong dir="auto" className={`speaker ${screen.kind}`}>
        {screen.speaker}
      </strong>{' '}
      {screen.lines.join(' ').replace(TAG, '')}
    </p>
  );
  return (
    <>
      <InputLine input={input} before={before[0]?.turn} />
      {screen.kind === 'speech' && <NpcSpeech speech={screen} />}
      {!isStartedByAction && line}
      {messages.slice(-MOST_IN_MOVE).map((text, index) => (
        <GameMessage key={index} text={text} />
      ))}
      {done.length > 0 && (
        <p className="suggestions">
          {done.slice(0, MOST_IN_MOVE).map((words, index) => (
            <span key={index} className="chip action">
              {words}
            </span>
          ))}
        </p>
      )}
      {isStartedByAction && line}
      {leftOut > 0 && <p className="muted">And {leftOut.toLocaleString('en')} more.</p>}
      {faults.slice(0, MOST_IN_MOVE).map(({ message, place }, index) => (
        <p key={index} className="error">
          {message}
          {place.document && (
            <Button look="link" onClick={() => goTo(place)}>
              Show where
            </Button>
          )}
        </p>
      ))}
      {refusal && <p className="warning">{refusal}</p>}
      {screen.kind === 'end' && packets.length > 0 && <p className="muted">The chatbox closes.</p>}
    </>
  );
}

/** The game's own colours would not read on both themes, so the colour shows as a mark beside the text. */
function GameMessage({ text }: { text: string }): ReactElement {
  const colour = /^<col=([\da-f]{6})>/i.exec(text)?.[1];
  return (
    <p className="game-message" dir="auto" title={text} style={{ borderColor: colour && `#${colour}` }}>
      {withoutColours(text)}
    </p>
  );
}

export function Packets(): ReactElement {
  const linesOf = ({ packets, effects }: Turn): string[] => [
    ...packets.map(([name, ...args]) => `${name}(${args.map((argument) => JSON.stringify(argument)).join(', ')})`),
    ...effects
      .flatMap((effect) => (effect.type === 'bytes' ? [wordEffect(effect, useStudio.getState().project)] : []))
      .slice(0, MOST_IN_MOVE),
  ];
  return (
    <Log
      label="Packets"
      empty="The packets of dialogues and the bytes of frames are listed here."
      shows={({ turn }) => linesOf(turn).length > 0}
    >
      {({ input, turn }, [before]) => (
        <>
          {input.type === 'continue' ? (
            <p className="move">Continue</p>
          ) : (
            <InputLine input={input} before={before?.turn} />
          )}
          {linesOf(turn).map((line, index) => (
            <p key={index} className="mono packet">
              {line}
            </p>
          ))}
        </>
      )}
    </Log>
  );
}

function InputLine({ input, before }: { input: Input; before: Turn | undefined }): ReactElement | null {
  if (input.type === 'say' || input.type === 'command') {
    return (
      <p dir="auto">
        <strong dir="auto" className="speaker player">
          You
        </strong>{' '}
        {input.line}
      </p>
    );
  }
  const words = wordInput(input, before);
  return words ? <p className="move">{words}</p> : null;
}

function wordInput(input: Input, before: Turn | undefined): string | undefined {
  switch (input.type) {
    case 'option': {
      const menu = before?.game.chatbox?.screens[before.game.chatbox.page];
      return `${input.number}. ${menu?.kind === 'menu' ? menu.rows[input.number - 1]?.label.replace(TAG, '') : ''}`;
    }
    case 'talk':
      return `You walk up to ${useStudio.getState().project.documents[input.document]?.name ?? 'a deleted document'}.`;
    case 'roll':
      return 'Luck is arranged for the next move.';
    case 'walk':
      return 'You walk away.';
    case 'wait':
      return `You wait ${duration(input.milliseconds)}.`;
    default:
      return undefined;
  }
}
