import './playtest.css';
import type { ReactElement } from 'react';
import { usePlaytest } from '../store/playtest.ts';
import { OperationButton } from '../ui/Button.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { ChatWindow } from './ChatWindow.tsx';
import { Packets, Transcript } from './logs.tsx';
import { PLAY_OPERATIONS } from './operations.ts';
import { PlayerTable } from './PlayerTable.tsx';

const TABS = [
  { name: 'Player', content: <PlayerTable /> },
  { name: 'Transcript', content: <Transcript /> },
  { name: 'Packets', content: <Packets /> },
];

export function PlaytestPanel(): ReactElement {
  return (
    <section className="playtest" aria-label="Playtest">
      <Header />
      <ChatWindow />
      <Tabs label="Playtest details" tabs={TABS} />
    </section>
  );
}

function Header(): ReactElement {
  // Which of the buttons apply depends on this.
  usePlaytest(({ played }) => played.length > 0);
  return (
    <div className="pane-header">
      <h2 className="grow">Playtest</h2>
      {PLAY_OPERATIONS.map((operation) => (
        <OperationButton key={operation.label} operation={operation} />
      ))}
    </div>
  );
}
