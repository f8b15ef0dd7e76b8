import { type Command, isCommand } from '../../../content/command/model.ts';
import type { Rights } from '../../../world/player.ts';
import { editorOfOpen } from '../../store/editing.ts';
import { openDocumentOf, type Studio, useStudio } from '../../store/studio.ts';

export const RIGHTS_WORDING: Record<Rights, string> = {
  PLAYER: 'Every player',
  MOD: 'Moderators and above',
  ADMIN: 'Admins and above',
  DEVELOPER: 'Developers only',
};

export function commandOf(studio: Studio = useStudio.getState()): Command | undefined {
  const document = openDocumentOf(studio);
  return isCommand(document) ? document : undefined;
}

export const editCommand = editorOfOpen(isCommand);
