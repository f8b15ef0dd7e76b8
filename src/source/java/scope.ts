import type { Field, JavaClass, Method, Unit } from './classes.ts';
import type { Run } from './run.ts';
import { hasModifier, simpleName } from './tree.ts';
import { converted, type Instance, unknown, type Value, type Variable, type Written } from './values.ts';

/** The names that code sees: a block's variables, or a class's members, and then those of the scope around it. */
export interface Scope {
  run: Run;
  owner: JavaClass;
  self?: Instance;
  parent?: Scope;
  /** Absent in the scope of a class. */
  variables?: Map<string, Variable>;
}

export function blockScope(parent: Scope): Scope {
  return { run: parent.run, owner: parent.owner, self: parent.self, parent, variables: new Map() };
}

export function classScope(run: Run, owner: JavaClass, self?: Instance): Scope {
  const { outer, isLocal } = owner;
  if (!outer) return { run, owner, self };
  if (isLocal && self) return { run, owner, self, parent: self.scope };
  const around = classScopes(self?.scope).find((scope) => run.program.lineage(scope.owner).includes(outer));
  return { run, owner, self, parent: classScope(run, outer, around?.self) };
}

/** Innermost first. */
export function classScopes(innermost: Scope | undefined): Scope[] {
  const scopes: Scope[] = [];
  for (let scope = innermost; scope; scope = scope.parent) if (!scope.variables) scopes.push(scope);
  return scopes;
}

export function declare(scope: Scope, name: string, type: string, value: Value): void {
  scope.variables?.set(name, { type, value: converted(value, type), doubt: scope.run.doubts.length });
}

export function assign(variable: Variable, value: Value, at: Written): void {
  const cause = at.scope.run.doubtAbout(variable);
  variable.varies ||= variable.value !== null;
  variable.value = cause ? { ...unknown(at), cause } : converted(value, variable.type);
}

export type Binding = { variable: Variable } | { field: Field; self?: Instance };

export function findVariable(name: string, innermost: Scope): Binding | undefined {
  const { program } = innermost.run;
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const variable = scope.variables?.get(name);
    if (variable) return { variable };
    const field = !scope.variables && program.field(scope.owner, name);
    if (field) return { field, self: scope.self };
  }
  const field = staticHolders(name, innermost)
    .map((holder) => program.find(holder, innermost.owner))
    .map((holder) => holder && program.field(holder, name))
    .find(Boolean);
  return field && { field };
}

/** The methods that a call with nothing before its name may mean. */
export function findMethods(name: string, innermost: Scope): { methods: Method[]; self?: Instance } {
  const { program, host } = innermost.run;
  for (const { owner, self } of classScopes(innermost)) {
    const [first] = program.methods(owner, name);
    if (!first && self && host.inherits(self, name)) return { methods: [] };
    if (!first) continue;
    const isPrivate = hasModifier(first.node, 'private');
    return { methods: program.methods((!isPrivate && self?.class) || owner, name), self };
  }
  const holders = staticHolders(name, innermost).flatMap((holder) => program.find(holder, innermost.owner) ?? []);
  return { methods: holders.flatMap((holder) => program.methods(holder, name)) };
}

/** The classes from which a static import may bring this name. */
export function staticHolders(name: string, { owner }: Scope): string[] {
  return staticImportHolders(name, owner.unit);
}

export function staticImportHolders(name: string, unit: Unit): string[] {
  const endingIn = (last: string): string[] =>
    unit.staticImports.filter((path) => simpleName(path) === last).map((path) => path.slice(0, -last.length - 1));
  const named = endingIn(name);
  return named.length > 0 ? named : endingIn('*');
}
