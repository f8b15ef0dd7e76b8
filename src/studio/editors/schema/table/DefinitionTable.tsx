import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { Schema, SchemaClass } from '../../../../content/schema/model.ts';
import { DEFINITION_KINDS } from '../../../../content/schema/table.ts';
import { KIND_NOUNS } from '../../../../content/schema/wording.ts';
import { capitalised } from '../../../../core/names.ts';
import { folded } from '../../../../core/scripts.ts';
import { useStudio } from '../../../store/studio.ts';
import { OperationButton } from '../../../ui/Button.tsx';
import { TextInput } from '../../../ui/fields.tsx';
import { RightClickMenu } from '../../../ui/Menu.tsx';
import { ADD_DEFINITION, rightClickMenu } from '../operations.ts';
import { isBaked, schemaOf, selectedClass } from '../selected.ts';
import { InheritedCells, OwnCells } from './cells.tsx';
import { rowsOf } from './rows.ts';

const ROW_HEIGHT = 30;
const HEADINGS = ['Code', 'Kind', 'Name', 'Holds', 'Seen by', 'Stored', 'From'];

export function DefinitionTable(): ReactElement {
  const schema = useStudio(schemaOf);
  const shown = useStudio(selectedClass);
  if (!schema || !shown) return <p className="empty">Select a class to see and edit what it holds.</p>;
  return <ClassTable key={shown.id} schema={schema} shown={shown} />;
}

function ClassTable({ schema, shown }: { schema: Schema; shown: SchemaClass }): ReactElement {
  const bakes = useStudio(isBaked);
  const selected = useStudio(({ selection }) => selection.row);
  const [filter, setFilter] = useState('');
  const rows = useMemo(
    () =>
      rowsOf(schema, shown, bakes).filter(
        ({ definition: { id, name } }) => (id && id === selected) || folded(name).includes(folded(filter)),
      ),
    [schema, shown, bakes, filter, selected],
  );
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => rows[index]?.definition.id ?? index,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 10,
  });
  const selectedIndex = rows.findIndex(({ isOwn, definition }) => isOwn && definition.id === selected);
  useEffect(() => {
    if (selectedIndex >= 0) list.scrollToIndex(selectedIndex);
  }, [list, selectedIndex]);

  return (
    <div className="pane-column">
      <div className="pane-header definitions-header">
        <h3 className="truncate">{shown.name}</h3>
        <TextInput label="Filter the rows" placeholder="Filter" value={filter} onChange={setFilter} />
        {DEFINITION_KINDS.map((kind, index) => {
          const operation = ADD_DEFINITION[index];
          return (
            operation && (
              <OperationButton
                key={kind}
                operation={operation}
                look="quiet"
                icon={undefined}
                aria-label={operation.label}
              >
                + {capitalised(KIND_NOUNS[kind])}
              </OperationButton>
            )
          );
        })}
      </div>
      <RightClickMenu sections={rightClickMenu}>
        <div className="grid-table definitions editing-surface" ref={scroller} tabIndex={0}>
          <div role="table" aria-label={`Definitions of ${shown.name}`} style={{ height: list.getTotalSize() }}>
            <div role="row" className="grid-row heading">
              {HEADINGS.map((heading) => (
                <span role="columnheader" key={heading}>
                  {heading}
                </span>
              ))}
            </div>
            {list.getVirtualItems().map(({ key, index, start }) => {
              const row = rows[index];
              if (!row?.isOwn) return row && <InheritedCells key={key} row={row} top={start} />;
              return <OwnCells key={key} owner={shown} row={row} top={start} isSelected={index === selectedIndex} />;
            })}
          </div>
        </div>
      </RightClickMenu>
    </div>
  );
}
