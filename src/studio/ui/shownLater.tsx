import type { ComponentType, ReactElement } from 'react';
import { type Later, useLater } from '../store/later.ts';

type PartName = { [Name in keyof Later]: Later[Name] extends () => ReactElement | null ? Name : never }[keyof Later];

/** A part of the page that is blank until the rest of the studio has loaded. */
export function shownLater(name: PartName): ComponentType {
  return function LatePart() {
    const Part = useLater((later) => later[name]);
    return Part && <Part />;
  };
}
