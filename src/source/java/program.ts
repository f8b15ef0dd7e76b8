import { memoByIdentity } from '../../core/memo.ts';
import { type Field, importOf, type JavaClass, type Method, readClasses, type Unit } from './classes.ts';
import { type Node, simpleName } from './tree.ts';

/** The classes of the files that were given, and how names lead from one to another. */
export class Program {
  readonly classes: JavaClass[];
  private readonly byNode = new Map<Node, JavaClass>();
  private readonly byFullName = new Map<string, JavaClass>();

  constructor(units: readonly Unit[]) {
    this.classes = units.flatMap(readClasses);
    for (const each of this.classes) {
      this.byNode.set(each.node, each);
      this.byFullName.set(fullNameOf(each), each);
    }
  }

  declaredAt(node: Node): JavaClass | undefined {
    return this.byNode.get(node);
  }

  /** What a type's name means inside a class. */
  find(name: string, from: JavaClass): JavaClass | undefined {
    return this.findWith(name, from, from.unit, (each) => this.ancestry(each));
  }

  private findWith(
    name: string,
    from: JavaClass | undefined,
    unit: Unit,
    holders: (of: JavaClass) => JavaClass[],
  ): JavaClass | undefined {
    const [first = '', ...inner] = name.split('.');
    let found: JavaClass | undefined;
    for (let around = from; around && !found; around = around.outer) {
      found =
        around.name === first
          ? around
          : holders(around)
              .find(({ nested }) => nested.has(first))
              ?.nested.get(first);
    }
    found ??= this.findInUnit(first, unit);
    return inner.reduce((outer, part) => outer?.nested.get(part), found) ?? this.byFullName.get(name);
  }

  private findInUnit(name: string, unit: Unit): JavaClass | undefined {
    const imported = importOf(name, unit.imports);
    if (imported) return this.byFullName.get(imported);
    const prefixes = unit.imports.filter((path) => path.endsWith('*')).map((path) => path.slice(0, -1));
    return [unit.package && `${unit.package}.`, ...prefixes]
      .map((prefix) => this.byFullName.get(prefix + name))
      .find(Boolean);
  }

  private readonly supertypes = memoByIdentity((of: JavaClass): (JavaClass | undefined)[] =>
    [of.parentName, ...of.interfaceNames].map((name) =>
      name ? this.findWith(name, of.outer, of.unit, (each) => [each]) : undefined,
    ),
  );

  /** A class and those of its superclasses that were given, nearest first. */
  readonly lineage = memoByIdentity((of: JavaClass): JavaClass[] => {
    const line = new Set([of]);
    for (const each of line) line.add(this.supertypes(each)[0] ?? each);
    return [...line];
  });

  /** Its lineage, and then its interfaces. */
  readonly ancestry = memoByIdentity((of: JavaClass): JavaClass[] => {
    const all = new Set(this.lineage(of));
    for (const each of all) for (const supertype of this.supertypes(each)) all.add(supertype ?? each);
    return [...all];
  });

  /** The simple name of the nearest superclass that was not given. */
  baseOf(of: JavaClass): string | undefined {
    const name = this.lineage(of).at(-1)?.parentName;
    return name && simpleName(name);
  }

  field(of: JavaClass, name: string): Field | undefined {
    return this.ancestry(of)
      .find(({ fields }) => fields.has(name))
      ?.fields.get(name);
  }

  /** Overriding ones come first. */
  methods(of: JavaClass, name: string): Method[] {
    return this.ancestry(of).flatMap(({ methods }) => methods.get(name) ?? []);
  }
}

export function fullNameOf({ unit, binaryName }: JavaClass): string {
  return [unit.package, binaryName.replaceAll('$', '.')].filter(Boolean).join('.');
}
