import { ArrowDown, ArrowUp, CornerDownRight, GitCompare, ListPlus, Plus, Trash2 } from 'lucide-react';
import * as z from 'zod';
import { noteSchema, positionsSchema } from '../../../content/board-file.ts';
import { clip, paste } from '../../../content/schema/clipping.ts';
import { moveDefinition, removeDefinition, removeNodes } from '../../../content/schema/edits.ts';
import { classSchema } from '../../../content/schema/file.ts';
import { CHILDREN, CLASS_WIDTH } from '../../../content/schema/layout.ts';
import { DEFINITION_KINDS } from '../../../content/schema/table.ts';
import { KIND_NOUNS } from '../../../content/schema/wording.ts';
import type { Id } from '../../../core/ids.ts';
import { counted } from '../../../core/names.ts';
import { addNote, newSpot, spotBeside, tidy } from '../../canvas/board.ts';
import { renameCard } from '../../canvas/CardFrame.tsx';
import { clipboardOperations, deselect, hasSelection, selectedNodes } from '../../canvas/clipboard.ts';
import { CANVAS_GROUP, selectAll, showAll } from '../../canvas/operations.ts';
import { openDialog } from '../../store/dialogs.ts';
import { select, useStudio } from '../../store/studio.ts';
import type { Operation, OperationGroup } from '../../ui/operation.ts';
import { addRow, changeParent, createClass, editClasses } from './changes.ts';
import { CompareDialog } from './CompareDialog.tsx';
import { linkToParent } from './linking.ts';
import { schemaOf, selectedClass, selectedDefinition } from './selected.ts';

const hasClass = (): boolean => selectedClass() !== undefined;

export const addClass: Operation = { label: 'Add a class', icon: Plus, keys: ['N'], run: () => createClass(newSpot()) };

export const addChild: Operation = {
  label: 'Add a child class',
  icon: CornerDownRight,
  keys: ['Mod+Enter'],
  whileTyping: true,
  isAvailable: hasClass,
  run() {
    const node = selectedClass()?.id ?? '';
    createClass(spotBeside(node, CLASS_WIDTH), { node, port: CHILDREN });
  },
};

const KIND_KEYS = { ATTRIBUTE: ['A'], RPSLOT: ['S'], RPEVENT: [], RPLINK: [], STATIC: [] };

export const ADD_DEFINITION = DEFINITION_KINDS.map((kind): Operation => ({
  label: `Add ${/^[ae]/.test(KIND_NOUNS[kind]) ? 'an' : 'a'} ${KIND_NOUNS[kind]}`,
  icon: ListPlus,
  keys: KIND_KEYS[kind],
  isAvailable: hasClass,
  run: () => addRow(selectedClass()?.id ?? '', kind),
}));

function mover(direction: 'Up' | 'Down', offset: number): Operation {
  const target = (): number => {
    const [rows = [], row] = [selectedClass()?.definitions, selectedDefinition()];
    return row && rows[rows.indexOf(row) + offset] ? rows.indexOf(row) + offset : -1;
  };
  const [card, row] = [(): Id => selectedClass()?.id ?? '', (): Id => selectedDefinition()?.id ?? ''];
  return {
    label: `Move the row ${direction.toLowerCase()}`,
    icon: offset < 0 ? ArrowUp : ArrowDown,
    keys: [`Alt+Arrow${direction}`],
    whileTyping: true,
    isAvailable: () => target() >= 0,
    run: () => editClasses('Reorder', (schema) => moveDefinition(schema, card(), row(), target())),
  };
}

export const MOVE_ROW = [mover('Up', -1), mover('Down', 1)];

function removeSelected(verb: string): void {
  const [owner, row, ids] = [selectedClass(), selectedDefinition(), selectedNodes()];
  if (owner && row) {
    editClasses(`${verb} ${row.name}`, (schema) => removeDefinition(schema, owner.id, row.id));
    return select({ nodes: [owner.id] });
  }
  editClasses(`${verb} ${owner?.name ?? counted(ids.length, 'card')}`, (schema) => removeNodes(schema, ids));
  deselect();
}

export const deleteSelection: Operation = {
  label: 'Delete',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  isAvailable: hasSelection,
  run() {
    const { isLink, row = '' } = useStudio.getState().selection;
    if (!isLink) return removeSelected('Delete');
    changeParent(row, undefined);
    deselect();
  },
};

export const clipboard = clipboardOperations({
  kind: 'schema',
  schema: z.object({
    classes: z.array(classSchema),
    definition: classSchema.shape.definitions.element.optional(),
    notes: z.array(noteSchema),
    positions: positionsSchema,
  }),
  clip() {
    const schema = schemaOf();
    return schema && clip(schema, selectedNodes(), selectedDefinition());
  },
  paste(label, clipping, at) {
    let ids: Id[] = [];
    editClasses(label, (schema) => (ids = paste(schema, clipping, at, selectedClass()?.id)));
    return ids;
  },
  remove: removeSelected,
});

export const compare: Operation = {
  label: 'Compare with an earlier version',
  icon: GitCompare,
  run: () => openDialog({ type: 'form', Form: CompareDialog }),
};

const CLIPBOARD = Object.values(clipboard);

export const CLASS_GROUPS: OperationGroup[] = [
  {
    heading: 'Classes',
    operations: [addClass, addChild, linkToParent, addNote, renameCard, ...CLIPBOARD, deleteSelection, tidy, compare],
    gestures: [
      ['New class', 'Double-click the canvas'],
      ['Set a parent', 'Drag a class’s left dot to its parent'],
      ['New child', 'Drag a class’s right dot to the canvas'],
    ],
  },
  {
    heading: 'Definitions',
    operations: [...ADD_DEFINITION, ...MOVE_ROW],
    gestures: [['Add another of its kind', 'Enter, in the last row’s name']],
  },
  CANVAS_GROUP,
];

export function rightClickMenu(): Operation[][] {
  const { nodes, row, isLink } = useStudio.getState().selection;
  if (nodes.length === 0)
    return [
      [addClass, addNote, clipboard.paste],
      [selectAll, showAll, tidy],
    ];
  if (isLink) return [[{ ...deleteSelection, label: 'Remove the parent' }]];
  const ofClass = hasClass()
    ? [ADD_DEFINITION, row === undefined ? [addChild, linkToParent, renameCard] : MOVE_ROW]
    : [];
  return [...ofClass, CLIPBOARD, [deleteSelection]];
}
