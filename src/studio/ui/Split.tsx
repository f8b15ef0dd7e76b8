import type { ReactElement, ReactNode } from 'react';
import { Group, useDefaultLayout } from 'react-resizable-panels';
import { remembered } from '../store/preferences.ts';

/** Panes that remember how the user sized them. */
export function Split({
  id,
  orientation,
  children,
}: {
  id: string;
  orientation: 'horizontal' | 'vertical';
  children: ReactNode;
}): ReactElement {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    storage: remembered,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group id={id} orientation={orientation} defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      {children}
    </Group>
  );
}
