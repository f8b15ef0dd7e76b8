import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { View } from '../editors/editor.ts';

/** A toolbar that is short of room drops its buttons' labels from the last one back, before the name is cut. */
export function useFittedLabels(view: View | undefined, name: string | undefined): RefObject<HTMLDivElement | null> {
  const toolbar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = toolbar.current;
    if (!element) return;
    const observer = new ResizeObserver(() => fit(element));
    observer.observe(element);
    void document.fonts.ready.then(() => fit(element));
    return () => observer.disconnect();
  }, [view, name]);
  return toolbar;
}

function fit(toolbar: HTMLElement): void {
  const labels = [...toolbar.querySelectorAll('.lucide + .button-label')].reverse();
  const isFull = (): boolean => toolbar.querySelector('.grow')?.clientWidth === 0;
  for (const label of labels) label.classList.remove('visually-hidden');
  for (const label of labels) if (isFull()) label.classList.add('visually-hidden');
}
