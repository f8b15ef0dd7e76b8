import { type RefObject, useEffect, useRef } from 'react';
import type { Id } from '../../../core/ids.ts';
import { useStudio } from '../../store/studio.ts';

/** Brings a card or a row into view when it is gone to, and puts the cursor in one that was just made. */
export function useSpotlight(card: Id, row?: Id): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const spot = useStudio(({ spotlight }) =>
    spotlight?.card === card && spotlight.row === row ? spotlight : undefined,
  );
  useEffect(() => {
    if (!spot) return;
    element.current?.scrollIntoView({ block: 'nearest' });
    if (spot.caret !== 'start') return;
    const first = element.current?.querySelector<HTMLElement>('.input');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
    useStudio.setState({ spotlight: undefined });
  }, [spot]);
  return element;
}
