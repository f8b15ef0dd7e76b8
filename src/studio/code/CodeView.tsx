import { lazy, type ReactElement, Suspense, useMemo } from 'react';
import type { OutputFile } from '../../content/format.ts';
import { hexDump } from '../../core/hex-dump.ts';

const MonacoView = lazy(() => import('./MonacoView.tsx'));

/** A generated file, to read. One that is not text is shown as a hex dump. */
export function CodeView({ file }: { file: OutputFile }): ReactElement {
  const text = useMemo(() => ('text' in file ? file.text : hexDump(file.bytes)), [file]);
  return (
    <Suspense fallback={<p className="empty">Loading the code viewer…</p>}>
      <MonacoView path={file.path} text={text} isNumbered={'text' in file} />
    </Suspense>
  );
}
