import type { ReactElement } from 'react';
import { Dialog } from '../../ui/Dialog.tsx';
import { showKeys } from '../../ui/operation.ts';
import { operationGroups } from '../operations.ts';

export function ShortcutSheet(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" size="wide">
      <div className="shortcut-sheet" tabIndex={0} role="group" aria-label="Shortcuts">
        {operationGroups().map(({ heading, operations, gestures = [] }) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <dl>
              {[
                ...operations.flatMap(({ label, keys }) => (keys?.[0] ? [[label, showKeys(keys[0])]] : [])),
                ...gestures,
              ].map(([what, how]) => (
                <div key={what}>
                  <dt>{what}</dt>
                  <dd>
                    <kbd>{how}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
