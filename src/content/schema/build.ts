import { newId } from '../../core/ids.ts';
import { withPositions } from './layout.ts';
import type { Schema, SchemaClass } from './model.ts';

export function newSchema(name: string, classes: SchemaClass[]): Schema {
  return withPositions({ id: newId(), kind: 'schema', name, slug: '', classes, notes: {}, positions: {} });
}
