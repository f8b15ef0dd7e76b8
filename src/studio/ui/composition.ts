// An input method builds a word over several keys. Until it is done, those keys are its own.
import { type ChangeEvent, useState } from 'react';
import { type Id, newId } from '../../core/ids.ts';

let current: Id | undefined;

/** The same for all the edits of one composition. */
export const currentComposition = (): Id | undefined => current;

export function beginComposition(): void {
  current = newId();
}

export function endComposition(): void {
  const ended = current;
  // Some browsers report the last edit after the end.
  setTimeout(() => current === ended && (current = undefined));
}

/** Keeps a composition's keys from every handler in the page, those of libraries too. Must be the first to listen. */
export function guardCompositions(): void {
  addEventListener('compositionstart', beginComposition, { capture: true });
  addEventListener('compositionend', endComposition, { capture: true });
  addEventListener('focusout', endComposition, { capture: true });
  addEventListener('keydown', holdBack, { capture: true });
}

/** Safari ends the composition before its last key arrives, and tells only by this key code. */
const TAKEN_BY_INPUT_METHOD = 229;

function holdBack(event: KeyboardEvent): void {
  const isTaken = event.keyCode === TAKEN_BY_INPUT_METHOD;
  if (!event.isComposing && !isTaken) return;
  event.stopImmediatePropagation();
  // The browser itself would submit the form, or break the line.
  if (event.key === 'Enter' && !isTaken) event.preventDefault();
}

interface ComposableProps {
  value: string;
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
  onCompositionEnd: () => void;
}

/** Writing to a field ends its composition, so meanwhile it shows what is typed, whatever its owner makes of that. */
export function useComposable(value: string, onChange: (text: string) => void): ComposableProps {
  const [composed, setComposed] = useState<string>();
  return {
    value: composed ?? value,
    onChange({ target, nativeEvent }) {
      setComposed(nativeEvent instanceof InputEvent && nativeEvent.isComposing ? target.value : undefined);
      onChange(target.value);
    },
    onCompositionEnd: () => setComposed(undefined),
  };
}
