import { useEffect, useState } from 'react';
import type { Document } from '../../content/library.ts';
import { messageOf } from '../../core/diagnostics.ts';
import type { ExportResult, Format } from '../../project/export.ts';
import { writeFiles } from '../files/formats.ts';
import { notify } from '../store/notices.ts';
import { useStudio } from '../store/studio.ts';

const PAUSE_MS = 150;

/** The export as the project stands. While a newer one is being made, `isCurrent` is false. */
export function useExport(format: Format, documents: Document[]): { result?: ExportResult; isCurrent: boolean } {
  const project = useStudio((studio) => studio.project);
  const [made, setMade] = useState<{ result: ExportResult; from: unknown[] }>();

  useEffect(() => {
    const making = new AbortController();
    const timer = setTimeout(() => {
      writeFiles(project, format, documents, making.signal).then(
        (result) => result && !making.signal.aborted && setMade({ result, from: [project, format, documents] }),
        (error: unknown) => notify(`The export failed. ${messageOf(error)}`),
      );
    }, PAUSE_MS);
    return () => {
      making.abort();
      clearTimeout(timer);
    };
  }, [project, format, documents]);

  return {
    result: made?.result,
    isCurrent: [project, format, documents].every((input, index) => made?.from[index] === input),
  };
}
