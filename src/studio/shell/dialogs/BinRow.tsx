import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { showTime } from './stored.ts';

interface Props {
  name: string;
  noun: string;
  deletedAt: number;
  onRestore: () => void;
  onErase: () => void;
}

export function BinRow({ name, noun, deletedAt, onRestore, onErase }: Props): ReactElement {
  const [isErasing, setErasing] = useState(false);
  if (isErasing) {
    return (
      <li className="inline">
        <span className="grow question">
          Delete <strong>{name}</strong> for good? This cannot be undone.
        </span>
        <Button key="keep" autoFocus onClick={() => setErasing(false)}>
          Keep it
        </Button>
        <Button look="danger" onClick={onErase}>
          Delete
        </Button>
      </li>
    );
  }
  return (
    <li className="inline">
      <strong className="grow truncate question">{name}</strong>
      <span className="hint">
        {noun}, deleted {showTime(deletedAt)}
      </span>
      <Button aria-label={`Restore ${name}`} onClick={onRestore}>
        Restore
      </Button>
      <IconButton icon={Trash2} label={`Delete ${name} for good`} onClick={() => setErasing(true)} />
    </li>
  );
}
