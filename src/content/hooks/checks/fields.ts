// Getters and setters.
import { isReference, OBJECT, parseFieldType } from '../../../source/class-file/descriptor.ts';
import { type ClassFacts, has, type Member } from '../../../source/class-file/facts.ts';
import { valueOf } from '../outline-types.ts';
import {
  expandAccessor,
  hookedDescriptorOf,
  lineageOf,
  accessorsOf,
  memberOf,
  membersNamed,
  setterArgumentFor,
} from '../resolve.ts';
import { accessorMethodsNamed } from './added.ts';
import { checkCast } from './casts.ts';
import { packageOf } from './class-rules.ts';
import { checkInherited, type Hook, nearestAccessor } from './owners.ts';
import { removing, type Repair, setting, using } from './repairs.ts';
import { type Finding, type Findings, found, STOPS, THROWS, WONT_LOAD } from './report.ts';
import type { Scope } from './scope.ts';
import { isIntLike, listed, typeName } from './wording.ts';

const JAVA_9 = 53;

export function* checkFieldHook(hook: Hook, scope: Scope): Findings {
  const { entry, owner } = hook;
  const field = memberOf(entry, scope.outline, scope.document.client);
  if (owner && !field) yield missingField(hook, owner, scope);
  if (owner && field) yield* checkNamesakes(hook, owner, field, scope);

  const fieldType = field ? hookedDescriptorOf(field) : valueOf(entry, 'descfield');
  const desc = valueOf(entry, 'desc');
  const type = desc === undefined ? fieldType : expandAccessor(desc, scope.classes.accessorPackage);
  if (valueOf(entry, 'methstatic') === 'true') {
    const isSetter = entry.section === 'setters';
    const reason = isSetter ? 'The engine cannot write a static setter.' : 'A static getter needs a static field.';
    if (isSetter || (field && !has(field, 'static')))
      yield found('wrong-static', 'methstatic', `${reason} ${WONT_LOAD}`, removing('methstatic'));
  }
  if (owner && field) yield* checkReach(hook, owner, field, scope);
  yield* (entry.section === 'getters' ? checkRead : checkWrite)(hook, fieldType, type, scope);
}

function missingField(hook: Hook, { fields, name: className }: ClassFacts, scope: Scope): Finding {
  const name = valueOf(hook.entry, 'field') ?? '';
  const type = valueOf(hook.entry, 'descfield');
  const fits = (field: Member): boolean => type === undefined || hookedDescriptorOf(field) === type;
  const inherited = checkInherited(hook, 'field', (facts) => membersNamed(facts.fields, name).some(fits), scope);
  if (inherited) return inherited;

  const lacks = `Class ${className} has no ${type === undefined ? '' : `${typeName(type)} `}field ${name}.`;
  const types = membersNamed(fields, name).map(hookedDescriptorOf);
  if (types.length > 0) {
    const message = `${lacks} Its ${name} is of type ${listed(types.map(typeName))}. ${STOPS}`;
    return found(
      'unknown-field',
      'descfield',
      message,
      types.length === 1 ? usingType('descfield', types[0]) : undefined,
    );
  }
  const near = scope.nearest(name, fields)?.name;
  const meant = membersNamed(fields, near).find(fits)?.name;
  return found('unknown-field', 'field', `${lacks}${meant ? ` It has ${meant}.` : ''} ${STOPS}`, using('field', meant));
}

/** Without descfield, the engine takes the first field of the name, whatever the hook is to return. */
function* checkNamesakes(hook: Hook, { fields }: ClassFacts, taken: Member, scope: Scope): Findings {
  const { entry } = hook;
  const types = membersNamed(fields, taken.name).map(hookedDescriptorOf);
  if (types.length < 2 || valueOf(entry, 'descfield') !== undefined) return;
  const declared = accessorMethodsNamed(hook.into, valueOf(entry, 'methodname') ?? '', scope)[0];
  const wanted = valueOf(entry, 'desc') ?? declared?.method.descriptor.replace(/^\(\)|^\(|\)V$/g, '');
  if (wanted === types[0]) return;
  const meant = types.find((type) => type === wanted);
  const isSure = meant !== undefined && (valueOf(entry, 'desc') !== undefined || !scope.api?.isBuiltIn);
  const message = `Class ${hook.ownerName} has ${types.length} fields named ${taken.name}. Without descfield the engine would take the first, of type ${typeName(taken.descriptor)}.`;
  yield found(isSure ? 'wrong-field' : 'ambiguous-field', 'field', message, usingType('descfield', meant ?? types[0]));
}

function* checkReach({ entry, into }: Hook, owner: ClassFacts, field: Member, scope: Scope): Findings {
  const isSetter = entry.section === 'setters';
  const name = `${owner.name}.${field.name}`;
  const moveBack = into === owner.name ? undefined : removing('into');
  const isInherited = scope.classes.isSubtype(into, owner.name);
  if (!has(field, 'static') && isInherited === false) {
    const message = `${name} is not static, and ${into} does not extend ${owner.name}. ${WONT_LOAD}`;
    yield found('wrong-into', 'into', message, moveBack);
  }
  const isOpen =
    into === owner.name ||
    has(field, 'public') ||
    (has(field, 'static') && (!isSetter || scope.hasGetter(field))) ||
    (has(field, 'protected') && isInherited) ||
    (!has(field, 'private') && packageOf(into) === packageOf(owner.name));
  if (!isOpen || !scope.classes.isVisible(owner.name, into)) {
    const reason = isOpen
      ? `class ${owner.name} is not public`
      : has(field, 'private')
        ? 'it is private'
        : 'it is not public';
    yield found('no-access', 'into', `Class ${into} may not use ${name}, as ${reason}. ${THROWS}`, moveBack);
  }
  if (isSetter && has(field, 'final') && (moveBack || owner.version >= JAVA_9)) {
    const who = owner.version >= JAVA_9 ? 'since Java 9 no method' : 'no other class';
    yield found('no-access', 'field', `${name} is final, and ${who} may set it. ${THROWS}`);
  }
}

function* checkRead(hook: Hook, fieldType: string | undefined, returns: string | undefined, scope: Scope): Findings {
  const isMultiplied = BigInt(valueOf(hook.entry, 'multiplier') ?? 0) !== 0n;
  if (isMultiplied) {
    const misfit = [fieldType, returns].find((type) => type !== undefined && !['I', 'S', 'J'].includes(type));
    if (misfit === undefined) return;
    const message = `A multiplier works only with int, short and long, not ${typeName(misfit)}. ${WONT_LOAD}`;
    yield found('bad-multiplier', 'multiplier', message, removing('multiplier'));
  }
  if (returns === undefined || returns === fieldType) return;
  const isCast = returns.endsWith(';');
  if (fieldType !== undefined && !(isCast ? isReference(fieldType) : isConverted(fieldType, returns))) {
    const message = `The engine cannot turn this ${typeName(fieldType)} field into ${typeName(returns)}. ${WONT_LOAD}`;
    yield found('no-conversion', 'desc', message, setting(`Return ${typeName(fieldType)}`, { desc: undefined }));
  }
  if (isCast) {
    const repair = (): Repair | undefined => accessorRepair(fieldType, returns, scope);
    yield* checkCast(hook, { from: fieldType, to: returns, tag: 'desc', repair }, scope);
  } else if (fieldType !== undefined && isIntLike(fieldType) && losesBits(fieldType, returns))
    yield found(
      'doubtful-type',
      'desc',
      `This ${typeName(fieldType)} field would be cut down to a ${typeName(returns)}.`,
    );
}

function isConverted(from: string, to: string): boolean {
  return (isIntLike(from) && isIntLike(to)) || from + to === 'IJ' || from + to === 'JI';
}

function losesBits(from: string, to: string): boolean {
  return isIntLike(to) && to !== 'I' && from !== 'Z' && from + to !== 'BS';
}

/** The accessor that the field's own class has, or else the one that was misspelt. */
function accessorRepair(fieldType: string | undefined, returns: string, scope: Scope): Repair | undefined {
  const { dimensions = 0, className } = parseFieldType(fieldType ?? returns) ?? {};
  const accessor =
    fieldType === undefined
      ? nearestAccessor(typeName(returns).replaceAll('[]', ''), scope)
      : lineageOf(scope.document.client, className ?? '').flatMap((name) => accessorsOf(scope.outline, name))[0];
  return using('desc', accessor && `${'['.repeat(dimensions)}%s${accessor}`);
}

function* checkWrite({ entry }: Hook, fieldType: string | undefined, type: string | undefined, scope: Scope): Findings {
  if (type === undefined) return;
  const takes = setterArgumentFor(type);
  const tag = valueOf(entry, 'desc') === undefined ? 'field' : 'desc';
  const workable = fieldType === undefined ? type : fieldType;
  const repair = isIntLike(workable) ? setting('Take an int', { desc: 'I' }) : undefined;
  if (!isReference(takes) && takes !== 'I' && takes !== 'J')
    yield found(
      'setter-type',
      tag,
      `The engine cannot write a setter that takes a ${typeName(takes)}. ${WONT_LOAD}`,
      repair,
    );

  const becomesObject = takes === OBJECT && type !== OBJECT;
  const taken = becomesObject
    ? `The engine makes this setter take Object in place of ${typeName(type)}`
    : `This setter takes ${typeName(takes)}`;
  if (fieldType === undefined) {
    if (becomesObject)
      yield found('doubtful-type', tag, `${taken}, which fits only a field of type Object or of an interface.`);
    return;
  }
  const fits = takes === 'I' ? isIntLike(fieldType) : scope.classes.isAssignable(takes, fieldType);
  if (fits === false) {
    const isSettable = tag === 'desc' && setterArgumentFor(fieldType) === fieldType && !/^[FD]$/.test(fieldType);
    const asField = isSettable ? setting(`Take ${typeName(fieldType)}`, { desc: undefined }) : undefined;
    yield found(
      'setter-type',
      tag,
      `${taken}, which does not fit a field of type ${typeName(fieldType)}. ${WONT_LOAD}`,
      repair ?? asField,
    );
  }
  if (fits === undefined && becomesObject)
    yield found(
      'doubtful-type',
      tag,
      `${taken}. Unless ${typeName(fieldType)} is an interface, the class would fail to load.`,
    );
}

function usingType(tag: string, descriptor: string | undefined): Repair | undefined {
  return using(tag, descriptor, descriptor && typeName(descriptor));
}
