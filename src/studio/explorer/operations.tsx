import { Compass } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../core/limits.ts';
import type { Place } from '../../core/diagnostics.ts';
import type { Exploration } from '../../play/explore/explore.ts';
import type { Directions, Obstacle } from '../../play/explore/route-to.ts';
import { closeDialog, openDialog } from '../store/dialogs.ts';
import { withProgress } from '../store/notices.ts';
import { replay, send } from '../store/playing.ts';
import { goTo, useStudio } from '../store/studio.ts';
import { showTab } from '../store/views.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import type { Operation } from '../ui/operation.ts';
import { cancelSearch, search, useExplorer } from './searching.ts';

export async function exploreWith(budget: number): Promise<void> {
  const { project } = useStudio.getState();
  showTab('Explorer');
  const exploration = await search<Exploration>({ budget });
  if (exploration) useExplorer.setState({ result: { ...exploration, project, budget } });
}

export const exploreProject: Operation = {
  label: 'Explore every play',
  icon: Compass,
  keys: ['Shift+E'],
  run: () => exploreWith(LIMITS.exploredStates),
};

/** Plays a shortest route to a place. `start` is where play begins if the user wants to go on without one. */
export async function playTo(place: Place & { document: string }, start: Pick<Place, 'card' | 'row'>): Promise<void> {
  const directions = await withProgress('Looking for a way there…', search<Directions>({ place }), cancelSearch);
  if (directions?.route) replay(directions.route);
  const obstacle = directions?.obstacle;
  const startAnyway = (): unknown => send({ type: 'talk', document: place.document, ...start });
  if (obstacle) openDialog({ type: 'form', Form: () => <Blocked obstacle={obstacle} onStart={startAnyway} /> });
}

function Blocked({
  obstacle: { message, place },
  onStart,
}: {
  obstacle: Obstacle;
  onStart: () => unknown;
}): ReactElement {
  const closing = (act: () => unknown) => (): void => {
    closeDialog();
    act();
  };
  const footer = (
    <>
      {place && <Button onClick={closing(() => goTo(place))}>Show the condition</Button>}
      <Button look="primary" onClick={closing(onStart)}>
        Start here anyway
      </Button>
    </>
  );
  return (
    <Dialog title="No play comes here" size="small" footer={footer}>
      <p>{message}</p>
      {place && <p className="hint">If the server sets what it tests, mark that in Names and uses.</p>}
    </Dialog>
  );
}
