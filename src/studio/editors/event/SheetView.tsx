import { Plus } from 'lucide-react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { PART_LISTS } from '../../../content/event/model.ts';
import { NOTHING, select, useStudio } from '../../store/studio.ts';
import { Button, OperationButton } from '../../ui/Button.tsx';
import { RightClickMenu } from '../../ui/Menu.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { addPart } from './changes.ts';
import { EventCards } from './EventCards.tsx';
import { gameChoices } from './eventChoices.ts';
import { FrameCard } from './FrameCard.tsx';
import { ADD_PART, menuOfSelection } from './operations.ts';
import { ResourceCard } from './ResourceCard.tsx';
import { sheetOf } from './selected.ts';
import { TimerCard } from './TimerCard.tsx';

export function SheetView(): ReactElement | null {
  const sheet = useStudio(sheetOf);
  if (!sheet) return null;
  const { events, handlers, timers, frames, resources } = sheet;
  return (
    <RightClickMenu sections={menuOfSelection} onOpen={selectUnder}>
      <div className="event-sheet editing-surface" tabIndex={-1}>
        {PART_LISTS.every((list) => sheet[list].length === 0) && <EmptySheet />}
        <Section heading="Events" count={events.length + handlers.length} extra={<GameEventPicker look="link" />}>
          <EventCards sheet={sheet} />
        </Section>
        <Section heading="Timers" count={timers.length}>
          {timers.map((timer) => (
            <TimerCard key={timer.id} timer={timer} />
          ))}
        </Section>
        <Section heading="Frames" count={frames.length}>
          {frames.map((frame) => (
            <FrameCard key={frame.id} frame={frame} />
          ))}
        </Section>
        <Section heading="Resources" count={resources.length}>
          {resources.map((resource) => (
            <ResourceCard key={resource.id} resource={resource} />
          ))}
        </Section>
      </div>
    </RightClickMenu>
  );
}

function selectUnder({ target }: MouseEvent): void {
  const around = (key: string): string | undefined =>
    (target instanceof Element && target.closest(`[${key}]`)?.getAttribute(key)) || undefined;
  const card = around('data-card');
  select(card ? { nodes: [card], row: around('data-row') } : NOTHING);
}

function Section({
  heading,
  count,
  extra,
  children,
}: {
  heading: string;
  count: number;
  extra?: ReactNode;
  children: ReactNode;
}): ReactElement | null {
  if (count === 0) return null;
  return (
    <div className="sheet-section">
      <div className="inline">
        <h3 className="grow">{heading}</h3>
        {extra}
      </div>
      {children}
    </div>
  );
}

function GameEventPicker({ look }: { look?: 'link' }): ReactElement {
  return (
    <Picker
      placeholder="Search the game’s events"
      choices={(query) => gameChoices(query, (name) => addPart('handlers', name))}
    >
      <Button look={look} icon={Plus}>
        Handle one of the game’s events
      </Button>
    </Picker>
  );
}

function EmptySheet(): ReactElement {
  return (
    <div className="empty">
      <h2>Nothing happens yet</h2>
      <p>
        An event is something that happens to a player, and its handlers say what follows. Their actions can start a
        timer, send the client a frame of bytes, or load a file as a resource.
      </p>
      <div className="inline">
        <OperationButton operation={ADD_PART.events} look="primary">
          Declare an event
        </OperationButton>
        <GameEventPicker />
      </div>
    </div>
  );
}
