import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { closeDialog } from '../store/dialogs.ts';
import { useStudio } from '../store/studio.ts';
import { IconButton } from './Button.tsx';

interface DialogProps {
  title: string;
  /** `bare` hides the title bar, for a dialog that is one control. */
  size?: 'small' | 'medium' | 'wide' | 'large' | 'bare';
  footer?: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, size = 'medium', footer, children }: DialogProps): ReactElement {
  const [opener] = useState(document.activeElement);
  const returnFocus = (event: Event): void => {
    event.preventDefault();
    // What the dialog did may have put the cursor somewhere on purpose.
    const isPlaced = document.activeElement !== document.body || useStudio.getState().spotlight?.caret !== undefined;
    if (!isPlaced && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
  return (
    <Primitive.Root open onOpenChange={closeDialog}>
      <Primitive.Portal>
        <Primitive.Overlay className="overlay" />
        <Primitive.Content
          className={`dialog ${size}`}
          aria-describedby={undefined}
          onCloseAutoFocus={returnFocus}
          onEscapeKeyDown={leaveField}
        >
          <Primitive.Title className={size === 'bare' ? 'visually-hidden' : 'dialog-title'}>{title}</Primitive.Title>
          <div className="dialog-body">{children}</div>
          {footer && <div className="dialog-footer">{footer}</div>}
          {size !== 'bare' && <IconButton icon={X} label="Close" className="dialog-close" onClick={closeDialog} />}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** A field that takes its text on being left would lose it if the dialog simply vanished. */
function leaveField(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}
