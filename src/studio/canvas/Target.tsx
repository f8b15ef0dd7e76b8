import { ArrowDown, ArrowRight, type LucideIcon, Reply } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Board } from '../../content/board.ts';
import type { Place } from '../../core/diagnostics.ts';
import type { Id } from '../../core/ids.ts';
import { goTo } from '../store/studio.ts';
import { runsForward } from './graph.ts';

export interface TargetProps extends Pick<Place, 'document' | 'card'> {
  label: string;
  /** Without one, there is nowhere to go. */
  icon?: LucideIcon;
}

/** Says where a link leads, unless its line does. A click goes there. */
export function Target({
  label,
  icon: Icon,
  evenWithLine,
  ...place
}: TargetProps & { evenWithLine?: boolean }): ReactElement | null {
  if (!Icon) return <span className="target">{label}</span>;
  if (Icon === ArrowRight && !evenWithLine) return null;
  return (
    <button
      type="button"
      className="target"
      title={`Go to ${label}`}
      onClick={(event) => {
        event.stopPropagation();
        goTo(place);
      }}
    >
      <Icon aria-hidden />
      <span className="truncate">{label}</span>
    </button>
  );
}

export function arrowBetween(
  { positions }: Board,
  fromId: Id,
  toId: Id | undefined,
  width: number,
): LucideIcon | undefined {
  const [from, to] = [positions[fromId], positions[toId ?? '']];
  if (!from || !to) return undefined;
  if (runsForward(from, width, to)) return ArrowRight;
  return to.y > from.y && to.x > from.x - width / 2 ? ArrowDown : Reply;
}
