// Changes to a draft of a schema.
import type { Id } from '../../core/ids.ts';
import type { Schema } from './model.ts';
import { followClassRename, followDefinitionRename } from './sandbox/renaming.ts';

export function renameClass(schema: Schema, id: Id, name: string): void {
  followClassRename(schema, id, name);
  const renamed = schema.classes.find((each) => each.id === id);
  if (renamed) renamed.name = name;
}

export function renameDefinition(schema: Schema, classId: Id, id: Id, name: string): void {
  followDefinitionRename(schema, classId, id, name);
  const renamed = schema.classes.find((each) => each.id === classId)?.definitions.find((each) => each.id === id);
  if (renamed) renamed.name = name;
}
