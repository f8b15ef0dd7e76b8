import { Tabs as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

export interface Tab {
  name: string;
  /** After the name, such as a count. */
  badge?: ReactNode;
  content: ReactNode;
}

export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactElement {
  const idOf = ({ name }: Tab): string => name.replaceAll(' ', '-');
  return (
    <Primitive.Root className="tabs" defaultValue={tabs[0] && idOf(tabs[0])}>
      <Primitive.List className="tab-list" aria-label={label}>
        {tabs.map((tab) => (
          <Primitive.Trigger key={tab.name} value={idOf(tab)} className="tab">
            {tab.name} {tab.badge}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      {tabs.map((tab) => (
        <Primitive.Content key={tab.name} value={idOf(tab)} className="tab-content">
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
