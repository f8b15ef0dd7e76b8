import { type LucideIcon, Pencil, Plus } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { CardShape } from '../../content/board.ts';
import type { Id } from '../../core/ids.ts';
import { useIsUntested } from '../recorded/Coverage.tsx';
import { placeOfPlay, usePlaytest } from '../store/playtest.ts';
import { goTo, useStudio } from '../store/studio.ts';
import { OperationButton } from '../ui/Button.tsx';
import { isAvailable, type Operation } from '../ui/operation.ts';
import { boardOf } from './board.ts';
import { selectedNodes } from './clipboard.ts';
import { Inlet, Port, ProblemMark, selectOn, useIsOverview, useRemeasure } from './parts.tsx';
import { CanvasView } from './view.ts';

export const renameCard: Operation = {
  label: 'Rename the card',
  icon: Pencil,
  keys: ['F2'],
  whileTyping: true,
  isAvailable: () =>
    CanvasView.current !== undefined && selectedNodes().length === 1 && !boardOf()?.notes[selectedNodes()[0] ?? ''],
  run: () => goTo({ card: selectedNodes()[0] }, 'end'),
};

interface CardFrameProps {
  id: Id;
  icon: LucideIcon;
  name: string;
  /** Shown when the name is empty. */
  label: string;
  badge?: string;
  shape: CardShape;
  /** Offered under the card while it alone is selected, by their short labels. */
  tools: Record<string, Operation>;
  inletHint?: string;
  onRename: (name: string) => void;
  children: ReactNode;
}

/** A card's header and outline, around its rows. Zoomed far out, it is only its name. */
export function CardFrame({
  id,
  icon: Icon,
  name,
  label,
  badge,
  shape,
  tools,
  inletHint,
  onRename,
  children,
}: CardFrameProps): ReactElement {
  const openId = useStudio((studio) => studio.openId);
  const isPlaying = usePlaytest(
    (playtest) => placeOfPlay(playtest)?.card === id && placeOfPlay(playtest)?.document === openId,
  );
  const isOnlySelected = useStudio(
    ({ selection }) => selection.nodes.length === 1 && selection.nodes[0] === id && !selection.isLink,
  );
  const isRenaming = useStudio(
    ({ spotlight }) => spotlight?.card === id && spotlight.row === undefined && spotlight.caret !== undefined,
  );
  const isUntested = useIsUntested(id);
  const isOverview = useIsOverview();
  useRemeasure(id, shape.ports.map((port) => port.id).join());

  const className = `card ${isPlaying ? 'playing' : ''} ${isUntested ? 'untested' : ''}`;
  if (isOverview) {
    return (
      <div className={`${className} overview drag-handle`} style={{ height: shape.height }}>
        <div className="truncate">{label}</div>
        <Inlet />
        {shape.ports.map((port) => (
          <Port key={port.id} id={port.id} top={port.y} />
        ))}
      </div>
    );
  }
  return (
    <div className={className}>
      <div
        className="card-header drag-handle"
        {...selectOn({ card: id })}
        onDoubleClick={() => goTo({ card: id }, 'end')}
      >
        <Icon aria-hidden />
        {isRenaming ? (
          <NameInput id={id} name={name} onRename={onRename} />
        ) : (
          <span className={`grow truncate ${name ? '' : 'muted'}`} title="Double-click to rename">
            {label}
          </span>
        )}
        <ProblemMark card={id} />
        {badge && (
          <span className="badge truncate" title={badge}>
            {badge}
          </span>
        )}
        {isUntested && <span className="badge">untested</span>}
        {isPlaying && <span className="badge now">now</span>}
      </div>
      {children}
      <Inlet hint={inletHint} />
      {isOnlySelected && <Tools tools={tools} />}
    </div>
  );
}

/** Keeps what is typed itself, as an editor may refuse a name on the way, such as an empty one. */
function NameInput({ id, name, onRename }: Pick<CardFrameProps, 'id' | 'name' | 'onRename'>): ReactElement {
  const [typed, setTyped] = useState(name);
  const change = (text: string): void => {
    setTyped(text);
    onRename(text);
  };
  const finish = (): void =>
    useStudio.setState(({ spotlight }) => (spotlight?.card === id && !spotlight.row ? { spotlight: undefined } : {}));
  return (
    <input
      className="nodrag nokey"
      aria-label="Card name"
      ref={takeCursor}
      value={typed}
      onChange={({ target }) => change(target.value)}
      onBlur={finish}
      onKeyDown={(event) => event.key === 'Enter' && CanvasView.current?.focusNode(id)}
    />
  );
}

function takeCursor(input: HTMLInputElement | null): void {
  input?.focus({ preventScroll: true });
  input?.select();
}

function Tools({ tools }: Pick<CardFrameProps, 'tools'>): ReactElement {
  const available = useStudio(useShallow(() => Object.values(tools).map(isAvailable)));
  return (
    <span className="card-tools" onClick={(event) => event.stopPropagation()}>
      {Object.entries(tools).map(([label, operation], index) =>
        available[index] ? (
          <OperationButton key={label} operation={operation} look="quiet" icon={Plus} aria-label={operation.label}>
            {label}
          </OperationButton>
        ) : null,
      )}
    </span>
  );
}
