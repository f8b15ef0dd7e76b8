import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, type ReactNode, useRef } from 'react';

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  /** A guess; rows are measured once drawn. */
  rowHeight: number;
  children: (item: Item, index: number) => ReactNode;
}

/** Draws only the rows in view, as a server's lists and their problems run to many thousands. */
export function VirtualList<Item>({ label, items, rowHeight, children }: VirtualListProps<Item>): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 10,
  });
  return (
    <div className="virtual-list" ref={scroller}>
      <ul aria-label={label} style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <li key={index} data-index={index} ref={list.measureElement} style={{ transform: `translateY(${start}px)` }}>
            {children(items[index] as Item, index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
