import { ResultCache } from '../../../core/memo.ts';
import { type ClassList, classListOf, type CodedDefinition, type RPClass } from '../engine/classes.ts';
import { findDefinition } from '../engine/detail.ts';
import type { SchemaClass } from '../model.ts';
import { BUILT_INS, type DefinitionKind } from '../table.ts';
import type { Part, Ref, SandboxObject, Spot } from './model.ts';

/** Tells what the sandbox's references mean in a schema as it is now. */
export class Names {
  readonly classes: SchemaClass[];
  readonly list: ClassList;
  private readonly byId: ReadonlyMap<string | undefined, string>;

  constructor(classes: SchemaClass[], isBaked: boolean) {
    this.classes = classes;
    this.list = classListOf(classes, isBaked);
    this.byId = new Map(classes.flatMap((each) => [each, ...each.definitions]).map(({ id, name }) => [id, name]));
  }

  of(ref: Ref): string {
    return this.byId.get(ref.id) ?? ref.name;
  }

  classNamed(ref: Ref | undefined): RPClass | undefined {
    return ref && this.list.byName.get(this.of(ref));
  }

  /** An event's payload has the class that is named like the event. */
  classOf({ object, within }: Spot): RPClass | undefined {
    return this.classNamed(within?.part.kind === 'event' ? within.part.of : object.class);
  }

  definition(spot: Spot, kind: DefinitionKind, name: string): CodedDefinition | undefined {
    return findDefinition(this.classOf(spot), kind, name);
  }

  /** What the object's class offers of one kind: its own first, the built-in ones last. */
  offered(spot: Spot, kind: DefinitionKind): CodedDefinition[] {
    const declared = (this.classOf(spot)?.lineage ?? []).flatMap((each) => each.declared);
    const named = new Set([...declared, ...BUILT_INS].filter((each) => each.kind === kind).map(({ name }) => name));
    return [...named].flatMap((name) => this.classOf(spot)?.find(kind, name) ?? []);
  }

  refTo(spot: Spot, kind: DefinitionKind, name: string): Ref {
    const origin = this.classOf(spot)?.find(kind, name)?.origin;
    const { definitions = [] } = this.classes.find((each) => each.name === origin) ?? {};
    const found = definitions.findLast((each) => each.kind === kind && each.name === name);
    return found ? { id: found.id, name } : { name };
  }

  value({ values }: SandboxObject, name: string): SandboxObject['values'][number] | undefined {
    return values.findLast(({ of }) => this.of(of) === name);
  }

  part({ parts }: SandboxObject, kind: Part['kind'], name: string): Part | undefined {
    return parts.find((each) => each.kind === kind && this.of(each.of) === name);
  }

  /** Such as `item #3`, with the object's name if it has one. */
  title({ object, within }: Spot): string {
    if (within?.part.kind === 'event') return this.of(within.part.of);
    const [id = '?', name = ''] = ['id', 'name'].map((key) => this.value(object, key)?.text);
    return `${object.class ? this.of(object.class) : 'classless'} #${id} ${name}`.trim();
  }
}

const known = new ResultCache<SchemaClass[], Names>();

export function namesOf(classes: SchemaClass[], isBaked: boolean): Names {
  return known.get(classes, [isBaked], () => new Names(classes, isBaked));
}
