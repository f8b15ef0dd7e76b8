import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { LineScreen, MenuScreen } from '../../content/dialogue/play/screens.ts';
import type { Library } from '../../content/library.ts';
import type { Id } from '../../core/ids.ts';
import type { Player } from '../../world/player.ts';
import type { Selection } from '../store/studio.ts';
import type { Operation, OperationGroup } from '../ui/operation.ts';

/** All that the shell knows about the editor of one kind of document. Its components read the open document. */
export interface Editor {
  kind: string;
  icon: LucideIcon;
  View: ComponentType;
  Inspector: ComponentType;
  /** The buttons above the view, each with its short label. */
  toolbar: [label: string, operation: Operation][];
  groups: OperationGroup[];
  /** The screens that the selection would fill the chatbox with, if any. */
  preview(library: Library, document: Id, selection: Selection, player: Player): Preview | undefined;
}

export type Preview = (LineScreen | MenuScreen)[];
