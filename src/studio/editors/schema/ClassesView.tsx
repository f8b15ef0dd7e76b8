import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Split } from '../../ui/Split.tsx';
import { ClassGraph } from './ClassGraph.tsx';
import { editSchema, schemaOf } from './selected.ts';
import { DefinitionTable } from './table/DefinitionTable.tsx';

export function ClassesView(): ReactElement {
  const isUnfinished = useStudio((studio) => schemaOf(studio)?.unfinished !== undefined);
  return (
    <div className="pane-column">
      {isUnfinished && (
        <p className="problem banner" role="status">
          <TriangleAlert className="warning" aria-hidden />
          <span className="grow">Read-only until the text in the JSON view is mended.</span>
          <Button look="link" onClick={() => editSchema('Discard the text', (schema) => delete schema.unfinished)}>
            Discard the text
          </Button>
        </p>
      )}
      <Split id="schema-rows" orientation="vertical">
        <Panel id="schema-graph" minSize={90}>
          <div className="pane-column">
            <ClassGraph />
          </div>
        </Panel>
        <Separator className="splitter" aria-label="Height of the graph" />
        <Panel id="schema-table" minSize={40}>
          <DefinitionTable />
        </Panel>
      </Split>
    </div>
  );
}
