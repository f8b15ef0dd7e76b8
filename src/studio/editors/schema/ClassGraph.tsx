import type { NodeProps } from '@xyflow/react';
import { Box, Zap } from 'lucide-react';
import { memo, type ReactElement, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { CardShape } from '../../../content/board.ts';
import { CHILDREN, childrenByParent, CLASS_SHAPE, CLASS_WIDTH } from '../../../content/schema/layout.ts';
import { classesById, type Schema, type SchemaClass } from '../../../content/schema/model.ts';
import { summaryOf } from '../../../content/schema/wording.ts';
import type { Id } from '../../../core/ids.ts';
import { memoByIdentity } from '../../../core/memo.ts';
import { noteNodesOf, positionIn } from '../../canvas/board.ts';
import { CardFrame } from '../../canvas/CardFrame.tsx';
import { type Graph, runsForward } from '../../canvas/graph.ts';
import { GraphCanvas } from '../../canvas/GraphCanvas.tsx';
import { NoteNode } from '../../canvas/NoteNode.tsx';
import { Port, selectOn } from '../../canvas/parts.tsx';
import { problemsOf, useAnalysis, worstOf } from '../../store/analysis.ts';
import { useStudio } from '../../store/studio.ts';
import { SeverityIcon } from '../../ui/ProblemRow.tsx';
import { graphEdits, rename } from './changes.ts';
import { addChild, rightClickMenu } from './operations.ts';
import { schemaOf } from './selected.ts';

const NODE_TYPES = { card: ClassNode, note: NoteNode };
const TOOLS = { Child: addChild };
const FAR = 300;
const HINT = 'Drag a class’s left dot to its parent, or its right dot to the canvas for a child.';

export function ClassGraph(): ReactElement | null {
  const schema = useStudio(schemaOf);
  const graph = useMemo(() => schema && graphOf(schema), [schema]);
  if (!schema || !graph) return null;
  return (
    <GraphCanvas
      documentId={schema.id}
      graph={graph}
      nodeTypes={NODE_TYPES}
      edits={graphEdits}
      menu={rightClickMenu}
      hint={schema.classes.length <= 3 && HINT}
    />
  );
}

/** The line to each child starts at a port of its own, named after the child, under the one that is dragged from. */
function shapeWith(children: readonly Id[]): CardShape {
  const y = CLASS_SHAPE.ports[0]?.y ?? 0;
  return { ...CLASS_SHAPE, ports: [...children, CHILDREN].map((id) => ({ id, y })) };
}

function childrenOf(schema: Schema | undefined, parent: Id | undefined): Id[] {
  return (
    (schema &&
      childrenByParent(schema.classes)
        .get(parent)
        ?.map(({ id }) => id)) ??
    []
  );
}

function graphOf(schema: Schema): Graph {
  const classes = schema.classes.map(({ id, name }) => ({
    id,
    type: 'card',
    label: name,
    position: positionIn(schema, id),
    shape: shapeWith(childrenOf(schema, id)),
    isTarget: true,
  }));
  return {
    nodes: [...noteNodesOf(schema), ...classes],
    links: schema.classes.flatMap(({ id, parent }) => (parent ? [{ node: parent, port: id, to: id }] : [])),
    roots: childrenOf(schema, undefined),
  };
}

const eventNamesIn = memoByIdentity(
  (classes: SchemaClass[]) =>
    new Set(
      classes.flatMap(({ definitions }) => definitions.flatMap(({ kind, name }) => (kind === 'RPEVENT' ? [name] : []))),
    ),
);

/** The parent's name, where no short line shows it. */
function undrawnParentOf(schema: Schema, { id, parent = '', missingParent }: SchemaClass): string | undefined {
  const found = classesById(schema.classes).get(parent);
  if (!found) return missingParent;
  const [from, to] = [positionIn(schema, parent), positionIn(schema, id)];
  return runsForward(from, CLASS_WIDTH, to) && Math.abs(from.y - to.y) < FAR ? undefined : found.name;
}

function ClassNode({ id }: NodeProps): ReactElement {
  return <ClassBody id={id} />;
}

/** Apart from the node, whose props change at every step of a drag. */
const ClassBody = memo(function ClassBody({ id }: { id: Id }): ReactElement | null {
  const children = useStudio(useShallow((studio) => childrenOf(schemaOf(studio), id)));
  const { shown, isEvent, parent } = useStudio(
    useShallow((studio) => {
      const schema = schemaOf(studio);
      const found = schema && classesById(schema.classes).get(id);
      if (!schema || !found) return {};
      return {
        shown: found,
        isEvent: eventNamesIn(schema.classes).has(found.name),
        parent: undrawnParentOf(schema, found),
      };
    }),
  );
  const openId = useStudio((studio) => studio.openId ?? '');
  const worstOfRows = useAnalysis((analysis) =>
    worstOf(problemsOf(analysis, openId).filter(({ place }) => place.card === id && place.row !== undefined)),
  );
  if (!shown) return null;
  const shape = shapeWith(children);
  return (
    <CardFrame
      id={id}
      icon={isEvent ? Zap : Box}
      name={shown.name}
      label={shown.name || 'No name'}
      shape={shape}
      tools={TOOLS}
      inletHint="Drag to this class’s parent"
      onRename={(typed) => rename(id, undefined, typed)}
    >
      <div className="row class-summary drag-handle" {...selectOn({ card: id })}>
        <span className="grow truncate muted" title={summaryOf(shown.definitions)}>
          {parent !== undefined && `← ${parent} · `}
          {summaryOf(shown.definitions)}
        </span>
        {worstOfRows && <SeverityIcon severity={worstOfRows} />}
        {shape.ports.map((port) => (
          <Port key={port.id} id={port.id} />
        ))}
      </div>
    </CardFrame>
  );
});
