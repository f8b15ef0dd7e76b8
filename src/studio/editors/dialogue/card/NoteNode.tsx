import type { NodeProps } from '@xyflow/react';
import { StickyNote } from 'lucide-react';
import type { ReactElement } from 'react';
import { InlineText, selectOn } from '../../../canvas/parts.tsx';
import { useStudio } from '../../../store/studio.ts';
import { dialogueOf, editDialogue } from '../selected.ts';

export function NoteNode({ id }: NodeProps): ReactElement | null {
  const note = useStudio((studio) => dialogueOf(studio)?.notes[id]);
  if (!note) return null;
  const write = (text: string): void => editDialogue('Edit note', ({ notes }) => (notes[id] = { id, text }), 'typed');
  return (
    <div className="card note" {...selectOn({ card: id })}>
      <div className="card-header drag-handle">
        <StickyNote aria-hidden />
      </div>
      <InlineText card={id} label="Note" placeholder="A note for the writers" value={note.text} onChange={write} />
    </div>
  );
}
