import { memoByIdentity } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import type { Schema } from '../model.ts';
import { checkClasses } from './classes.ts';
import { checkDefinitions } from './definitions.ts';
import { fixOf, report } from './report.ts';

/** The same whether or not the project bakes, as one call anywhere in the server starts that. */
export const checkSchema = memoByIdentity((schema: Schema): Problem[] => [
  ...checkUnfinished(schema),
  ...checkClasses(schema),
  ...checkDefinitions(schema),
]);

function checkUnfinished({ id, unfinished }: Schema): Problem[] {
  if (unfinished === undefined) return [];
  const message = 'The text in the JSON view cannot be read yet, so the classes are as they were before it.';
  const discard = fixOf(id, 'Discard the text', (draft) => delete draft.unfinished);
  return [report('unfinished-json', message, { document: id }, discard)];
}
