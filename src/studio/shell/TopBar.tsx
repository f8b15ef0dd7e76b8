import { ChevronDown, ScrollText } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStudio } from '../store/studio.ts';
import { Button, OperationButton } from '../ui/Button.tsx';
import { ButtonMenu } from '../ui/Menu.tsx';
import { showKeys } from '../ui/operation.ts';
import {
  backUp,
  exportFiles,
  importFiles,
  newProject,
  redoEdit,
  renameOpenProject,
  showBin,
  showHistory,
  showPalette,
  showProjects,
  showShortcuts,
  switchTheme,
  undoEdit,
} from './operations.ts';

export function TopBar(): ReactElement {
  const name = useStudio(({ project }) => project.name);
  return (
    <header className="top-bar">
      <div className="inline">
        <ScrollText className="logo" aria-hidden />
        <h1 className="project-name">
          <ButtonMenu
            sections={() => [
              [newProject, showProjects],
              [renameOpenProject, backUp],
              [showHistory, showBin],
            ]}
          >
            <Button look="quiet" aria-label={`Project: ${name}`}>
              <span className="truncate">{name}</span>
              <ChevronDown aria-hidden />
            </Button>
          </ButtonMenu>
        </h1>
        <OperationButton operation={undoEdit} />
        <OperationButton operation={redoEdit} />
      </div>
      <OperationButton operation={showPalette} className="search-button">
        <span className="grow truncate">{showPalette.label}</span>
        <kbd aria-hidden>{showKeys(showPalette.keys?.[0] ?? '')}</kbd>
      </OperationButton>
      <div className="inline end">
        <OperationButton operation={showShortcuts} />
        <OperationButton operation={switchTheme} />
        <OperationButton operation={importFiles}>Import</OperationButton>
        <OperationButton operation={exportFiles} look="primary">
          Export
        </OperationButton>
      </div>
    </header>
  );
}
