import { ContextMenu, DropdownMenu } from 'radix-ui';
import { Fragment, type MouseEvent, type ReactElement, useRef } from 'react';
import { isAvailable, type Operation, showKeys } from './operation.ts';

interface MenuProps {
  /** Asked when the menu opens. Operations that are not available are left out. */
  sections: () => Operation[][];
  children: ReactElement;
}

/** An operation runs once its menu has closed, so that it is free to move the focus. */
function useChoice(): { choose: (operation: Operation) => void; onCloseAutoFocus: (event: Event) => void } {
  const chosen = useRef<Operation>(undefined);
  return {
    choose: (operation) => (chosen.current = operation),
    onCloseAutoFocus(event) {
      if (!chosen.current) return;
      event.preventDefault();
      chosen.current.run();
      chosen.current = undefined;
    },
  };
}

function Items({
  sections,
  parts,
  choose,
}: {
  sections: MenuProps['sections'];
  parts: typeof ContextMenu | typeof DropdownMenu;
  choose: (operation: Operation) => void;
}): ReactElement[] {
  const shown = sections()
    .map((section) => section.filter(isAvailable))
    .filter((section) => section.length > 0);
  return shown.map((section, index) => (
    <Fragment key={index}>
      {index > 0 && <parts.Separator className="menu-separator" />}
      {section.map((operation) => (
        <parts.Item key={operation.label} className="menu-item" onSelect={() => choose(operation)}>
          {operation.icon ? <operation.icon aria-hidden /> : <span className="icon-gap" />}
          <span className="grow">{operation.label}</span>
          {operation.keys?.[0] && <kbd aria-hidden>{showKeys(operation.keys[0])}</kbd>}
        </parts.Item>
      ))}
    </Fragment>
  ));
}

export function ButtonMenu({ sections, children }: MenuProps): ReactElement {
  const { choose, onCloseAutoFocus } = useChoice();
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="start" sideOffset={4} onCloseAutoFocus={onCloseAutoFocus}>
          <Items sections={sections} parts={DropdownMenu} choose={choose} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function RightClickMenu({
  sections,
  onOpen,
  children,
}: MenuProps & { onOpen?: (event: MouseEvent) => void }): ReactElement {
  const { choose, onCloseAutoFocus } = useChoice();
  return (
    <ContextMenu.Root>
      <ContextMenu.Trigger asChild onContextMenu={onOpen}>
        {children}
      </ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="popup menu" collisionPadding={8} onCloseAutoFocus={onCloseAutoFocus}>
          <Items sections={sections} parts={ContextMenu} choose={choose} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
