import type { LucideIcon } from 'lucide-react';

/** Something the user can do. Buttons, menus, the palette, shortcuts and the shortcut sheet all show this one object. */
export interface Operation {
  label: string;
  icon?: LucideIcon;
  /** Such as `Mod+Shift+Z`, where Mod is Ctrl, or Command on a Mac. The first is the one shown. */
  keys?: string[];
  /** The keys also work while the cursor is in a text field. */
  whileTyping?: boolean;
  /** Added to the label where there is room, such as what Undo would undo. */
  detail?(): string | undefined;
  isAvailable?(): boolean;
  run(): unknown;
}

export interface OperationGroup {
  heading: string;
  operations: Operation[];
  /** Mouse and typing gestures, for the shortcut sheet. */
  gestures?: [what: string, how: string][];
}

export const isAvailable = (operation: Operation): boolean => operation.isAvailable?.() ?? true;

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_NAMES: Record<string, string> = {
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
};

export function showKeys(keys: string): string {
  return keys
    .split('+')
    .map((key) => KEY_NAMES[key] ?? key)
    .join(' ');
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const parts = keys.split('+');
  const key = parts.at(-1) ?? '';
  // Where a layout or Alt gives no Latin letter, the key's place on the keyboard stands in for it.
  const pressed = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '');
  // A symbol such as ? needs Shift on some layouts and not on others.
  const isShiftRight = /^\W$/.test(key) || event.shiftKey === parts.includes('Shift');
  return (
    pressed.toLowerCase() === key.toLowerCase() &&
    isShiftRight &&
    (event.ctrlKey || event.metaKey) === parts.includes('Mod') &&
    event.altKey === parts.includes('Alt')
  );
}
