// What editing classes does: each function is one undo step.
import { addDefinition, definitionIn, freeName, newDefinition, setParent } from '../../../content/schema/edits.ts';
import { CHILDREN } from '../../../content/schema/layout.ts';
import { ancestorsOf, classesById, type Definition, type Schema } from '../../../content/schema/model.ts';
import { namesakesOf, renameAll } from '../../../content/schema/renaming.ts';
import type { DefinitionKind } from '../../../content/schema/table.ts';
import { KIND_NOUNS } from '../../../content/schema/wording.ts';
import { type Id, newId } from '../../../core/ids.ts';
import type { Point } from '../../../core/layout.ts';
import { moveNodes, rounded } from '../../canvas/board.ts';
import { INLET, type Outlet } from '../../canvas/graph.ts';
import type { GraphEdits } from '../../canvas/useGestures.ts';
import type { EditDocument, Typed } from '../../store/editing.ts';
import { notify } from '../../store/notices.ts';
import { asOneStep, goTo } from '../../store/studio.ts';
import { editSchema, schemaOf } from './selected.ts';

/** Finishing the JSON would take such an edit back, so there is none until then. */
export const editClasses: EditDocument<Schema> = (...edit) => {
  if (schemaOf()?.unfinished === undefined) editSchema(...edit);
  else notify('The JSON view holds unfinished text. Mend or discard it first.');
};

export const graphEdits: GraphEdits = {
  move: (positions) => moveNodes(positions),
  link({ node, port }, to) {
    if (port === INLET.id) return changeParent(node, to);
    asOneStep(() => {
      // Any other port is the start of the line to one child, which has been dragged to another.
      if (changeParent(to, node) && port !== CHILDREN && port !== to) changeParent(port, undefined);
    });
  },
  create: createClass,
};

/** Returns whether the parent was taken. */
export function changeParent(child: Id, parent: Id | undefined): boolean {
  const classes = schemaOf()?.classes ?? [];
  const wanted = classesById(classes).get(parent ?? '');
  if (wanted && [wanted, ...ancestorsOf(wanted, classes)].some(({ id }) => id === child)) {
    notify('That would make a class inherit from itself.');
    return false;
  }
  editClasses(parent ? 'Set parent' : 'Remove parent', (schema) => setParent(schema, child, parent));
  return true;
}

export function createClass(at: Point, from?: Outlet): void {
  const id = newId();
  editClasses('Add class', (schema) => {
    schema.classes.push({ id, name: freeName('new_class', schema.classes), definitions: [] });
    schema.positions[id] = rounded(at);
    if (from?.port === INLET.id) setParent(schema, from.node, id);
    else if (from) setParent(schema, id, from.node);
  });
  goTo({ card: id }, 'end');
}

export function addRow(card: Id, kind: DefinitionKind): void {
  let row: Id | undefined;
  editClasses(`Add ${KIND_NOUNS[kind]}`, (schema) => {
    row = addDefinition(schema, card, newDefinition(kind))?.id;
  });
  goTo({ card, row }, 'end');
}

export function editRow(label: string, card: Id, row: Id, change: (draft: Definition) => unknown, typed?: Typed): void {
  const changeRow = (schema: Schema): unknown => {
    const found = definitionIn(schema, card, row);
    return found && change(found);
  };
  editClasses(label, changeRow, typed);
}

/** On its way, a typed name passes through others. Those that it began with stay the only ones renamed. */
let renaming: { of: Id; classes: Schema['classes'] | undefined; namesakes: Set<Id> } | undefined;

export function rename(card: Id, row: Id | undefined, name: string): void {
  const schema = schemaOf();
  if (!schema) return;
  const of = row ?? card;
  const goesOn = renaming?.of === of && renaming.classes === schema.classes;
  const namesakes = goesOn && renaming ? renaming.namesakes : namesakesOf(schema, card, row);
  editClasses('Rename', (draft) => renameAll(draft, namesakes, name), 'typed');
  renaming = { of, classes: schemaOf()?.classes, namesakes };
}
