import { Ellipsis, X } from 'lucide-react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { AnyPart, NamedList } from '../../../content/event/build.ts';
import type { PartList } from '../../../content/event/model.ts';
import type { Id } from '../../../core/ids.ts';
import { ProblemMark } from '../../canvas/parts.tsx';
import { problemsOf, useAnalysis } from '../../store/analysis.ts';
import { usePlaytest } from '../../store/playtest.ts';
import { renameEverywhere } from '../../store/renaming.ts';
import { goTo, NOTHING, select, useStudio } from '../../store/studio.ts';
import { IconButton } from '../../ui/Button.tsx';
import { DraftInput, Field } from '../../ui/fields.tsx';
import { ButtonMenu } from '../../ui/Menu.tsx';
import { WorstMark } from '../../ui/ProblemRow.tsx';
import { menuOfSelection, PART_ICONS, remove } from './operations.ts';
import { useSpotlight } from './useSpotlight.ts';

interface PartCardProps {
  list: PartList;
  part: AnyPart;
  /** Names the card. */
  label: string;
  title: ReactNode;
  buttons?: ReactNode;
  /** Shown while the form is closed. */
  summary?: ReactNode;
  children: ReactNode;
}

/** One part of a sheet, which opens to its form while it is selected. */
export function PartCard({ list, part, label, title, buttons, summary, children }: PartCardProps): ReactElement {
  const { id, comment } = part;
  const isOpen = useStudio(({ selection }) => selection.nodes[0] === id);
  const hasRun = usePlaytest(({ played }) => played.at(-1)?.turn.ran?.some(({ card }) => card === id) ?? false);
  const element = useSpotlight(id);
  const Icon = PART_ICONS[list];
  const open = (): void => goTo({ card: id });
  const selectWhole = (): void => select({ nodes: [id] });
  return (
    <div
      ref={element}
      role="group"
      aria-label={label}
      data-card={id}
      className={`part ${list} ${isOpen ? 'selected' : ''} ${hasRun ? 'has-run' : ''}`}
      onFocus={({ target }) => isOpen && !target.closest('.part-row, .popup, .byte-strip') && selectWhole()}
    >
      <div className="part-header">
        <button
          type="button"
          className="part-title grow"
          aria-expanded={isOpen}
          onClick={isOpen ? () => select(NOTHING) : open}
        >
          <Icon aria-hidden />
          {title}
        </button>
        {hasRun && <span className="hint good">ran</span>}
        <CardMark card={id} />
        {buttons}
        <ButtonMenu sections={menuOfSelection}>
          <IconButton
            icon={Ellipsis}
            label={`More for ${label}`}
            onPointerDown={selectWhole}
            onKeyDown={({ key }) => key !== 'Tab' && selectWhole()}
          />
        </ButtonMenu>
      </div>
      {isOpen ? (
        <div className="part-form" onContextMenu={keepTextMenu}>
          {children}
        </div>
      ) : (
        <div className="part-summary" onClick={open}>
          {summary}
          {comment && <p className="hint">{comment}</p>}
        </div>
      )}
    </div>
  );
}

/** It includes the problems of the card's rows, which a closed card hides. */
function CardMark({ card }: { card: Id }): ReactElement | null {
  const sheet = useStudio(({ openId }) => openId) ?? '';
  const problems = useAnalysis((analysis) => problemsOf(analysis, sheet)).filter(({ place }) => place.card === card);
  return <WorstMark problems={problems} />;
}

/** In a text field, the browser's menu is the useful one. */
function keepTextMenu(event: MouseEvent): void {
  if (event.target instanceof Element && event.target.matches('input, textarea')) event.stopPropagation();
}

/** A field of an event, or an input or a field of a frame. */
export function PartRow({
  card,
  row,
  label,
  children,
}: {
  card: Id;
  row: Id;
  label: string;
  children: ReactNode;
}): ReactElement {
  const isSelected = useStudio(({ selection }) => selection.row === row);
  const element = useSpotlight(card, row);
  const selectRow = (): void => select({ nodes: [card], row });
  const removeRow = (): void => {
    selectRow();
    remove.run();
  };
  return (
    <div
      ref={element}
      role="group"
      aria-label={label}
      data-row={row}
      className={`part-row ${isSelected ? 'selected' : ''}`}
      onFocus={selectRow}
      onPointerDown={selectRow}
    >
      {children}
      <span className="row-mark">
        <ProblemMark card={card} row={row} />
      </span>
      <ButtonMenu sections={() => menuOfSelection().slice(1)}>
        <IconButton icon={Ellipsis} label={`More for ${label}`} />
      </ButtonMenu>
      <IconButton icon={X} label={`Remove ${label}`} onClick={removeRow} />
    </div>
  );
}

export const SORTS = { events: 'event', timers: 'timer', frames: 'frame', resources: 'resource' } as const;

export function PartName({
  list,
  part: { id, name },
}: {
  list: NamedList;
  part: { id: Id; name: string };
}): ReactElement {
  return (
    <Field label="Name">
      <DraftInput
        label="Name"
        value={name}
        whenDone
        accept={(text) => renameEverywhere({ sort: SORTS[list], name, id }, text)}
      />
    </Field>
  );
}
