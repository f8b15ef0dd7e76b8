import { type ReactElement, useEffect, useRef } from 'react';
import type { Npc } from '../../../../content/npc/model.ts';
import type { Explanation, Speech } from '../../../../content/npc/play/turn.ts';
import { own } from '../../../../core/records.ts';
import { wordEffect } from '../../../../world/effects.ts';
import type { Player } from '../../../../world/player.ts';
import { itemName, type World } from '../../../../world/world.ts';
import { type Played, usePlaytest } from '../../../store/playtest.ts';
import { goTo, useStudio } from '../../../store/studio.ts';
import { Reply } from './Reply.tsx';

interface ChatLogProps {
  npc: Npc;
  onKeyword: (word: string) => void;
}

/** What this NPC and the player have said to each other, with the reason for each answer. */
export function ChatLog({ npc, onKeyword }: ChatLogProps): ReactElement {
  const { played, firstPlayer } = usePlaytest();
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [played.length]);

  const moves = played.flatMap((move, index) => {
    const { screen } = move.turn;
    if (screen.kind !== 'speech' || screen.npc !== npc.id || move.input.type === 'set') return [];
    const before = played[index - 1]?.turn.game.circumstances.player ?? firstPlayer;
    return [<Move key={index} npc={npc} onKeyword={onKeyword} move={move} speech={screen} before={before} />];
  });
  if (moves.length === 0) return <p className="empty">Greet {npc.name} to begin. Each answer says why it was given.</p>;
  return (
    <ol className="log" aria-label="Chat" aria-live="polite" tabIndex={0} ref={list}>
      {moves}
    </ol>
  );
}

function Move({
  npc,
  onKeyword,
  move: { input, turn },
  speech,
  before,
}: ChatLogProps & { move: Played; speech: Speech; before: Player }): ReactElement {
  const { project } = useStudio.getState();
  const done = [
    ...changesBetween(before, turn.game.circumstances.player, project),
    ...turn.effects
      .filter(({ type }) => type !== 'give' && type !== 'take')
      .map((effect) => wordEffect(effect, project)),
  ];
  const state = npc.states[speech.state ?? '']?.name;
  return (
    <li>
      {input.type === 'say' ? (
        <p dir="auto">
          <strong className="speaker player">You</strong> {input.line}
        </p>
      ) : (
        <p className="move">
          {input.type === 'talk'
            ? `You walk up. State: ${state}`
            : input.type === 'walk'
              ? 'You walk away.'
              : 'You say nothing for a while.'}
        </p>
      )}
      {speech.explanation && <Why npc={npc} explanation={speech.explanation} />}
      {speech.said.map((line, index) => (
        <p key={index} className="said" dir="auto">
          <strong className="speaker">{npc.name}</strong>{' '}
          {line.startsWith('!me ') ? (
            <em>
              <Reply text={line.slice(4)} />
            </em>
          ) : (
            <Reply text={line} onKeyword={onKeyword} />
          )}
        </p>
      ))}
      {done.length > 0 && (
        <p className="suggestions">
          {done.map((words, index) => (
            <span key={index} className="chip action">
              {words}
            </span>
          ))}
        </p>
      )}
      {speech.fault && <p className="error">{speech.fault}</p>}
    </li>
  );
}

function Why({ npc, explanation: { summary, details } }: { npc: Npc; explanation: Explanation }): ReactElement {
  return (
    <details className="why hint">
      <summary>{summary}</summary>
      <ul>
        {details.map(({ text, row }, index) => {
          const card = npc.transitions.find(({ id }) => id === row)?.state;
          return (
            <li key={index}>
              {card ? (
                <button type="button" title="Show this row" onClick={() => goTo({ card, row })}>
                  {text}
                </button>
              ) : (
                text
              )}
            </li>
          );
        })}
      </ul>
    </details>
  );
}

function changesBetween(before: Player, after: Player, world: World): string[] {
  const gain = (name: string, from = 0, to = 0): string[] =>
    from === to ? [] : [`${name} ${to > from ? '+' : ''}${Number((to - from).toFixed(2))}`];
  const keysOf = (table: 'items' | 'quests'): string[] => Object.keys({ ...before[table], ...after[table] });
  return [
    ...keysOf('items').flatMap((item) => gain(itemName(world, item), own(before.items, item), own(after.items, item))),
    ...(['xp', 'level', 'karma'] as const).flatMap((key) => gain(key, before[key], after[key])),
    ...keysOf('quests').flatMap((slot) => {
      const state = own(after.quests, slot);
      return state === own(before.quests, slot)
        ? []
        : [state === undefined ? `quest ${slot} forgotten` : `quest ${slot} = ${state}`];
    }),
  ];
}
