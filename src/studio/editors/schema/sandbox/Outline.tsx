import type { ReactElement } from 'react';
import type { RPObject } from '../../../../content/schema/engine/object.ts';
import { outlineOf } from '../../../../content/schema/sandbox/outline.ts';
import { shortened } from '../../../../core/names.ts';

const LONGEST_TEXT = 200;

export function Outline({ object }: { object: RPObject }): ReactElement {
  return (
    <ul className="sandbox-outline mono">
      {outlineOf(object).map(({ path, kind, text }, index) => (
        <li key={index} style={{ paddingLeft: 10 * (path.length - 1) }}>
          {kind === 'object' ? <strong>{path.at(-1)}</strong> : path.at(-1)}{' '}
          <span className={kind === 'value' ? 'sandbox-value' : 'muted'}>
            {kind === 'value' || kind === 'object' ? shortened(text, LONGEST_TEXT) : kind}
          </span>
        </li>
      ))}
    </ul>
  );
}
