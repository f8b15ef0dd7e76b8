import './chatbox.css';
import './playtest.css';
import type { ReactElement } from 'react';
import { isDialogue } from '../../content/dialogue/model.ts';
import { usePlaytest } from '../store/playtest.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { OperationButton } from '../ui/Button.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { ChatLine } from './ChatLine.tsx';
import { ChatWindow } from './ChatWindow.tsx';
import { Chat, Packets } from './logs.tsx';
import { PLAY_OPERATIONS } from './operations.ts';
import { PlayerTable } from './PlayerTable.tsx';

const TABS = [
  { name: 'Chat', content: <Chat /> },
  { name: 'Player', content: <PlayerTable /> },
  { name: 'Packets', content: <Packets /> },
];

/** The one panel in which the whole project is played, whichever document is open. */
export function Playtest(): ReactElement {
  const isInDialogue = usePlaytest(({ played }) => played.at(-1)?.turn.game.chatbox !== undefined);
  const isDialogueOpen = useStudio((studio) => isDialogue(openDocumentOf(studio)));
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
      {(isInDialogue || isDialogueOpen) && <ChatWindow />}
      <Tabs label="Playtest details" tabs={TABS} />
      <ChatLine />
    </section>
  );
}
