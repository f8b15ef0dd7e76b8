import { ChevronDown, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { folded } from '../../core/scripts.ts';
import { useLater } from '../store/later.ts';

export interface Choice {
  label: string;
  /** Shown after the label, muted. */
  detail?: string;
  icon?: LucideIcon;
  /** A colour to show in place of an icon. */
  swatch?: string;
  /** The heading that it is listed under. Choices of one group must follow each other. */
  group?: string;
  pick(): unknown;
}

const MOST_CHOICES = 80;

/** Keeps what holds every word of the query, whole matches and beginnings first, and no more than a list can show. */
export function matching<Item>(items: readonly Item[], query: string, textOf: (item: Item) => string): Item[] {
  const wanted = folded(query.trim());
  if (wanted === '') return items.slice(0, MOST_CHOICES);
  const words = wanted.split(/\s+/);
  const ranks: Item[][] = [[], [], []];
  for (const item of items) {
    const text = folded(textOf(item));
    if (words.every((word) => text.includes(word)))
      ranks[text === wanted ? 0 : text.startsWith(wanted) ? 1 : 2]?.push(item);
  }
  return ranks.flat().slice(0, MOST_CHOICES);
}

export interface ListProps {
  placeholder: string;
  choices: (query: string) => Choice[];
}

export function isTypedIntoPicker(
  target: Element,
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
): boolean {
  return target.matches('.picker-field') && /^[\p{L}\p{N}]$/u.test(key) && !ctrlKey && !metaKey;
}

/** Radix would also select the text, and the next letter would replace the first. */
function focusSearch(event: Event): void {
  const search = event.target instanceof Element && event.target.querySelector('input');
  if (!search) return;
  event.preventDefault();
  search.focus({ preventScroll: true });
}

/** A button that opens a list to search. */
export function Picker({ children, ...list }: ListProps & { children: ReactElement }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState('');
  const ChoiceList = useLater((later) => later.ChoiceList);
  const picked = useRef(false);
  const choose = (choice: Choice): void => {
    picked.current = true;
    setOpen(false);
    choice.pick();
  };
  const keepMovedFocus = (event: Event): void => {
    if (picked.current && document.activeElement !== document.body) event.preventDefault();
    picked.current = false;
  };
  // What looks like a field is typed into, and the typing begins the search.
  const searchTyped = (event: KeyboardEvent): void => {
    if (!isTypedIntoPicker(event.currentTarget, event)) return;
    event.preventDefault();
    setTyped(event.key);
    setOpen(true);
  };
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild onKeyDown={searchTyped} onClick={() => setTyped('')}>
        {children}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popup picker"
          aria-label={list.placeholder}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={focusSearch}
          onCloseAutoFocus={keepMovedFocus}
        >
          {ChoiceList && <ChoiceList {...list} firstQuery={typed} onChoose={choose} />}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** A picker's button that looks like a field and shows the present choice. */
export function PickerField({
  label,
  shown,
  detail,
  ...props
}: ComponentProps<'button'> & { label: string; shown: string; detail?: string }): ReactElement {
  return (
    <button
      type="button"
      className="input picker-field"
      aria-label={`${label}: ${shown}${detail ? ` · ${detail}` : ''}`}
      {...props}
    >
      <span className="grow truncate">
        {shown}
        {detail && <span className="muted"> · {detail}</span>}
      </span>
      <ChevronDown aria-hidden />
    </button>
  );
}
