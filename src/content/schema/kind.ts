import { newId } from '../../core/ids.ts';
import type { DocumentKind } from '../kind.ts';
import { newSchema } from './build.ts';
import { readSchema, writeSchema } from './file.ts';
import { exporter as javaExporter } from './formats/marauroa-java/export/exporter.ts';
import { importer as javaImporter } from './formats/marauroa-java/import/importer.ts';
import * as wire from './formats/marauroa-wire/index.ts';
import * as table from './formats/rpclass-table/index.ts';
import { replacing } from './following.ts';
import { parentsFirst, type Schema, tableOf } from './model.ts';
import { describePlace, drawSchema, passagesOf, textsOf } from './naming.ts';
import { isSameTable } from './table.ts';

export const schemaKind: DocumentKind<Schema> = {
  kind: 'schema',
  noun: 'schema',
  heading: 'Schemas',
  folder: 'schemas',
  extension: '.json',
  create: (name) => newSchema(name, [{ id: newId(), name: 'entity', definitions: [] }]),
  read: readSchema,
  write: writeSchema,
  describe: describePlace,
  texts: textsOf,
  passages: passagesOf,
  sources: () => [],
  draw: (schema) => ({ board: schema, cards: drawSchema(schema) }),
  exported,
  inheritedIds: () => [],
  replacing,
  withIds: (schema, changed) => ({ ...schema, id: changed.get(schema.id) ?? schema.id }),
  importers: [table.importer, wire.importer, javaImporter],
  exporters: [javaExporter, wire.exporter, table.exporter],
};

function exported(schema: Schema): Schema {
  const table = tableOf(parentsFirst(schema.classes));
  return schema.exported && isSameTable(table, schema.exported) ? schema : { ...schema, exported: table };
}
