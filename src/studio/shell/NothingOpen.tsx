import './starting.css';
import type { ReactElement } from 'react';
import { KINDS } from '../../project/kinds.ts';
import { editorOf } from '../editors/editors.ts';
import { OperationButton } from '../ui/Button.tsx';
import { IMPORTABLE } from './DropZone.tsx';
import { importFiles, newDocument } from './operations.ts';

export function NothingOpen(): ReactElement {
  const starts = [
    ...KINDS.map((kind) => ({ operation: newDocument(kind), ...editorOf(kind) })),
    { operation: importFiles, icon: importFiles.icon, purpose: 'Bring in what your server has already' },
  ];
  return (
    <div className="empty nothing-open">
      <h2>Nothing is open</h2>
      <ul className="starts">
        {starts.map(({ operation, icon, purpose }) => (
          <li key={operation.label}>
            <OperationButton operation={operation} icon={icon} look="link">
              {operation.label}
            </OperationButton>
            <p className="hint">{purpose}</p>
          </li>
        ))}
      </ul>
      <p className="hint">Files can be dropped anywhere on this page: {IMPORTABLE}.</p>
    </div>
  );
}
