// Changes to the fields of an event or the inputs of a frame, in a draft, together with all that uses them.
import { type Id, newId } from '../../core/ids.ts';
import { unusedName } from '../../core/names.ts';
import { nodesIn, rewriteNodes, type Source } from '../../world/expression/source.ts';
import { type Action, type Call, type Expression, literal } from '../../world/expression/tree.ts';
import { type FieldType, valueTypeOf } from '../../world/locals.ts';
import { EMPTY_VALUES, showValue, type Value } from '../../world/values.ts';
import type { Library } from '../library.ts';
import { targetOf } from './calls.ts';
import { type DeclaredEvent, type Field, type Frame, isEventSheet, partsOf } from './model.ts';
import { sourcesOf } from './sources.ts';

export type FieldOwner = DeclaredEvent | Frame;

export interface FieldContext {
  owner: FieldOwner;
  library: Library;
  /** Of all documents, as a command can post an event too. */
  sources: Source[];
}

export const handedFields = (owner: FieldOwner): Field[] => ('inputs' in owner ? owner.inputs : owner.fields);

const blankOf = ({ type }: Field): Expression => literal(EMPTY_VALUES[valueTypeOf(type)]);

/** Of several parts with one name, only the first is ever used. */
function ownsItsName(owner: FieldOwner, library: Library): boolean {
  const rivals = 'inputs' in owner ? partsOf(library, 'frames') : partsOf(library, 'events');
  return rivals.find(({ name }) => name === owner.name)?.id === owner.id;
}

/** Changes the values of each call that posts or sends the owner, which are first made up to its fields. */
function changeValues({ owner, library, sources }: FieldContext, change: (values: Expression[]) => unknown): void {
  if (!ownsItsName(owner, library)) return;
  const isUse = (node: Expression | Action): node is Call =>
    targetOf(node, 'inputs' in owner ? 'send_frame' : 'post_event') === owner.name;
  for (const source of sources) {
    rewriteNodes(source, isUse, (call) => {
      const values = call.args.splice(1);
      values.push(...handedFields(owner).slice(values.length).map(blankOf));
      change(values);
      call.args.push(...values);
    });
  }
}

function readersOf(owner: FieldOwner, library: Library): Source[] {
  const isHandled = !('inputs' in owner) && ownsItsName(owner, library);
  return Object.values(library.documents)
    .filter(isEventSheet)
    .flatMap((sheet) => {
      const handlers = isHandled ? sheet.handlers.filter(({ event }) => event === owner.name) : [];
      const cards = new Set([owner, ...handlers].map(({ id }) => id));
      return sourcesOf(sheet, library).filter(({ card = '' }) => cards.has(card));
    });
}

const isVariable =
  (name: string) =>
  (node: Expression | Action): node is Extract<Expression | Action, { name: string }> =>
    (node.type === 'variable' || node.type === 'assign') && node.name === name;

/** Whether an event's handlers, or a frame's fields, mention a variable. */
export function isRead(owner: FieldOwner, library: Library, name: string): boolean {
  return readersOf(owner, library).flatMap(nodesIn).some(isVariable(name));
}

/** Its name hides no variable of the project. */
export function addField(context: FieldContext, type: FieldType = 'whole'): Id {
  const fields = handedFields(context.owner);
  const taken = [...fields, ...context.library.variables].map(({ name }) => name);
  const field = { id: newId(), name: unusedName('value', taken, ''), type };
  changeValues(context, (values) => values.splice(fields.length, 0, blankOf(field)));
  fields.push(field);
  return field.id;
}

export function removeField(context: FieldContext, index: number): void {
  changeValues(context, (values) => values.splice(index, 1));
  handedFields(context.owner).splice(index, 1);
}

export function moveItem(list: unknown[], from: number, to: number): void {
  list.splice(to, 0, ...list.splice(from, 1));
}

export function moveField(context: FieldContext, from: number, to: number): void {
  changeValues(context, (values) => moveItem(values, from, to));
  moveItem(handedFields(context.owner), from, to);
}

export function renameField({ owner, library }: FieldContext, index: number, name: string): void {
  const fields = handedFields(owner);
  const field = fields[index];
  if (!field) return;
  // Of two fields with one name, the last is the one that is read.
  if (fields.findLast((other) => other.name === field.name) === field)
    for (const source of readersOf(owner, library))
      rewriteNodes(source, isVariable(field.name), (node) => (node.name = name));
  field.name = name;
}

/** A written-out value follows where nothing is lost by it. The checks point to the others. */
export function retypeField(context: FieldContext, index: number, type: FieldType): void {
  const field = handedFields(context.owner)[index];
  if (!field) return;
  changeValues(context, (values) => {
    const given = values[index];
    if (given?.type === 'literal') values[index] = literal(converted(given.value, type));
  });
  field.type = type;
}

function converted(value: Value, type: FieldType): Value {
  if (!value) return EMPTY_VALUES[valueTypeOf(type)];
  if (type === 'text') return showValue(value);
  return type !== 'boolean' && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}
