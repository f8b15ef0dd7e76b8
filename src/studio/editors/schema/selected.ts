// The open schema and what is selected in it, to read and to change.
import {
  classesById,
  type Definition,
  isSchema,
  type Schema,
  type SchemaClass,
} from '../../../content/schema/model.ts';
import { editorOfOpen } from '../../store/editing.ts';
import { openDocumentOf, type Studio, useStudio } from '../../store/studio.ts';

export function schemaOf(studio: Studio = useStudio.getState()): Schema | undefined {
  const open = openDocumentOf(studio);
  return isSchema(open) ? open : undefined;
}

export function selectedClass(studio: Studio = useStudio.getState()): SchemaClass | undefined {
  const [id = '', other] = studio.selection.nodes;
  return other === undefined ? classesById(schemaOf(studio)?.classes ?? []).get(id) : undefined;
}

export function selectedDefinition(studio: Studio = useStudio.getState()): Definition | undefined {
  return selectedClass(studio)?.definitions.find(({ id }) => id === studio.selection.row);
}

export function isBaked({ project }: Studio = useStudio.getState()): boolean {
  return project.bakesClasses === true;
}

export const editSchema = editorOfOpen(isSchema);
