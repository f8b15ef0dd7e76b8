import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Operation, OperationGroup } from '../ui/operation.ts';

/** All that the shell knows about the editor of one kind of document. Its components read the open document. */
export interface Editor {
  kind: string;
  icon: LucideIcon;
  /** The ways to show the document, of which the user picks one. */
  views: View[];
  Inspector: ComponentType;
  /** What the playtest pane shows under its buttons. */
  Playtest: ComponentType;
  groups: OperationGroup[];
  /** Puts the cursor where writing begins, in a document that was just made. */
  begin(): void;
}

export interface View {
  name: string;
  Content: ComponentType;
  /** The buttons above it, each with its short label. Several operations make a menu. */
  toolbar: [label: string, operation: Operation | Operation[]][];
}
