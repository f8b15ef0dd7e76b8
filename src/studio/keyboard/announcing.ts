// What a screen reader is told of changes that happen away from the focus.
import { useStudio } from '../store/studio.ts';
import { useModality } from './modality.ts';

/** Read long before this, and nobody should come across it later. */
const KEPT_FOR_MS = 5000;

const region = Object.assign(document.createElement('div'), { className: 'announcer visually-hidden' });
region.setAttribute('aria-live', 'polite');
document.body.append(region);

/** Each is a new element, so that saying the same twice is heard twice. */
export function announce(text: string): void {
  const line = Object.assign(document.createElement('p'), { textContent: text });
  region.append(line);
  setTimeout(() => line.remove(), KEPT_FOR_MS);
}

/** Names every edit but typing, which a screen reader echoes itself. */
export function announceEdits(): void {
  useStudio.subscribe(({ history: { past, future } }, { history: before }) => {
    const [last, lastBefore] = [past.at(-1), before.past.at(-1)];
    if (lastBefore && future.length > before.future.length) announce(`Undone: ${lastBefore.label}`);
    else if (last && last.state !== lastBefore?.state && !useModality.getState().isTyping)
      announce(`${last.time === 0 ? 'Redone' : 'Done'}: ${last.label}`);
  });
}
