import { defineCodes, type Diagnostic } from '../../../core/diagnostics.ts';
import type { Schema } from '../model.ts';

export const report = defineCodes('schema-format', {
  /** A class or definition in a class table has a key that means nothing, which is left out. */
  'unknown-key': 'warning',
  /** The export's package is no Java package. */
  'bad-setting': 'error',
  /** Two exported schemas have a class of one name, and a server has one list of classes. */
  'shared-class': 'error',
  /** A `classes.bin` is baked and the project is not, or the reverse, or only some of its classes are. */
  baking: 'warning',
  /** Baking hid which inherited name a class repeats. One is repeated in its place, to keep the codes. */
  'hidden-repeat': 'warning',
  /** Two definitions of one kind share a code, so one arrives as the other. The schema gives each its own. */
  'code-collision': 'error',
  /** The codes of a `classes.bin` have a gap or an overlap, so the schema's differ from there on. */
  'code-changed': 'warning',
  /** Unknown flag bits, a type, capacity or value on a kind that has none, or foreign built-ins are dropped. */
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
