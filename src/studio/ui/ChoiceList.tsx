import { Command } from 'cmdk';
import { type ReactElement, useState } from 'react';
import type { Choice, ListProps } from './Picker.tsx';

export function ChoiceList({
  placeholder,
  choices,
  firstQuery = '',
  onChoose,
}: ListProps & { firstQuery?: string; onChoose: (choice: Choice) => void }): ReactElement {
  const [query, setQuery] = useState(firstQuery);
  const all = choices(query);
  const groups = [...new Set(all.map((choice) => choice.group))];
  return (
    <Command className="choices" label={placeholder} shouldFilter={false} loop vimBindings={false}>
      <Command.Input dir="auto" placeholder={placeholder} value={query} onValueChange={setQuery} />
      <Command.List>
        <Command.Empty className="empty">Nothing matches.</Command.Empty>
        {groups.map((group) => (
          <Command.Group key={group ?? ''} heading={group}>
            {all.map(
              (choice, index) =>
                choice.group === group && (
                  <Command.Item key={index} value={`${index}`} className="menu-item" onSelect={() => onChoose(choice)}>
                    {choice.icon && <choice.icon aria-hidden />}
                    {choice.swatch && <span className="swatch" style={{ background: choice.swatch }} />}
                    <span className="grow truncate">{choice.label}</span>
                    {choice.detail && (
                      <span className="muted truncate detail" title={choice.detail}>
                        {choice.detail}
                      </span>
                    )}
                  </Command.Item>
                ),
            )}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  );
}
