import type { Schema } from '../model.ts';

/** Is called on a draft just before the class gets its new name. */
export function followClassRename(_schema: Schema, _classId: string, _to: string): void {}

/** Is called on a draft just before the definition gets its new name. */
export function followDefinitionRename(_schema: Schema, _classId: string, _definitionId: string, _to: string): void {}
