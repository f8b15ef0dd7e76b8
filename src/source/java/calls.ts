import type { Method } from './classes.ts';
import { contentOf, newItems, spoil } from './containers.ts';
import { evaluate, orUnknown } from './evaluate.ts';
import { execute } from './execute.ts';
import { callLibrary } from './library.ts';
import { initialise, variableOf } from './objects.ts';
import { blockScope, classScope, classScopes, declare, findMethods, type Scope, staticHolders } from './scope.ts';
import { hasModifier, partsOfCall, simpleName, typeOf } from './tree.ts';
import { converted, type Instance, is, isContainer, numberType, unknown, type Value, type Written } from './values.ts';

/** Both ways of an undecided condition are followed, which would not end if it led all through a large program. */
const MOST_DOUBTS = 2;

export function evaluateCall(at: Written, isStatement: boolean): Value {
  const { node, scope } = at;
  const { program, host } = scope.run;
  const { name, ...parts } = partsOfCall(node);
  const written = parts.target && evaluate(parts.target, scope);
  const args = parts.args.map((arg) => evaluate(arg, scope));

  const holder = is('instance', written) || is('type', written) ? written.class : undefined;
  const start = parts.target?.type === 'super' ? program.lineage(scope.owner)[1] : holder;
  const { methods, self } = parts.target
    ? { methods: start ? program.methods(start, name) : [], self: is('instance', written) ? written : undefined }
    : findMethods(name, scope);
  const method = chooseOverload(methods, args);
  const isFarAfield = method?.node.file !== node.file && scope.run.doubts.length > MOST_DOUBTS;
  if (method && host.skips?.(method)) return unknown(at);
  if (method?.body && !isFarAfield) return invoke(method, self, args, at);
  if (name === 'values' && holder?.node.type === 'enum_declaration') {
    const constants = [...holder.fields.values()].filter(({ declaration }) => declaration.type === 'enum_constant');
    return newItems(
      'array',
      constants.map((field) => variableOf(field, undefined, scope.run)?.value ?? null),
      at,
    );
  }

  const target = written === undefined ? impliedTarget(name, at) : written;
  const call = { node, scope, target, name, args, isStatement };
  const fromLibrary = callLibrary(call);
  if (isContainer(contentOf(target)) || fromLibrary !== undefined)
    return orUnknown(fromLibrary, at, [contentOf(target), ...args]);
  const result = host.call(call);
  // A call whose result nobody wants may well fill the list that it is given.
  if (result === undefined && isStatement) {
    const mayReorder = is('type', target) && target.name === 'Collections';
    for (const arg of args) if (isContainer(arg) && (mayReorder || arg.type !== 'List')) spoil(arg, at);
  }
  // A parameter that nobody has set explains less than the call on it.
  const isOnParameter = is('unknown', target) && target.cause.type === 'formal_parameter';
  return orUnknown(result, at, isOnParameter ? [] : [target]);
}

/** Whose method it is, when no given class declares it and nothing stands before its name. */
function impliedTarget(name: string, at: Written): Value {
  const { scope } = at;
  const [holder] = staticHolders(name, scope);
  const heir = classScopes(scope).find(({ self }) => self?.base ?? self?.constant)?.self;
  const isImported = holder !== undefined && (!heir || scope.owner.unit.staticImports.includes(`${holder}.${name}`));
  return isImported ? { kind: 'type', name: simpleName(holder) } : (heir ?? unknown(at));
}

/** The compiler goes by declared types. The values tell nearly as much. */
export function chooseOverload(methods: readonly Method[], args: readonly Value[]): Method | undefined {
  let best: { method: Method; score: number } | undefined;
  for (const method of methods) {
    const { parameters, isVariadic } = method;
    if (isVariadic ? args.length < parameters.length - 1 : args.length !== parameters.length) continue;
    const fits = args.map((arg, index) => {
      const type = (parameters[index] ?? parameters.at(-1))?.type ?? '';
      return Math.max(fitOf(arg, type), isVariadic && index === parameters.length - 1 ? fitOf(arg, `${type}[]`) : 0);
    });
    const score = fits.reduce((sum, fit) => sum + fit, isVariadic ? 0 : args.length + 1);
    if (!fits.includes(0) && score > (best?.score ?? -1)) best = { method, score };
  }
  return best?.method;
}

/** 0 if the value cannot be of the type, 1 if it may be, 2 if it is. */
function fitOf(value: Value, fullType: string): number {
  const type = simpleName(fullType);
  if (is('unknown', value)) return value.constant?.owner === type ? 2 : 1;
  if (/^(?:Object|Number|Comparable|[A-Z]\d?)$/.test(type)) return 1;
  if (value === null) return /^[a-z]+$/.test(type) ? 0 : 1;
  if (typeof value === 'string') return /^(?:String|CharSequence)$/.test(type) ? 2 : 0;
  if (typeof value === 'boolean') return type.toLowerCase() === 'boolean' ? 2 : 0;
  if (value.kind === 'number') return numberType(type) === value.type ? 2 : Number(numberType(type) !== undefined);
  if (isContainer(value) && value.type === 'array') return type.endsWith('[]') ? 2 : 0;
  if (type === 'String' || type.endsWith('[]') || type === 'boolean' || numberType(type)) return 0;
  if (isContainer(value)) return /(?:Collection|Iterable|List|Set|Map)$/.test(type) ? 2 : 1;
  return value.kind === 'instance' && [value.class?.name, value.base?.name].includes(type) ? 2 : 1;
}

/** The scope of a method's body, with its parameters set. */
export function enter(method: Method, self: Instance | undefined, args: readonly Value[], at: Written): Scope {
  const { run } = at.scope;
  const { parameters, isVariadic, owner, node } = method;
  initialise(owner, run);
  run.entered.add(method);
  const scope = blockScope(classScope(run, owner, hasModifier(node, 'static') ? undefined : self));
  for (const [index, { name, type }] of parameters.entries()) {
    const arg = orUnknown(args[index], at);
    const isWhole = args.length === parameters.length && (is('unknown', arg) || fitOf(arg, `${type}[]`) === 2);
    const gathers = isVariadic && index === parameters.length - 1 && !isWhole;
    declare(scope, name, type, gathers ? newItems('array', args.slice(index), at) : arg);
  }
  return scope;
}

/** For a method that is entered without knowing its caller. */
export function unknownArguments({ parameters }: Method, { scope }: Written): Value[] {
  return parameters.map(({ node }) => unknown({ node, scope }));
}

export function invoke(method: Method, self: Instance | undefined, args: readonly Value[], at: Written): Value {
  const { active, doubts } = at.scope.run;
  const before = active.get(method);
  // Recursion that an undecided condition ends would never end here.
  if (!method.body || (before !== undefined && doubts.length > before)) return unknown(at, args);
  active.set(method, doubts.length);
  const jump = execute(method.body, enter(method, self, args, at));
  if (before === undefined) active.delete(method);
  else active.set(method, before);
  if (jump?.value === undefined || jump.unless) return unknown(at);
  const result = converted(jump.value, typeOf(method.node));
  // The call is what the caller's author knows, so it takes the blame.
  return is('unknown', result) && method.node.file !== at.node.file && !result.constant
    ? { ...result, cause: at.node }
    : result;
}
