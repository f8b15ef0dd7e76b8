import './across.css';
import { type ReactElement, useMemo, useState } from 'react';
import { counted } from '../../../core/names.ts';
import { findText } from '../../../core/text-search.ts';
import { keyOf, listingOf, type Named, type Sort, SORT_WORDS, symbolsOf, usesOf } from '../../../project/symbols.ts';
import { useStudio } from '../../store/studio.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Select, TextInput } from '../../ui/fields.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { labelOf, SymbolPage } from './SymbolPage.tsx';

const SORT_OPTIONS = [
  ['all', 'All sorts'] as const,
  ...Object.entries(SORT_WORDS).map(([sort, { heading }]) => [sort as Sort, heading] as const),
];

export function NamesDialog({ symbol: first, query: firstQuery }: { symbol?: Named; query?: string }): ReactElement {
  const project = useStudio((studio) => studio.project);
  const [query, setQuery] = useState(firstQuery ?? '');
  const [sort, setSort] = useState<Sort | 'all'>(first?.sort ?? 'all');
  // The latest that exists is shown, so that undoing a rename stays with its symbol.
  const [trail, setTrail] = useState(first ? [first] : []);
  const byKey = useMemo(() => new Map(symbolsOf(project).map((each) => [keyOf(project, each), each])), [project]);
  const shown = useMemo(() => {
    const text = query.trim();
    const find = findText({ text });
    const isWanted = (each: Named): boolean =>
      text === '' ||
      find(labelOf(each)).length > 0 ||
      (each.sort === 'item' && `${listingOf(project, each)?.id}` === text);
    return symbolsOf(project).filter((each) => (sort === 'all' || each.sort === sort) && isWanted(each));
  }, [project, query, sort]);
  const chosen = trail.map((each) => byKey.get(keyOf(project, each))).findLast(Boolean) ?? shown[0];

  return (
    <Dialog title="Names and uses" size="large">
      <div className="names">
        <div className="names-column">
          <div className="inline">
            <TextInput label="Search the names" placeholder="Search" value={query} onChange={setQuery} />
            <Select label="Sort of name" value={sort} options={SORT_OPTIONS} onChange={setSort} />
          </div>
          <div className="boxed grow">
            {shown.length === 0 ? (
              <p className="muted across-empty">No names to show.</p>
            ) : (
              <VirtualList label="Names" items={shown} rowHeight={27}>
                {(each, index) => {
                  const { length } = usesOf(project, each);
                  return (
                    <>
                      {shown[index - 1]?.sort !== each.sort && (
                        <h3 className="list-heading">{SORT_WORDS[each.sort].heading}</h3>
                      )}
                      <button
                        type="button"
                        className="list-item"
                        aria-current={each === chosen}
                        onClick={() => setTrail([each])}
                      >
                        <bdi className="grow truncate">{labelOf(each)}</bdi>{' '}
                        <span className="muted">{counted(length, 'use')}</span>
                      </button>
                    </>
                  );
                }}
              </VirtualList>
            )}
          </div>
        </div>
        {chosen && <SymbolPage symbol={chosen} onRenamed={(next) => setTrail([...trail, chosen, next])} />}
      </div>
    </Dialog>
  );
}
