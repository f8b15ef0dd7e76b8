import './starting.css';
import { Play, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { isDialogue } from '../../content/dialogue/model.ts';
import { documentsOf } from '../../project/project.ts';
import { hasProjectList } from '../storage/projects.ts';
import { send } from '../store/playing.ts';
import { remembered } from '../store/preferences.ts';
import { openDocument, useStudio } from '../store/studio.ts';
import { Button, IconButton, OperationButton } from '../ui/Button.tsx';
import { importFiles, newProject } from './operations.ts';

const KEY = 'welcomed';

/** Says what the studio is for, in the room that an empty problems list leaves, until it is closed or work begins. */
export function Welcome(): ReactElement | null {
  const [isClosed, setClosed] = useState(() => remembered.getItem(KEY) !== null);
  const first = useStudio(({ project, history }) =>
    isClosed || history.past.length > 0 ? undefined : documentsOf(project).find(isDialogue)?.id,
  );
  if (first === undefined) return null;
  const close = (): void => {
    remembered.setItem(KEY, 'yes');
    setClosed(true);
  };
  const play = (): void => {
    openDocument(first);
    send({ type: 'talk', document: first });
  };
  return (
    <section className="welcome" aria-label="Welcome">
      <p>
        <strong>Welcome to Questwright.</strong> Draw a game’s dialogues, quests and NPCs, play them as its engine
        would, and export files that your server loads unchanged. Mistakes are listed here as you type.
      </p>
      <IconButton icon={X} label="Hide the welcome" onClick={close} />
      <div className="inline">
        <Button look="primary" icon={Play} onClick={play}>
          Try a dialogue
        </Button>
        {hasProjectList && <OperationButton operation={newProject}>Start your own</OperationButton>}
        <OperationButton operation={importFiles}>Bring in your server’s files</OperationButton>
      </div>
    </section>
  );
}
