import type { ReactElement } from 'react';
import { findNpc, type Npc } from '../../content/npc/model.ts';
import type { Explanation, Speech } from '../../content/npc/play/turn.ts';
import { typeLine } from '../store/playing.ts';
import { goTo, useStudio } from '../store/studio.ts';
import { Reply } from './Reply.tsx';

/** What an NPC said, with the reason for its answer. */
export function NpcSpeech({ speech }: { speech: Speech }): ReactElement | null {
  const npc = findNpc(useStudio.getState().project, speech.npc);
  if (!npc) return null;
  return (
    <>
      {speech.explanation && <Why npc={npc} explanation={speech.explanation} />}
      {speech.said.map((line, index) => (
        <p key={index} className="said" dir="auto">
          <strong dir="auto" className="speaker">
            {npc.name}
          </strong>{' '}
          {line.startsWith('!me ') ? (
            <em>
              <Reply text={line.slice(4)} />
            </em>
          ) : (
            <Reply text={line} onKeyword={typeLine} />
          )}
        </p>
      ))}
    </>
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
                <button type="button" title="Show this row" onClick={() => goTo({ document: npc.id, card, row })}>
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
