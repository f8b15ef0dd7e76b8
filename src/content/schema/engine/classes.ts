// Marauroa's RPClass: the codes that definitions get, look-up, and baking.
import { ResultCache } from '../../../core/memo.ts';
import { parentsFirst, type SchemaClass, tableOf } from '../model.ts';
import { BUILT_INS, DEFINITION_KINDS, type DefinitionKind, type TableClass, type TableDefinition } from '../table.ts';
import { HashTable } from './hash-table.ts';

export interface CodedDefinition extends TableDefinition {
  /** A signed 16-bit number. */
  code: number;
  /** The name of the class that declares it. */
  origin: string;
}

export class RPClass {
  readonly name: string;
  readonly parent: RPClass | undefined;
  /** Its own definitions, without the built-in ones, in the order in which they were added. */
  readonly declared: CodedDefinition[];
  private readonly tables = new Map(DEFINITION_KINDS.map((kind) => [kind, new HashTable<CodedDefinition>()]));
  private counter = 0;

  constructor({ name, definitions }: TableClass, parent: RPClass | undefined) {
    this.name = name;
    this.parent = parent;
    for (const definition of BUILT_INS) this.add(definition);
    if (parent) this.counter = parent.counter;
    this.declared = definitions.map((definition) => this.add(definition));
  }

  /** Itself, then its ancestors from the nearest on. */
  get lineage(): RPClass[] {
    const line: RPClass[] = [this];
    for (const { parent } of line) if (parent) line.push(parent);
    return line;
  }

  /** The definition that the engine uses for a name: this class's own, or else the nearest ancestor's. */
  find(kind: DefinitionKind, name: string): CodedDefinition | undefined {
    for (const { tables } of this.lineage) {
      const found = tables.get(kind)?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  /** Its own table of one kind, in the order of the wire. Baking adds what it inherits. */
  table(kind: DefinitionKind): CodedDefinition[] {
    return (this.tables.get(kind)?.entries() ?? []).map(([, definition]) => definition);
  }

  /** Copies each ancestor's tables over its own, so that the definition nearest to the root wins. */
  bake(): void {
    for (const ancestor of this.lineage.slice(1)) {
      for (const [kind, inherited] of ancestor.tables) this.tables.get(kind)?.setAll(inherited);
    }
  }

  private add(definition: TableDefinition): CodedDefinition {
    const coded = { ...definition, code: (++this.counter << 16) >> 16, origin: this.name };
    this.tables.get(coded.kind)?.set(coded.name, coded);
    return coded;
  }
}

/** The engine's global list, without its default class. */
export interface ClassList {
  /** One for each class of the table, in its order. */
  all: RPClass[];
  byName: ReadonlyMap<string, RPClass>;
}

/** Never throws: a class whose parent is not defined before it becomes a root, and of two with one name the first counts. */
export function defineClasses(table: readonly TableClass[], isBaked: boolean): ClassList {
  const byName = new Map<string, RPClass>();
  const all = table.map((each) => {
    const defined = new RPClass(each, each.parent === null ? undefined : byName.get(each.parent));
    if (!byName.has(each.name)) byName.set(each.name, defined);
    return defined;
  });
  if (isBaked) for (const each of all) each.bake();
  return { all, byName };
}

const lists = new ResultCache<SchemaClass[], ClassList>();

/** A schema's classes as its export defines them: parents first. */
export function classListOf(classes: SchemaClass[], isBaked: boolean): ClassList {
  return lists.get(classes, [isBaked], () => defineClasses(tableOf(parentsFirst(classes)), isBaked));
}
