import './schema.css';
import { Boxes } from 'lucide-react';
import { tidy } from '../../canvas/board.ts';
import { goTo } from '../../store/studio.ts';
import type { Editor, View } from '../editor.ts';
import { ClassesView } from './ClassesView.tsx';
import { ClassGraph } from './ClassGraph.tsx';
import { JsonView } from './json/JsonView.tsx';
import { addClass, CLASS_GROUPS, compare } from './operations.ts';
import { SANDBOX_GROUP, SANDBOX_VIEW, SandboxAside } from './sandbox/index.ts';
import { SchemaInspector } from './SchemaInspector.tsx';
import { schemaOf } from './selected.ts';

const GRAPH_TOOLBAR: View['toolbar'] = [
  ['Class', addClass],
  ['Tidy', tidy],
  ['Compare', compare],
];

export const schemaEditor: Editor = {
  kind: 'schema',
  icon: Boxes,
  purpose: 'RPClasses and their attributes, for Marauroa',
  views: [
    { name: 'Classes', Content: ClassesView, toolbar: GRAPH_TOOLBAR },
    { name: 'Graph', Content: ClassGraph, toolbar: GRAPH_TOOLBAR },
    { name: 'JSON', Content: JsonView, toolbar: [['Compare', compare]] },
    SANDBOX_VIEW,
  ],
  Inspector: SchemaInspector,
  Aside: SandboxAside,
  groups: [SANDBOX_GROUP, ...CLASS_GROUPS],
  begin: () => goTo({ card: schemaOf()?.classes[0]?.id }, 'end'),
};
