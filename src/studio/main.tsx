import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/theme.css';
import './ui/controls.css';
import './ui/popups.css';
import './ui/content.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepOffline } from './offline/register.ts';
import { followWithTests } from './recorded/results.ts';
import { App } from './shell/App.tsx';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { hasProjectList, startStudio } from './storage/projects.ts';
import { followProject } from './store/analysis.ts';
import { followEdits } from './store/playtest.ts';
import { followAddress } from './store/route.ts';
import { guardCompositions } from './ui/composition.ts';

followProject();
followWithTests();
followEdits();
guardCompositions();
listenForShortcuts();
void startStudio()
  .then(followAddress)
  .finally(() => keepOffline(hasProjectList));

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
