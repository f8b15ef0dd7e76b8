import { defineCodes, type Diagnostic } from '../../../core/diagnostics.ts';
import type { Schema } from '../model.ts';

export const report = defineCodes('schema-format', {
  'unknown-key': 'warning',
  'bad-setting': 'error',
  'shared-class': 'error',
  baking: 'warning',
  'hidden-repeat': 'warning',
  'code-collision': 'error',
  'code-changed': 'warning',
  'left-out': 'warning',
});

/** A file's name without its folders and endings. */
export function schemaNameFor(path: string): string {
  return (
    path
      .normalize()
      .replace(/^.*[\\/]/, '')
      .replace(/(\.rpclass)?\.\w*$/i, '') || 'Classes'
  );
}

/** For schemas that go to one server, which has one list of classes. A repeat within a schema is for its checks. */
export function sharedClassNames(schemas: readonly Schema[]): Diagnostic[] {
  const owners = new Map<string, Schema>();
  return schemas.flatMap((schema) =>
    schema.classes.flatMap(({ id, name }) => {
      const owner = owners.get(name) ?? schema;
      owners.set(name, owner);
      if (owner === schema) return [];
      const message = `The schema ${owner.name} has a class “${name}” too. A server has one list of classes, and throws IllegalArgumentException at the second. Rename one, or export the schemas apart.`;
      return report('shared-class', message, { document: schema.id, card: id });
    }),
  );
}
