import type { NodeProps } from '@xyflow/react';
import { StickyNote } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStudio } from '../store/studio.ts';
import { boardOf, editBoard } from './board.ts';
import { InlineText, selectOn } from './parts.tsx';

export function NoteNode({ id }: NodeProps): ReactElement | null {
  const note = useStudio((studio) => boardOf(studio)?.notes[id]);
  if (!note) return null;
  const write = (text: string): void => editBoard('Edit note', ({ notes }) => (notes[id] = { id, text }), 'typed');
  return (
    <div className="card note" {...selectOn({ card: id })}>
      <div className="card-header drag-handle">
        <StickyNote aria-hidden />
      </div>
      <InlineText card={id} label="Note" placeholder="A note for the writers" value={note.text} onChange={write} />
    </div>
  );
}
