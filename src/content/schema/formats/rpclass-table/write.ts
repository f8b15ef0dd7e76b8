import type { Exported } from '../../../format.ts';
import { parentsFirst, type Schema, tableOf } from '../../model.ts';
import type { TableClass, TableDefinition } from '../../table.ts';

export function write(schemas: Schema[]): Exported {
  const files = schemas.map(({ slug, classes }) => ({
    path: `${slug}.rpclass.json`,
    text: printTable(tableOf(parentsFirst(classes))),
  }));
  return { files, diagnostics: [] };
}

/** One definition a line. */
export function printTable(table: readonly TableClass[]): string {
  return `{\n  "format": "rpclass-table",\n  "classes": ${printList(table.map(printClass), '  ')}\n}\n`;
}

function printClass({ name, parent, definitions }: TableClass): string {
  const members = [
    ...printMembers({ name, parent }),
    `"definitions": ${printList(definitions.map(printDefinition), '      ')}`,
  ];
  return `{\n${members.map((member) => `      ${member}`).join(',\n')}\n    }`;
}

function printDefinition({ kind, name, type, capacity, value, flags }: TableDefinition): string {
  const listed = flags.map((flag) => `"${flag}"`).join(', ');
  return `{ ${printMembers({ kind, name, type, capacity, value }).join(', ')}, "flags": [${listed}] }`;
}

function printMembers(members: Record<string, string | number | null | undefined>): string[] {
  return Object.entries(members).flatMap(([key, value]) =>
    value === undefined ? [] : `"${key}": ${JSON.stringify(value)}`,
  );
}

function printList(items: readonly string[], indent: string): string {
  return items.length === 0 ? '[]' : `[\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}]`;
}
