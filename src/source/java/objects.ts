import { chooseOverload, enter } from './calls.ts';
import type { Field, JavaClass, Method } from './classes.ts';
import { contentOf, newContainer } from './containers.ts';
import { evaluate, evaluateAll } from './evaluate.ts';
import { execute, executeAll } from './execute.ts';
import type { Run } from './run.ts';
import { classScope, type Scope } from './scope.ts';
import { childOf, nameOf, partOf, simpleName, typeOf } from './tree.ts';
import { converted, defaultOf, type Instance, numberType, type Value, type Variable, type Written } from './values.ts';

/** What a `new` or an enum constant makes. */
export function create(at: Written): Value {
  const { node, scope } = at;
  const { program } = scope.run;
  const args = evaluateAll(childOf(node, 'argument_list'), scope);
  const isConstant = node.type === 'enum_constant';
  const given = program.declaredAt(node) ?? (isConstant ? scope.owner : program.find(typeOf(node), scope.owner));
  const instance = newInstance(at, given);
  if (isConstant) {
    instance.constant = { name: nameOf(node), ordinal: scope.owner.members.indexOf(node) };
  }
  if (given) construct(instance, given, args);
  else constructBase(instance, simpleName(typeOf(node)), args);
  const [only] = args;
  const isBox = instance.base && (numberType(instance.base.name) ?? instance.base.name === 'String');
  if (isBox && only !== undefined) return converted(only, typeOf(node));
  return given?.methods.size ? instance : contentOf(instance);
}

export function newInstance({ node, scope }: Written, given?: JavaClass): Instance {
  return { kind: 'instance', node, scope, class: given, fields: new Map(), doubt: scope.run.doubts.length };
}

function constructBase(instance: Instance, name: string, args: Value[]): void {
  instance.base = { name, args };
  instance.content = newContainer(name, args, instance);
  if (!instance.content) instance.scope.run.host.construct(instance);
}

/** In Java's order: the superclass, then fields and initialisers, then the constructor's own statements. */
export function construct(
  instance: Instance,
  given: JavaClass,
  args: Value[],
  constructor: Method | undefined = chooseOverload(given.constructors, args),
): void {
  const { run } = instance.scope;
  run.step(given.node, () => {
    initialise(given, run);
    const scope = constructor ? enter(constructor, instance, args, instance) : classScope(run, given, instance);
    const statements = constructor?.body?.children ?? [];
    const handOver = childOf(constructor?.body, 'explicit_constructor_invocation');
    // An anonymous class passes its arguments on.
    const passed = handOver ? evaluateAll(partOf(handOver, -1), scope) : given.name === '' ? args : [];
    if (childOf(handOver, 'this')) construct(instance, given, passed);
    else {
      const [, parent] = run.program.lineage(given);
      if (parent) construct(instance, parent, passed);
      else if (given.parentName) constructBase(instance, simpleName(given.parentName), passed);
      runInitialisers(classScope(run, given, instance));
    }
    executeAll(statements.slice(handOver ? 1 : 0), scope);
  });
}

/** Sets a class's static fields, the first time that it is used. */
export function initialise(given: JavaClass, run: Run): void {
  if (run.initialised.has(given)) return;
  run.initialised.add(given);
  run.under([], () => runInitialisers(classScope(run, given)));
}

/** Those of the scope's instance, or without one the static ones. */
function runInitialisers(scope: Scope): void {
  const { owner, self, run } = scope;
  const fields = [...owner.fields.values()].filter(({ isStatic }) => isStatic === !self);
  const blocks = owner.members.filter(({ type }) => type === (self ? 'block' : 'static_initializer'));
  const steps = [
    ...fields.map((field) => ({ field, node: field.initial })),
    ...blocks.map((node) => ({ node, field: undefined })),
  ];
  for (const { field, node } of steps.sort((a, b) => (a.node?.start ?? 0) - (b.node?.start ?? 0))) {
    if (node && field) slotOf(field, self, run).value = converted(evaluate(node, scope), field.type);
    else if (node) execute(self ? node : partOf(node, 0), scope);
  }
}

function slotOf(field: Field, self: Instance | undefined, run: Run): Variable {
  const variables = self?.fields ?? run.statics;
  const variable = variables.get(field) ?? { type: field.type, value: defaultOf(field.type), doubt: self?.doubt ?? 0 };
  variables.set(field, variable);
  return variable;
}

export function variableOf(field: Field, self: Instance | undefined, run: Run): Variable | undefined {
  const { isStatic, isFinal, initial, owner, type } = field;
  if (isStatic) initialise(owner, run);
  else if (!self) return undefined;
  const holder = isStatic ? undefined : self;
  const isEarly = !(holder?.fields ?? run.statics).has(field);
  const variable = slotOf(field, holder, run);
  // The compiler writes constants in place, so they can be read before their turn.
  if (isEarly && isFinal && initial && /^(?:String|[a-z]+)$/.test(type)) {
    variable.value = converted(evaluate(initial, classScope(run, owner, holder)), type);
  }
  return variable;
}
