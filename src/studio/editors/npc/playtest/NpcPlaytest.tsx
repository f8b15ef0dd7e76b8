import { type ReactElement, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { rowsByState } from '../../../../content/npc/layout.ts';
import { ANY, IDLE, type Npc } from '../../../../content/npc/model.ts';
import { groupTriggers } from '../../../../content/npc/play/phrases.ts';
import { splitFlags } from '../../../../content/npc/play/trigger-text.ts';
import type { Id } from '../../../../core/ids.ts';
import { PlayerTable } from '../../../playtest/PlayerTable.tsx';
import { PlaytestPanel } from '../../../playtest/PlaytestPanel.tsx';
import { send, usePlaytest, useTalkCount } from '../../../store/playtest.ts';
import { useStudio } from '../../../store/studio.ts';
import { Button } from '../../../ui/Button.tsx';
import { TextInput } from '../../../ui/fields.tsx';
import { Tabs } from '../../../ui/Tabs.tsx';
import { npcOf } from '../selected.ts';
import { ChatLog } from './ChatLog.tsx';

const TIME_OUT_MS = 31_000;
const MOST_SUGGESTIONS = 12;

const TABS = [
  { name: 'Chat', content: <Chat /> },
  { name: 'Player', content: <PlayerTable engine="stendhal" /> },
];

export function NpcPlaytest(): ReactElement {
  return (
    <PlaytestPanel>
      <Tabs label="Playtest details" tabs={TABS} />
    </PlaytestPanel>
  );
}

function Chat(): ReactElement | null {
  const npc = useStudio(npcOf);
  const conversation = usePlaytest(({ played }) => played.at(-1)?.turn.game.conversation);
  const [line, setLine] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const talks = useTalkCount();
  // Starting a talk hands the keyboard to the chat.
  useEffect(() => {
    if (!usePlaytest.getState().showsSelection) input.current?.focus();
  }, [talks]);
  if (!npc) return null;

  const isTalking = conversation?.npc === npc.id;
  const state = isTalking ? conversation.state : IDLE;
  const say = (text: string): void => {
    if (!isTalking) send({ type: 'talk', document: npc.id });
    send({ type: 'say', line: text });
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (line.trim() !== '') say(line);
    setLine('');
  };
  return (
    <div className="npc-chat">
      <ChatLog npc={npc} onKeyword={say} />
      <form onSubmit={submit}>
        <TextInput
          label="Say something"
          placeholder={`Say something to ${npc.name}`}
          ref={input}
          value={line}
          onChange={setLine}
        />
      </form>
      <div className="suggestions">
        {suggestionsIn(npc, state).map((word) => (
          <button key={word} type="button" className="chip" onClick={() => say(word)}>
            {word}
          </button>
        ))}
        <span className="grow" />
        {state !== IDLE && (
          <>
            <Button look="link" onClick={() => send({ type: 'wait', milliseconds: TIME_OUT_MS })}>
              Fall silent
            </Button>
            <Button look="link" onClick={() => send({ type: 'walk' })}>
              Walk away
            </Button>
          </>
        )}
      </div>
    </div>
  );
}

/** One word for each row that listens in a state. */
function suggestionsIn({ transitions }: Npc, state: Id | null): string[] {
  const wordsOf = (id: Id | null): string[] =>
    (rowsByState(transitions).get(id ?? '') ?? [])
      .flatMap(({ triggers }) => groupTriggers(triggers)[0]?.triggers[0] ?? [])
      .map((trigger) => splitFlags(trigger).text);
  const distinct = (words: string[]): string[] => [...new Set(words)].filter(Boolean);
  const everywhere = state === IDLE ? [] : distinct(wordsOf(ANY)).slice(0, 2);
  return distinct([...distinct(wordsOf(state)).slice(0, MOST_SUGGESTIONS - everywhere.length), ...everywhere]);
}
