import type { ReactElement } from 'react';
import { KINDS } from '../../project/kinds.ts';
import { useOpenEditor } from '../editors/editors.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { OperationButton } from '../ui/Button.tsx';
import { importFiles, newDocument } from './operations.ts';

export function EditorPane(): ReactElement {
  const editor = useOpenEditor();
  const name = useStudio((studio) => openDocumentOf(studio)?.name);
  if (!editor) return <NothingOpen />;
  return (
    <section className="editor-pane" aria-label="Editor">
      <div className="pane-header editor-toolbar">
        <h2 className="grow truncate">{name}</h2>
        {editor.toolbar.map(([label, operation]) => (
          <OperationButton key={label} operation={operation}>
            {label}
          </OperationButton>
        ))}
      </div>
      <editor.View />
    </section>
  );
}

function NothingOpen(): ReactElement {
  return (
    <div className="empty">
      <h2>Nothing is open</h2>
      <p>
        Draw a new dialogue, or drop your server’s Kotlin dialogues, dialogues.json, or its NPC and item lists anywhere
        on this page.
      </p>
      <div className="inline">
        {KINDS.map(newDocument).map((operation) => (
          <OperationButton key={operation.label} operation={operation} look="primary">
            {operation.label}
          </OperationButton>
        ))}
        <OperationButton operation={importFiles}>{importFiles.label}</OperationButton>
      </div>
    </div>
  );
}
