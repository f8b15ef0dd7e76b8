import type { ReactElement } from 'react';
import { apiOf } from '../../../../content/hooks/api.ts';
import { setValues } from '../../../../content/hooks/edits.ts';
import { type Entry, valueOf } from '../../../../content/hooks/outline-types.ts';
import { ownerOf } from '../../../../content/hooks/resolve.ts';
import { type brokenHooks } from '../../../../content/hooks/suggest/broken.ts';
import { hookForUnhooked } from '../../../../content/hooks/suggest/new-hooks.ts';
import { type unhookedMethods } from '../../../../content/hooks/unhooked.ts';
import { counted } from '../../../../core/names.ts';
import { Button } from '../../../ui/Button.tsx';
import { type Choice, matching, Picker } from '../../../ui/Picker.tsx';
import { VirtualList } from '../../../ui/VirtualList.tsx';
import { addHook, changeEntry, show } from '../changes.ts';
import type { Reading } from '../state.ts';
import { declarationOf } from './members.ts';

const UNREAD = <p className="empty">This list will show once the XML can be read.</p>;

export function UnhookedList({
  reading,
  methods,
}: {
  reading: Reading;
  methods: ReturnType<typeof unhookedMethods>;
}): ReactElement {
  const { outline, document } = reading;
  if (outline.fault) return UNREAD;
  if (!apiOf(document, outline))
    return <p className="empty">Add the API jar to see which accessor methods have no hook.</p>;
  if (methods.length === 0) return <p className="empty">Every method of the accessors that have a class is hooked.</p>;
  return (
    <VirtualList label="Unhooked methods" items={methods} rowHeight={24}>
      {(method) => {
        const start = (): void => {
          const { section, values } = hookForUnhooked(method, outline, document);
          addHook(section, values);
        };
        return (
          <div className="jar-line">
            <span className="hint">{method.accessor}</span>
            <span className="mono grow truncate">{declarationOf(method, reading)}</span>
            <Button look="link" aria-label={`Hook ${method.accessor}.${method.name}`} onClick={start}>
              Hook
            </Button>
          </div>
        );
      }}
    </VirtualList>
  );
}

/** After a client update: each hook that lost its member, with the members that could take its place. */
export function BrokenList({
  reading,
  hooks,
}: {
  reading: Reading;
  hooks: ReturnType<typeof brokenHooks>;
}): ReactElement {
  if (reading.outline.fault) return UNREAD;
  if (!reading.document.client) return <p className="empty">Add the client jar to see which hooks do not fit it.</p>;
  if (hooks.length === 0)
    return (
      <p className="empty">Every hook finds its class and member. When the client is updated, drop the new jar here.</p>
    );
  return (
    <VirtualList label="Broken hooks" items={hooks} rowHeight={24}>
      {(hook) => {
        const { entry, candidates } = hook;
        const choices = (query: string): Choice[] => {
          const all = candidates.map(({ member, values }) => ({
            label: declarationOf(member, reading),
            pick: () => changeEntry('Repoint hook', entry, (text, current) => setValues(text, current, values)),
          }));
          return matching(all, query, ({ label }) => label);
        };
        return (
          <div className="jar-line">
            <button type="button" className="mono grow truncate" title="Show this hook" onClick={() => show(entry)}>
              {describe(entry, reading)}
            </button>
            {candidates.length > 0 ? (
              <Picker placeholder="Members of a fitting type" choices={choices}>
                <Button look="link">{counted(candidates.length, 'candidate')}</Button>
              </Picker>
            ) : (
              <span className="hint">none fits</span>
            )}
          </div>
        );
      }}
    </VirtualList>
  );
}

function describe(entry: Entry, { outline }: Reading): string {
  const first = (...tags: string[]): string | undefined => tags.map((tag) => valueOf(entry, tag)).find(Boolean);
  const member = entry.section === 'callbacks' ? first('methodname') : first('field', 'invokemethod');
  return `${first('callmethod', 'methodname', 'interface', 'super')} ← ${[ownerOf(entry, outline), member].filter(Boolean).join('.')}`;
}
