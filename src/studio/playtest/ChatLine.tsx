import { Clock, MessagesSquare } from 'lucide-react';
import { type ReactElement, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { rowsByState } from '../../content/npc/layout.ts';
import { ANY, IDLE, type Npc } from '../../content/npc/model.ts';
import { groupTriggers } from '../../content/npc/play/phrases.ts';
import { splitFlags } from '../../content/npc/play/trigger-text.ts';
import type { Id } from '../../core/ids.ts';
import { RIGHTS } from '../../world/player.ts';
import { changePlayer, gameOf, listenerOf, playerOf, send, typeLine } from '../store/playing.ts';
import { usePlaytest, useTalkCount } from '../store/playtest.ts';
import { useStudio } from '../store/studio.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Select, TextInput } from '../ui/fields.tsx';
import { ButtonMenu } from '../ui/Menu.tsx';
import { Picker } from '../ui/Picker.tsx';
import { lineChoices, waitOperations } from './choices.ts';

const TIME_OUT_MS = 31_000;
const MOST_SUGGESTIONS = 12;
const RIGHTS_OPTIONS = RIGHTS.map((rights) => [rights, rights.toLowerCase()] as const);

/** Where the player types, as in `questwright play`. */
export function ChatLine(): ReactElement {
  const { conversation } = usePlaytest(gameOf);
  const npc = useStudio(() => listenerOf());
  const rights = usePlaytest((playtest) => playerOf(playtest).rights);
  const line = usePlaytest(({ draft }) => draft);
  const [refusal, setRefusal] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const talks = useTalkCount();
  const prompts = usePlaytest((playtest) => playtest.prompts);
  // Walking up to an NPC, or being handed a line to finish, gives the keyboard to this field.
  useEffect(() => {
    const playtest = usePlaytest.getState();
    if (!playtest.showsSelection && gameOf(playtest).conversation) input.current?.focus();
  }, [talks]);
  useEffect(() => {
    if (prompts > 0 && usePlaytest.getState().draft !== '') input.current?.focus();
  }, [prompts]);

  const type = (draft: string): void => {
    usePlaytest.setState({ draft });
    setRefusal(undefined);
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const refused = line.trim() === '' && npc ? undefined : typeLine(line);
    if (refused === undefined) type('');
    else setRefusal(refused);
  };
  const recall = (): void => {
    const { input: last } = usePlaytest.getState().played.findLast((move) => 'line' in move.input) ?? {};
    if (last && 'line' in last) type(last.line);
  };
  return (
    <div className="chat-line">
      {refusal && (
        <p className="hint warning" role="alert">
          {refusal}
        </p>
      )}
      <form className="inline" onSubmit={submit}>
        <TextInput
          label="Say something"
          placeholder={npc ? `Say something to ${npc.name}` : 'Type a ::command'}
          ref={input}
          value={line}
          onChange={type}
          onKeyDown={({ key }) => key === 'ArrowUp' && line === '' && recall()}
        />
        <Select
          label="Rights"
          value={rights}
          options={RIGHTS_OPTIONS}
          onChange={(chosen) => changePlayer({ rights: chosen })}
        />
        <Picker placeholder="Talk to someone, run a command or post an event" choices={lineChoices}>
          <IconButton icon={MessagesSquare} label="Talk, run a command or post an event" />
        </Picker>
        <ButtonMenu sections={waitOperations}>
          <IconButton icon={Clock} label="Move the clock" />
        </ButtonMenu>
      </form>
      {npc && <Suggestions npc={npc} state={conversation?.npc === npc.id ? conversation.state : IDLE} />}
    </div>
  );
}

function Suggestions({ npc, state }: { npc: Npc; state: Id | null }): ReactElement {
  return (
    <div className="suggestions">
      {suggestionsIn(npc, state).map((word) => (
        <button key={word} type="button" className="chip" onClick={() => typeLine(word)}>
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
