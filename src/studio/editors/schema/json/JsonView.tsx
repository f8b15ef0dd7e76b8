import { lazy, type ReactElement, Suspense } from 'react';

const JsonEditor = lazy(() => import('./JsonEditor.tsx'));

export function JsonView(): ReactElement {
  return (
    <div className="pane-column">
      <Suspense fallback={<p className="empty">Loading the JSON editor…</p>}>
        <JsonEditor />
      </Suspense>
    </div>
  );
}
