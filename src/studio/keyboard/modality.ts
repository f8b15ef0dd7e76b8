import { create } from 'zustand';

export const TEXT_FIELD = 'input:not([type=checkbox], [type=radio]), textarea, .monaco-editor *';

interface Modality {
  /** The last input was a key, and not a pointer. */
  isKeyboard: boolean;
  /** The last input changed the text of a field. */
  isTyping: boolean;
}

export const useModality = create<Modality>(() => ({ isKeyboard: false, isTyping: false }));

export function followModality(): void {
  const onKeyDown = ({ target, key, ctrlKey, metaKey }: KeyboardEvent): void => {
    const isInText = target instanceof Element && target.matches(TEXT_FIELD);
    const writes = !ctrlKey && !metaKey && /^(.|Backspace|Delete|Process|Dead)$/u.test(key);
    useModality.setState({ isKeyboard: true, isTyping: isInText && writes });
  };
  // On the way to the shortcuts, which stop an event from going further than the window.
  addEventListener('keydown', onKeyDown, { capture: true });
  addEventListener('pointerdown', () => useModality.setState({ isKeyboard: false, isTyping: false }), {
    capture: true,
  });
}
