import { type ComponentProps, type ReactElement, type ReactNode, useState } from 'react';
import type { Value } from '../../world/values.ts';
import { notify } from '../store/notices.ts';
import { useComposable } from './composition.ts';

/** A caption above controls. Each control names itself, as a caption can cover several. */
export function Field({
  label,
  extra,
  children,
}: {
  label: string;
  extra?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="field">
      <div className="field-label">
        <span className="grow">{label}</span>
        {extra}
      </div>
      {children}
    </div>
  );
}

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'accept'> & { label: string; mono?: boolean };

export function TextInput({
  label,
  mono,
  value,
  onChange,
  ...props
}: InputProps & { value: string; onChange: (text: string) => void }): ReactElement {
  return (
    <input
      className={`input ${mono ? 'mono' : ''}`}
      aria-label={label}
      dir="auto"
      autoComplete="off"
      spellCheck={!mono}
      {...useComposable(value, onChange)}
      {...props}
    />
  );
}

/**
 * For a value that not every text spells. What is typed stays in the field until `accept` takes it: at each key, or
 * with `whenDone` only on Enter and on leaving. `accept` returns false for a text that it cannot take.
 */
export function DraftInput({
  value,
  accept,
  whenDone,
  ...props
}: InputProps & { value: string; accept: (text: string) => boolean; whenDone?: boolean }): ReactElement {
  const [draft, setDraft] = useState<{ text: string; isRefused: boolean; before: string }>();
  const finish = (): void => {
    if (whenDone && draft && draft.text !== value) accept(draft.text);
    // The start of a refused text may have been taken on the way: the 1 of "1,000".
    if (draft?.isRefused) {
      accept(draft.before);
      notify(`“${draft.text}” will not do for ${props.label}, so it stays ${draft.before || 'empty'}.`);
    }
    setDraft(undefined);
  };
  return (
    <TextInput
      {...props}
      value={draft?.text ?? value}
      aria-invalid={draft?.isRefused}
      onChange={(text) => setDraft({ text, isRefused: !whenDone && !accept(text), before: draft?.before ?? value })}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key === 'Enter') finish();
        // Undo changes the value from outside, and the draft must not hide that.
        if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key)) setDraft(undefined);
      }}
    />
  );
}

/** An empty field is undefined. */
export function NumberInput({
  value,
  onChange,
  whole,
  ...props
}: InputProps & {
  value: number | undefined;
  onChange: (value: number | undefined) => void;
  whole?: boolean;
}): ReactElement {
  const accept = (text: string): boolean => {
    const isValid = (whole ? /^\d{0,9}$/ : /^(-?\d{1,15}(\.\d+)?)?$/).test(text.trim());
    if (isValid) onChange(text.trim() === '' ? undefined : Number(text));
    return isValid;
  };
  return (
    <DraftInput inputMode={whole ? 'numeric' : 'decimal'} value={value?.toString() ?? ''} accept={accept} {...props} />
  );
}

export function Select<Key extends string>({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: Key;
  options: readonly (readonly [Key, string])[];
  onChange: (key: Key) => void;
}): ReactElement {
  return (
    <select
      className="input"
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value as Key)}
    >
      {options.map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Checkbox({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {children}
    </label>
  );
}

const TRUTH = [
  ['true', 'true'],
  ['false', 'false'],
] as const;

/** Edits a value, keeping its type. */
export function ValueInput({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}): ReactElement {
  if (typeof value === 'string') return <TextInput label={label} value={value} onChange={onChange} />;
  if (typeof value === 'number')
    return <NumberInput label={label} value={value} onChange={(number) => onChange(number ?? 0)} />;
  return <Select label={label} value={`${value}`} options={TRUTH} onChange={(truth) => onChange(truth === 'true')} />;
}

/** Grows with its text, through an unseen copy of the text that sets the height. */
export function TextArea({
  label,
  value,
  onChange,
  className = 'input',
  ...props
}: Omit<ComponentProps<'textarea'>, 'value' | 'onChange'> & {
  label: string;
  value: string;
  onChange: (text: string) => void;
}): ReactElement {
  const field = useComposable(value, onChange);
  return (
    <div className={`growing ${className}`} data-text={field.value}>
      <textarea aria-label={label} dir="auto" rows={1} {...field} {...props} />
    </div>
  );
}
