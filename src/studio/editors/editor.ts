import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { InputFile } from '../../core/decode.ts';
import type { Spotlight } from '../store/studio.ts';
import type { Operation, OperationGroup } from '../ui/operation.ts';

/** All that the shell knows about the editor of one kind of document. Its components read the open document. */
export interface Editor {
  kind: string;
  icon: LucideIcon;
  /** What such a document is, and for which engine, for someone who has made none yet. */
  purpose: string;
  /** The ways to show the document, of which the user picks one. */
  views: View[];
  Inspector: ComponentType;
  /** Stands above the inspector in place of the playtest, for kinds that cannot be played. */
  Aside?: ComponentType;
  groups: OperationGroup[];
  /** Puts the cursor where writing begins, in a document that was just made. */
  begin?(): void;
  /** Files that this editor reads itself, in place of an importer. */
  files?: { claims(file: InputFile): boolean; take(files: InputFile[]): Promise<void> };
}

export interface View {
  name: string;
  Content: ComponentType;
  /** Whether a spot can be seen in it. Going to one that cannot switches the view. */
  shows?(spot: Spotlight): boolean;
  /** The buttons above it, each with its short label. Several operations make a menu. */
  toolbar: [label: string, operation: Operation | Operation[]][];
}
