import './hooks.css';
import { Plug } from 'lucide-react';
import { SERVER } from '../../../content/hooks/model.ts';
import { isJar } from '../../../project/archive.ts';
import type { Editor, View } from '../editor.ts';
import { HookInspector } from './HookInspector.tsx';
import { JarPanel } from './jars/JarPanel.tsx';
import { takeJars } from './jars/loading.ts';
import { addRow, GROUPS, reformat } from './operations.ts';
import { ServerForm } from './ServerForm.tsx';
import { BothViews, TableView, XmlView } from './views.tsx';

const showsHooks: View['shows'] = ({ card }) => card !== SERVER;

export const hooksEditor: Editor = {
  kind: 'hooks',
  icon: Plug,
  purpose: 'Ties a Parabot bot to a client jar',
  views: [
    {
      name: 'Table and XML',
      Content: BothViews,
      shows: showsHooks,
      toolbar: [
        ['Row', addRow],
        ['Format', reformat],
      ],
    },
    {
      name: 'Table',
      Content: TableView,
      shows: ({ card }) => card !== SERVER && card !== '',
      toolbar: [['Row', addRow]],
    },
    { name: 'XML', Content: XmlView, shows: showsHooks, toolbar: [['Format', reformat]] },
    { name: 'server.json', Content: ServerForm, shows: ({ card }) => card === SERVER, toolbar: [] },
  ],
  Inspector: HookInspector,
  Aside: JarPanel,
  groups: GROUPS,
  files: { claims: isJar, take: takeJars },
};
