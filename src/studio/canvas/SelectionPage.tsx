import type { ReactElement } from 'react';
import { counted } from '../../core/names.ts';
import { OperationButton } from '../ui/Button.tsx';
import { InspectorPage } from '../ui/InspectorPage.tsx';
import type { Operation } from '../ui/operation.ts';

/** The inspector for a note, or for several cards. */
export function SelectionPage({ count, operations }: { count: number; operations: Operation[] }): ReactElement {
  return (
    <InspectorPage title={count === 1 ? 'Note' : counted(count, 'card')} detail="selected">
      <div className="inline">
        {operations.map((operation) => (
          <OperationButton key={operation.label} operation={operation}>
            {operation.label}
          </OperationButton>
        ))}
      </div>
    </InspectorPage>
  );
}
