import { Play } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { screenOf } from '../../content/dialogue/play/chatbox.ts';
import type { EndScreen } from '../../content/dialogue/play/screens.ts';
import { gameOf, playerOf, send } from '../store/playing.ts';
import { placeOfPlay, usePlaytest, useTalkCount } from '../store/playtest.ts';
import { goTo, useStudio } from '../store/studio.ts';
import { Button, OperationButton } from '../ui/Button.tsx';
import { Chatbox } from './Chatbox.tsx';
import { talk } from './operations.ts';
import { type Preview, previewSelection } from './preview.ts';

/** Shows the play, or the selected line as it is typed. */
export function ChatWindow(): ReactElement {
  const last = usePlaytest(({ played }) => played.at(-1));
  const preview = usePreview();
  const { game, screen: latest, packets = [] } = last?.turn ?? {};
  const screen = latest?.kind === 'end' && packets.length > 0 ? latest : game?.chatbox && screenOf(game.chatbox);
  const isPlaying = screen !== undefined && screen.kind !== 'end';
  const frame = useRef<HTMLDivElement>(null);
  const talks = useTalkCount();

  // Starting a talk hands the keyboard to the chatbox.
  useEffect(() => {
    const playtest = usePlaytest.getState();
    if (!playtest.showsSelection && gameOf(playtest).chatbox) frame.current?.focus();
  }, [talks]);

  if (preview) return <PreviewWindow key={preview[0]?.at.row} screens={preview} isPlaying={isPlaying} />;

  const press = (option?: number): void =>
    void send(option === undefined ? { type: 'continue' } : { type: 'option', number: option + 1 });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || !/^([1-5 ]|Enter)$/.test(event.key)) return;
    event.preventDefault();
    if (isPlaying) press(/\d/.test(event.key) ? Number(event.key) - 1 : undefined);
  };
  const isStuck = isPlaying && screen.kind !== 'menu' && screen.continueText === null;
  return (
    <>
      <div
        className="chat-window nokey"
        ref={frame}
        role="group"
        aria-label="Chatbox"
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {isPlaying ? (
          <Chatbox screen={screen} onPress={press} showsWidths={false} />
        ) : (
          <Closed ending={screen?.kind === 'end' ? screen : undefined} />
        )}
      </div>
      <div className="chat-caption">
        <span className="grow truncate">
          {isPlaying &&
            !isStuck &&
            (screen.kind === 'menu' ? 'Click an option, or press its number.' : 'Click, or press Enter.')}
        </span>
        {isStuck && (
          <Button look="link" onClick={() => press()}>
            Move on, as the server would
          </Button>
        )}
        {isPlaying && (
          <Button look="link" onClick={() => send({ type: 'walk' })}>
            Walk away
          </Button>
        )}
      </div>
    </>
  );
}

function usePreview(): Preview | undefined {
  const { project, openId, selection } = useStudio();
  const player = usePlaytest(playerOf);
  const showsSelection = usePlaytest((playtest) => playtest.showsSelection);
  const isPlayingIt = usePlaytest((playtest) => {
    const { card, row } = placeOfPlay(playtest) ?? {};
    return row !== undefined && row === selection.row && card === selection.nodes[0];
  });
  return useMemo(
    () => (showsSelection && !isPlayingIt && openId ? previewSelection(project, openId, selection, player) : undefined),
    [showsSelection, isPlayingIt, project, openId, selection, player],
  );
}

function PreviewWindow({ screens, isPlaying }: { screens: Preview; isPlaying: boolean }): ReactElement {
  const [turns, setTurns] = useState(0);
  const page = turns % screens.length;
  const screen = screens[page];
  const turn = (): void => setTurns(page + 1);
  return (
    <>
      <div className="chat-window" role="group" aria-label="Chatbox">
        {screen && <Chatbox screen={screen} onPress={turn} showsWidths />}
      </div>
      <div className="chat-caption">
        <span className="grow truncate">
          {screen?.kind === 'menu'
            ? 'The selected menu, with every option.'
            : 'The selected line, with widths in pixels.'}
        </span>
        {screens.length > 1 && (
          <Button look="link" onClick={turn}>
            Screen {page + 1} of {screens.length}
          </Button>
        )}
        {isPlaying && (
          <Button look="link" onClick={() => usePlaytest.setState({ showsSelection: false })}>
            Back to the play
          </Button>
        )}
      </div>
    </>
  );
}

function Closed({ ending }: { ending: EndScreen | undefined }): ReactElement {
  const refusal = usePlaytest(({ played }) => played.at(-1)?.turn.refusal);
  const trouble = refusal ?? ending?.fault ?? (ending?.unlinked && 'It ended at a link that leads nowhere yet.');
  const at = ending?.at;
  return (
    <div className="empty">
      <p className={trouble ? 'warning' : ''}>
        {trouble ?? (ending ? 'The dialogue has ended.' : 'Select a line to see it here, or play from the start.')}
        {trouble && at && (
          <Button look="link" onClick={() => goTo({ document: at.dialogue, card: at.card, row: at.row })}>
            Show where
          </Button>
        )}
      </p>
      <OperationButton operation={talk} icon={Play} aria-label={ending ? 'Talk again' : 'Play from the start'}>
        {ending ? 'Talk again' : 'Play'}
      </OperationButton>
    </div>
  );
}
