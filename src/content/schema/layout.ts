import type { Id } from '../../core/ids.ts';
import { memoByIdentity } from '../../core/memo.ts';
import { type CardShape, HEIGHT, placeUnplaced } from '../board.ts';
import type { Schema, SchemaClass } from './model.ts';

export const CLASS_WIDTH = 200;
/** The one way out of a class, which leads to its children. */
export const CHILDREN = 'children';

/** Every card has one size, as its definitions are in the table. */
export const CLASS_SHAPE: CardShape = {
  width: CLASS_WIDTH,
  height: HEIGHT.header + HEIGHT.textRow + HEIGHT.rowPadding,
  ports: [{ id: CHILDREN, y: HEIGHT.header + (HEIGHT.textRow + HEIGHT.rowPadding) / 2 }],
};

export const childrenByParent = memoByIdentity((classes: SchemaClass[]): Map<Id | undefined, SchemaClass[]> => {
  const children = new Map<Id | undefined, SchemaClass[]>();
  for (const each of classes) {
    const siblings = children.get(each.parent) ?? [];
    siblings.push(each);
    children.set(each.parent, siblings);
  }
  return children;
});

/** Places whatever has no position yet. */
export function withPositions(schema: Schema): Schema {
  const children = childrenByParent(schema.classes);
  const idsUnder = (parent: Id | undefined): Id[] => (children.get(parent) ?? []).map(({ id }) => id);
  const cards = schema.classes.map(({ id }) => ({ id, ...CLASS_SHAPE, next: idsUnder(id) }));
  return placeUnplaced(schema, cards, idsUnder(undefined));
}
