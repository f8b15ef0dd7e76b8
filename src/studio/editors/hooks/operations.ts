import { AlignLeft, CopyPlus, Plus, Trash2 } from 'lucide-react';
import { duplicateEntry, removeEntry } from '../../../content/hooks/edits.ts';
import { formatXml } from '../../../content/hooks/formatting.ts';
import { valueOf } from '../../../content/hooks/outline-types.ts';
import { SECTIONS } from '../../../content/hooks/sections.ts';
import { notify } from '../../store/notices.ts';
import { NOTHING, select } from '../../store/studio.ts';
import type { Operation, OperationGroup } from '../../ui/operation.ts';
import { addHook, changeEntry, showRow } from './changes.ts';
import { chooseJar } from './jars/loading.ts';
import { editable, editText, hookFileOf, selectedEntry, useHooks } from './state.ts';

const hasRow = (): boolean => selectedEntry() !== undefined && !useHooks.getState().reading?.fault;

/** With its needed tags empty, and the owner of the row that it follows. */
export const addRow: Operation = {
  label: 'Add a row',
  icon: Plus,
  keys: ['Mod+Enter'],
  whileTyping: true,
  run() {
    const { section } = useHooks.getState();
    const after = selectedEntry()?.section === section ? selectedEntry() : undefined;
    const { tags } = SECTIONS[section];
    const owner = after && valueOf(after, 'classname') !== undefined ? 'classname' : 'accessor';
    const owned = tags.some(({ name }) => name === 'accessor')
      ? [[owner, (after && valueOf(after, owner)) ?? ''] as const]
      : [];
    addHook(
      section,
      Object.fromEntries([...owned, ...tags.flatMap(({ name, needed }) => (needed ? [[name, ''] as const] : []))]),
      after,
    );
  },
};

export const duplicateRow: Operation = {
  label: 'Duplicate the row',
  icon: CopyPlus,
  keys: ['Mod+D'],
  whileTyping: true,
  isAvailable: hasRow,
  run() {
    const entry = selectedEntry();
    if (!entry) return;
    changeEntry('Duplicate row', entry, duplicateEntry);
    showRow(hookFileOf()?.text ?? '', entry.section, entry.index + 1);
  },
};

export const deleteRow: Operation = {
  label: 'Delete the row',
  icon: Trash2,
  keys: ['Delete'],
  isAvailable: hasRow,
  run() {
    const entry = selectedEntry();
    if (entry) changeEntry('Delete row', entry, removeEntry);
    select(NOTHING);
  },
};

export const reformat: Operation = {
  label: 'Format the XML',
  icon: AlignLeft,
  run() {
    const file = editable();
    if (file) editText('Format', formatXml(file.document.text));
    else notify('Mend the XML first.');
  },
};

export const GROUPS: OperationGroup[] = [
  {
    heading: 'Hooks',
    operations: [addRow, duplicateRow, deleteRow, reformat, chooseJar('client'), chooseJar('api')],
    gestures: [
      ['Take a cell’s text', 'Enter, or leave the cell'],
      ['Complete in the XML', 'Ctrl Space'],
      ['Go to an accessor’s interface', 'F12'],
      ['Quick fix in the XML', 'Ctrl .'],
    ],
  },
];
