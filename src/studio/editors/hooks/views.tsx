import { CircleX } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { SECTION_NAMES } from '../../../content/hooks/sections.ts';
import { capitalised } from '../../../core/names.ts';
import { goTo, NOTHING, select } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { TextInput } from '../../ui/fields.tsx';
import { Split } from '../../ui/Split.tsx';
import { HookTable } from './HookTable.tsx';
import { useHooks } from './state.ts';

const XmlEditor = lazy(() => import('./xml/XmlEditor.tsx'));

export function BothViews(): ReactElement {
  return (
    <div className="pane-column">
      <Split id="hook-rows" orientation="vertical">
        <Panel id="hook-table" minSize={110}>
          <TableView />
        </Panel>
        <Separator className="splitter" aria-label="Height of the table" />
        <Panel id="hook-xml" minSize={60}>
          <XmlView />
        </Panel>
      </Split>
    </div>
  );
}

export function XmlView(): ReactElement {
  return (
    <div className="pane-column">
      <Suspense fallback={<p className="empty">Loading the XML editor…</p>}>
        <XmlEditor />
      </Suspense>
    </div>
  );
}

export function TableView(): ReactElement | null {
  const { reading, section } = useHooks();
  const [filter, setFilter] = useState('');
  if (!reading) return null;
  const { outline, fault } = reading;
  const open = (name: typeof section): void => {
    select(NOTHING);
    useHooks.setState({ section: name });
  };
  return (
    <div className="pane-column">
      <div className="tab-list sections" role="group" aria-label="Sections">
        {SECTION_NAMES.map((name) => (
          <button
            key={name}
            type="button"
            className="tab"
            aria-current={name === section}
            data-state={name === section ? 'active' : undefined}
            onClick={() => open(name)}
          >
            {capitalised(name)} {outline.entries[name].length}
          </button>
        ))}
        <TextInput label="Filter the rows" placeholder="Filter" value={filter} onChange={setFilter} />
      </div>
      {fault && (
        <p className="problem banner" role="status">
          <CircleX className="error" aria-hidden />
          <span className="grow">Read-only until the XML is mended. {fault.message}</span>
          <Button look="link" onClick={() => goTo({ span: fault })}>
            Line {fault.line}
          </Button>
        </p>
      )}
      <HookTable key={section} reading={reading} section={section} filter={filter} />
    </div>
  );
}
