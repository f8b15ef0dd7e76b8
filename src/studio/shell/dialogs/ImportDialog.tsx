import type { ReactElement } from 'react';
import { isError } from '../../../core/diagnostics.ts';
import { counted } from '../../../core/names.ts';
import { type Batch, clashOf, type OnClash, wholeProjectIn } from '../../../project/import.ts';
import type { Project } from '../../../project/project.ts';
import { contentsOf, finishImport, passedOverIn } from '../../files/importing.ts';
import { createFrom, hasProjectList } from '../../storage/projects.ts';
import { closeDialog } from '../../store/dialogs.ts';
import { useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { ProblemRow } from '../../ui/ProblemRow.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';

/** What the files hold and what was wrong with them, before anything in the project changes. */
export function ImportDialog({ batch, onImported }: { batch: Batch; onImported: () => void }): ReactElement {
  const project = useStudio((studio) => studio.project);
  const contents = contentsOf(batch);
  const clashes = batch.documents.flatMap((document) => clashOf(project, document)?.name ?? []);
  // Errors come first, as a source tree gives hundreds of warnings.
  const notes = [...batch.refused, ...batch.diagnostics].sort((a, b) => Number(isError(b)) - Number(isError(a)));
  const finish = (onClash: OnClash) => (): void => {
    closeDialog();
    finishImport(batch, onClash);
    onImported();
  };
  const whole = hasProjectList ? wholeProjectIn(batch) : undefined;
  const openWhole = (bundled: Project): void => {
    closeDialog();
    void createFrom(bundled);
  };
  const footer = (
    <>
      <Button onClick={closeDialog}>{contents.length > 0 ? 'Cancel' : 'OK'}</Button>
      {clashes.length > 0 && <Button onClick={finish('replace')}>Replace</Button>}
      {contents.length > 0 && (
        <Button look={whole ? undefined : 'primary'} onClick={finish('keep-both')}>
          {clashes.length > 0 ? 'Keep both' : 'Import'}
        </Button>
      )}
      {whole && (
        <Button look="primary" onClick={() => openWhole(whole)}>
          Open as a new project
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Import" size="wide" footer={footer}>
      <p>
        {contents.length > 0 ? `Ready to import: ${contents.join(', ')}.` : 'Nothing was imported.'}
        {batch.refused.length > 0 && ` ${counted(batch.refused.length, 'file')} could not be read.`}
        {passedOverIn(batch)}
      </p>
      {clashes.length > 0 && <p>The project already has {clashes.join(', ')}.</p>}
      {notes.length > 0 && (
        <div className="boxed" style={{ height: Math.min(320, 16 + notes.length * 46) }}>
          <VirtualList label="Notes on the files" items={notes} rowHeight={46}>
            {(note) => (
              <ProblemRow problem={note} where={[note.place.file, note.place.line].filter(Boolean).join(', line ')} />
            )}
          </VirtualList>
        </div>
      )}
    </Dialog>
  );
}
