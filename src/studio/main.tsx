import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/theme.css';
import './ui/controls.css';
import './ui/popups.css';
import './ui/content.css';
import { setAutoFreeze } from 'immer';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { isDialogue } from '../content/dialogue/model.ts';
import { keepOffline } from './offline/register.ts';
import { App } from './shell/App.tsx';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { hasProjectList, startStudio } from './storage/projects.ts';
import { followProject } from './store/analysis.ts';
import { loadLaterAfterPaint } from './store/later.ts';
import { followAddress } from './store/route.ts';
import { openDocumentOf, useStudio } from './store/studio.ts';
import { guardCompositions } from './ui/composition.ts';

const LONGEST_WAIT_FOR_GRAPH_MS = 2000;

// Freezing catches mistakes in development, and costs time for every card.
setAutoFreeze(import.meta.env.DEV);
followProject();
guardCompositions();
listenForShortcuts();
void startStudio()
  .then(followAddress)
  .finally(() => {
    // A dialogue's graph asks for the rest of the studio when it shows. The timer is for one that never does.
    const awaitsGraph = isDialogue(openDocumentOf(useStudio.getState()));
    setTimeout(loadLaterAfterPaint, awaitsGraph ? LONGEST_WAIT_FOR_GRAPH_MS : 0);
    keepOffline(hasProjectList);
  });

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
