import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp, Check } from 'lucide-react';
import { type CSSProperties, type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Entry } from '../../../content/hooks/outline-types.ts';
import { type SectionName, SECTIONS, type TagRule } from '../../../content/hooks/sections.ts';
import { worstOf } from '../../store/analysis.ts';
import { useStudio } from '../../store/studio.ts';
import { OperationButton } from '../../ui/Button.tsx';
import { RightClickMenu } from '../../ui/Menu.tsx';
import { SeverityIcon } from '../../ui/ProblemRow.tsx';
import { columnsFor, filtered, sorted, type Sorting } from './arranging.ts';
import { show } from './changes.ts';
import { addRow, deleteRow, duplicateRow } from './operations.ts';
import { entryIn, type Reading } from './state.ts';
import { TagInput } from './TagInput.tsx';
import { useEntryProblems } from './useEntryProblems.ts';

const ROW_HEIGHT = 30;

/** The entries of one section, with every tag. Only the rows in view are drawn. */
export function HookTable({
  reading,
  section,
  filter,
}: {
  reading: Reading;
  section: SectionName;
  filter: string;
}): ReactElement {
  const { tags, noun, help } = SECTIONS[section];
  const [sorting, setSorting] = useState<Sorting>();
  const selected = useStudio(({ selection }) => entryIn(reading.outline, selection));
  const all = reading.outline.entries[section];
  const matches = useMemo(() => filtered(all, filter, tags, reading), [all, filter, tags, reading]);
  // The selected row always shows, as one that was just added may not match yet.
  const extra = selected?.section === section && !matches.includes(selected) ? selected : undefined;
  const rows = useMemo(
    () => sorted(extra ? [...matches, extra] : matches, sorting, reading),
    [matches, extra, sorting, reading],
  );

  const columns = useMemo(() => columnsFor(section, reading), [section, reading]);

  const scroller = useRef<HTMLDivElement>(null);
  const selectedAt = selected ? rows.indexOf(selected) : -1;
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 4,
    // The selected row stays drawn, so that scrolling does not take away a cell's unfinished text.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(0, selectedAt)])].sort((a, b) => a - b),
  });
  useEffect(() => {
    if (selectedAt >= 0) list.scrollToIndex(selectedAt);
  }, [list, selectedAt]);

  if (all.length === 0) {
    return (
      <div className="empty">
        <p>{reading.outline.fault ? 'The rows will show once the XML can be read.' : help}</p>
        {!reading.fault && <OperationButton operation={addRow}>Add the first {noun}</OperationButton>}
      </div>
    );
  }
  const sortBy = (rule: TagRule): void =>
    setSorting(
      sorting?.rule !== rule
        ? { rule, direction: 'ascending' }
        : sorting.direction === 'ascending'
          ? { rule, direction: 'descending' }
          : undefined,
    );
  const style = { '--columns': columns, height: list.getTotalSize() } as CSSProperties;

  return (
    <RightClickMenu sections={() => [[addRow, duplicateRow], [deleteRow]]}>
      <div className="grid-table editing-surface" ref={scroller} tabIndex={-1}>
        <div role="table" aria-label={section} aria-rowcount={rows.length + 1} style={style}>
          <div role="row" className="grid-row heading">
            <span role="columnheader">
              <span className="visually-hidden">Problems</span>
            </span>
            {tags.map((rule) => (
              <span
                key={rule.name}
                role="columnheader"
                aria-sort={sorting?.rule === rule ? sorting.direction : undefined}
              >
                <button
                  type="button"
                  className="inline"
                  title={`<${rule.name}> ${rule.help}`}
                  onClick={() => sortBy(rule)}
                >
                  <span className="truncate">{rule.label}</span>
                  {sorting?.rule === rule &&
                    (sorting.direction === 'ascending' ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
                </button>
              </span>
            ))}
          </div>
          {list.getVirtualItems().map(({ index, start }) => {
            const entry = rows[index];
            return (
              entry && (
                <HookRow
                  key={entry.index}
                  entry={entry}
                  reading={reading}
                  top={start}
                  isSelected={entry === selected}
                />
              )
            );
          })}
        </div>
      </div>
    </RightClickMenu>
  );
}

function HookRow({
  entry,
  reading,
  top,
  isSelected,
}: {
  entry: Entry;
  reading: Reading;
  top: number;
  isSelected: boolean;
}): ReactElement {
  const { problems, isFaulty } = useEntryProblems(reading, entry);
  const severity = worstOf(problems);
  const element = useRef<HTMLDivElement>(null);
  const wantsCursor = useStudio(({ spotlight }) => isSelected && spotlight?.caret !== undefined);
  useLayoutEffect(() => {
    if (!wantsCursor) return;
    const cells = [...(element.current?.querySelectorAll('input') ?? [])];
    const hasOwner = entry.tags.some(({ name, value }) => value && (name === 'accessor' || name === 'classname'));
    const isToFill = (index: number): boolean =>
      Boolean(SECTIONS[entry.section].tags[index]?.needed) || (!hasOwner && index === 0);
    useStudio.setState(({ spotlight }) => ({ spotlight: spotlight && { ...spotlight, caret: undefined } }));
    cells.find((cell, index) => cell.value === '' && isToFill(index))?.focus();
  }, [wantsCursor, entry]);

  const choose = (): void => void (isSelected || show(entry));
  return (
    <div
      role="row"
      ref={element}
      className={`grid-row ${isSelected ? 'selected' : ''}`}
      style={{ top }}
      onPointerDown={choose}
      onFocus={choose}
    >
      <span role="cell" title={problems.map(({ message }) => message).join('\n')}>
        {severity ? <SeverityIcon severity={severity} /> : !reading.fault && <Check className="good" aria-hidden />}
      </span>
      {SECTIONS[entry.section].tags.map((rule) => (
        <span key={rule.name} role="cell">
          <TagInput entry={entry} rule={rule} reading={reading} isFaulty={isFaulty(rule.name)} />
        </span>
      ))}
    </div>
  );
}
