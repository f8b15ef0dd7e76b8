import './dialogs.css';
import type { ReactElement } from 'react';
import { useDialog } from '../../store/dialogs.ts';
import { ListDialog } from '../../world/ListDialog.tsx';
import { VariablesDialog } from '../../world/VariablesDialog.tsx';
import { BinDialog } from './BinDialog.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { HistoryDialog } from './HistoryDialog.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { NameDialog } from './NameDialog.tsx';
import { NamesDialog } from './NamesDialog.tsx';
import { Palette } from './Palette.tsx';
import { ProjectsDialog } from './ProjectsDialog.tsx';
import { ReplaceDialog } from './ReplaceDialog.tsx';
import { ShortcutSheet } from './ShortcutSheet.tsx';

export function Dialogs(): ReactElement | null {
  const { open } = useDialog();
  switch (open?.type) {
    case undefined:
      return null;
    case 'palette':
      return <Palette />;
    case 'shortcuts':
      return <ShortcutSheet />;
    case 'projects':
      return <ProjectsDialog />;
    case 'history':
      return <HistoryDialog />;
    case 'bin':
      return <BinDialog />;
    case 'export':
      return <ExportDialog />;
    case 'import':
      return <ImportDialog batch={open.batch} onImported={open.onImported} />;
    case 'variables':
      return <VariablesDialog />;
    case 'names':
      return <NamesDialog symbol={open.symbol} query={open.query} />;
    case 'replace':
      return <ReplaceDialog />;
    case 'list':
      return <ListDialog list={open.list} />;
    case 'form':
      return <open.Form />;
    case 'name':
      return <NameDialog {...open} />;
  }
}
