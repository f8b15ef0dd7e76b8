import { Boxes } from 'lucide-react';
import type { Editor } from '../editor.ts';

export const schemaEditor: Editor = {
  kind: 'schema',
  icon: Boxes,
  views: [{ name: 'Classes', Content: () => null, toolbar: [] }],
  Inspector: () => null,
  Aside: () => null,
  groups: [],
};
