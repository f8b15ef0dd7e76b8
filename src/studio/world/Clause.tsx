import './world.css';
import { ChevronDown, ChevronRight, Code, Plus, X } from 'lucide-react';
import { type ComponentProps, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { IconButton } from '../ui/Button.tsx';
import { Picker } from '../ui/Picker.tsx';

interface ClauseProps {
  words: string;
  isOpen: boolean;
  /** It was just picked, so the cursor goes to its first field. */
  isNew: boolean;
  onToggle: () => void;
  onRemove: () => void;
  /** Further buttons beside the words. */
  extra?: ReactNode;
  children: ReactNode;
}

/** One condition or action in plain words, which opens to its form. */
export function Clause({ words, isOpen, isNew, onToggle, onRemove, extra, children }: ClauseProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isNew) return;
    const first = frame.current?.querySelector<HTMLElement>('.clause-form .input:not(div), .clause-form textarea');
    (first ?? frame.current?.querySelector('button'))?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, [isNew]);
  return (
    <div className="clause" ref={frame}>
      <div className="inline">
        <button type="button" className="clause-words inline grow" aria-expanded={isOpen} onClick={onToggle}>
          {isOpen ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
          <span className="truncate">{words}</span>
        </button>
        {extra}
        <IconButton icon={X} label={`Remove ${words}`} onClick={onRemove} />
      </div>
      {isOpen && <div className="clause-form stack">{children}</div>}
    </div>
  );
}

export function AddClause({
  label,
  takesFocus,
  choices,
}: {
  label: string;
  takesFocus?: boolean;
  choices: ComponentProps<typeof Picker>['choices'];
}): ReactElement {
  return (
    <Picker placeholder="Search, or type it out" choices={choices}>
      <button type="button" className="input inline muted" autoFocus={takesFocus}>
        <Plus aria-hidden />
        {label}
      </button>
    </Picker>
  );
}

export function TypeToggle({
  what,
  isOn,
  onChange,
}: {
  what: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): ReactElement {
  return <IconButton icon={Code} label={`Type the ${what}`} aria-pressed={isOn} onClick={() => onChange(!isOn)} />;
}
