import './command.css';
import { SquareTerminal } from 'lucide-react';
import type { Editor } from '../editor.ts';
import { CommandForm } from './CommandForm.tsx';
import { CommandInspector } from './CommandInspector.tsx';
import { focusField, newArgument, tryOpenCommand } from './operations.ts';
import { Overview } from './Overview.tsx';

export const commandEditor: Editor = {
  kind: 'command',
  icon: SquareTerminal,
  purpose: 'A ::command with arguments, for Matrix',
  views: [
    { name: 'Form', Content: CommandForm, toolbar: [['Try it', tryOpenCommand]] },
    { name: 'Overview', Content: Overview, shows: () => false, toolbar: [] },
  ],
  Inspector: CommandInspector,
  groups: [{ heading: 'Command', operations: [newArgument, tryOpenCommand] }],
  begin: () => focusField('Command name'),
};
