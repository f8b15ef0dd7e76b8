import './world.css';
import { ChevronDown, ChevronRight, Code, Plus, X } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { IconButton } from '../ui/Button.tsx';
import { Picker } from '../ui/Picker.tsx';

interface ClauseProps {
  words: string;
  isOpen: boolean;
  onToggle: () => void;
  onRemove: () => void;
  /** Further buttons beside the words. */
  extra?: ReactNode;
  children: ReactNode;
}

/** One condition or action in plain words, which opens to its form. */
export function Clause({ words, isOpen, onToggle, onRemove, extra, children }: ClauseProps): ReactElement {
  return (
    <div className="clause">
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
  choices,
}: {
  label: string;
  choices: ComponentProps<typeof Picker>['choices'];
}): ReactElement {
  return (
    <Picker placeholder="Search, name a variable or type it out" choices={choices}>
      <button type="button" className="input inline muted">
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
