import { Tabs as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

export interface Tab {
  name: string;
  /** After the name, such as a count. */
  badge?: ReactNode;
  content: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  /** For tabs that can be chosen from elsewhere. */
  chosen?: { name: string; onChange: (name: string) => void };
}

export function Tabs({ label, tabs, chosen }: TabsProps): ReactElement {
  const idOf = ({ name }: { name: string }): string => name.replaceAll(' ', '-');
  return (
    <Primitive.Root
      className="tabs"
      defaultValue={tabs[0] && idOf(tabs[0])}
      value={chosen && idOf(chosen)}
      onValueChange={(id) => chosen?.onChange(tabs.find((tab) => idOf(tab) === id)?.name ?? '')}
    >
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
