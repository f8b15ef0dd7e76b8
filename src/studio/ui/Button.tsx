import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useStudio } from '../store/studio.ts';
import { isAvailable, type Operation, showKeys } from './operation.ts';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  look?: 'primary' | 'danger' | 'quiet' | 'link';
}

export function Button({ icon: Icon, look, className = '', children, ...props }: ButtonProps): ReactElement {
  return (
    <button type="button" className={`button ${look ?? ''} ${className}`} {...props}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className = '',
  ...props
}: ButtonProps & { icon: LucideIcon; label: string }): ReactElement {
  return <Button look="quiet" className={`icon-only ${className}`} aria-label={label} title={label} {...props} />;
}

/** Shows only the operation's icon, unless it is given children. */
export function OperationButton({
  operation,
  children,
  ...props
}: ButtonProps & { operation: Operation }): ReactElement {
  const { label, icon, keys } = operation;
  const [available, detail] = useStudio(useShallow(() => [isAvailable(operation), operation.detail?.()] as const));
  const title = `${label}${detail ? `: ${detail}` : ''}${keys?.[0] ? ` (${showKeys(keys[0])})` : ''}`;
  const shared = { title, disabled: !available, onClick: () => operation.run(), ...props };
  if (icon && !children) return <IconButton icon={icon} label={label} {...shared} />;
  return (
    <Button icon={icon} {...shared}>
      {children ?? label}
    </Button>
  );
}
