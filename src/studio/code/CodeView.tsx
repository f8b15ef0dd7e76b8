import { lazy, type ReactElement, Suspense } from 'react';
import type { OutputFile } from '../../content/format.ts';

const MonacoView = lazy(() => import('./MonacoView.tsx'));

/** A generated file, to read. */
export function CodeView({ file }: { file: OutputFile }): ReactElement {
  return (
    <Suspense fallback={<p className="empty">Loading the code viewer…</p>}>
      <MonacoView {...file} />
    </Suspense>
  );
}
