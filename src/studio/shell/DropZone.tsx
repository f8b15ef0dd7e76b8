import { type ReactElement, useEffect, useState } from 'react';
import { importDropped } from '../files/importing.ts';

export const IMPORTABLE =
  'Ruse dialogues, Yarn stories, Stendhal NPCs, lists of NPCs, items and words, Parabot hooks and jars, Marauroa classes, Matrix commands, or a bundle';

/** Takes files dropped anywhere on the page. */
export function DropZone(): ReactElement | null {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, dragged: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event, event.dataTransfer);
      };
      addEventListener(type, listener, { signal: listening.signal, capture: true });
    };
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    onFiles('drop', (_event, dragged) => {
      setOver(false);
      void importDropped(dragged);
    });
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="drop-zone">
      <strong>Drop files or folders to import them</strong>
      <p>{IMPORTABLE}</p>
    </div>
  );
}
