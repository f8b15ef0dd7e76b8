import './chatbox.css';
import type { ReactElement } from 'react';
import { PlayerTable } from '../../../playtest/PlayerTable.tsx';
import { PlaytestPanel } from '../../../playtest/PlaytestPanel.tsx';
import { Tabs } from '../../../ui/Tabs.tsx';
import { ChatWindow } from './ChatWindow.tsx';
import { Packets, Transcript } from './logs.tsx';

const TABS = [
  { name: 'Player', content: <PlayerTable engine="ruse" /> },
  { name: 'Transcript', content: <Transcript /> },
  { name: 'Packets', content: <Packets /> },
];

export function DialoguePlaytest(): ReactElement {
  return (
    <PlaytestPanel>
      <ChatWindow />
      <Tabs label="Playtest details" tabs={TABS} />
    </PlaytestPanel>
  );
}
