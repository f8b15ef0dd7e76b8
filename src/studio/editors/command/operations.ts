import { Play, Plus } from 'lucide-react';
import { addArgument } from '../../../content/command/edits.ts';
import { tryCommand } from '../../playtest/choices.ts';
import { useStudio } from '../../store/studio.ts';
import { showView } from '../../store/views.ts';
import type { Operation } from '../../ui/operation.ts';
import { commandOf, editCommand } from './selected.ts';

/** Waits for the form to be drawn. */
export function focusField(label: string): void {
  showView('command', 'Form');
  setTimeout(() => {
    const field = document.querySelector<HTMLInputElement>(`.command-form input[aria-label="${label}"]`);
    field?.focus();
    field?.select();
  });
}

export const newArgument: Operation = {
  label: 'Add an argument',
  icon: Plus,
  isAvailable: () => commandOf() !== undefined && !commandOf()?.java,
  run() {
    const before = commandOf()?.arguments.map(({ id }) => id) ?? [];
    const variables = useStudio.getState().project.variables.map(({ name }) => name);
    editCommand('Add an argument', (draft) => addArgument(draft, variables));
    const index = commandOf()?.arguments.findIndex(({ id }) => !before.includes(id)) ?? 0;
    focusField(`Name of argument ${index + 1}`);
  },
};

export const tryOpenCommand: Operation = {
  label: 'Try the command',
  icon: Play,
  run() {
    const command = commandOf();
    if (command) tryCommand(command);
  },
};
