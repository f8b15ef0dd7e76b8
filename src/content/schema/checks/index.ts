import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import type { Schema } from '../model.ts';

export function checkSchema(_schema: Schema, _library: Library): Problem[] {
  return [];
}
