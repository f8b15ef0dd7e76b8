// The casts that the engine puts into the methods that it adds.
import { parseFieldType } from '../../../source/class-file/descriptor.ts';
import { type Hook, mayHaveLostAccessors } from './owners.ts';
import type { Repair } from './repairs.ts';
import { type Findings, found, THROWS } from './report.ts';
import type { Scope } from './scope.ts';
import { typeName } from './wording.ts';

interface Cast {
  /** Undefined without the client jar. */
  from: string | undefined;
  to: string;
  tag: string;
  repair?: () => Repair | undefined;
}

export function* checkCast({ into }: Hook, { from, to, tag, repair }: Cast, scope: Scope): Findings {
  const { classes, api } = scope;
  const target = parseFieldType(to)?.className ?? '';
  const accessor = classes.isAccessor(target) ? target.slice(classes.accessorPackage.length) : undefined;
  if (accessor !== undefined && scope.isBlurred(from, to)) return;
  if (target !== '' && classes.isAbsent(target))
    yield found('bad-cast', tag, `Neither jar has a class ${target}. ${THROWS}`, repair?.());
  if (!classes.isVisible(target, into))
    yield found('no-access', tag, `Class ${target} is not public, and ${into} is in another package. ${THROWS}`);

  const canCast = from === undefined ? undefined : classes.canCast(from, to);
  if (accessor !== undefined && !scope.isGiven(target) && !mayHaveLostAccessors(scope)) {
    const message = `No entry under interfaces gives a class the accessor ${accessor}, so the cast to it would throw`;
    const unless = api && !api.isBuiltIn ? '.' : ', unless another accessor extends it. The API jar would show that.';
    const isLikely = from !== undefined && canCast === undefined;
    yield found(isLikely ? 'doubtful-type' : 'bad-cast', tag, message + unless, repair?.());
  } else if (
    from !== undefined &&
    (canCast === false || (canCast === undefined && isGivenElsewhere(from, target, scope)))
  ) {
    const message = `No ${typeName(from)} is a ${typeName(to)}, so the cast would throw.`;
    yield found('bad-cast', tag, message, repair?.());
  }
}

/** Without the API jar one accessor might extend another, but hardly one that only unrelated classes have. */
function isGivenElsewhere(from: string, accessor: string, { classes, document }: Scope): boolean {
  const source = parseFieldType(from)?.className ?? '';
  return !document.api && classes.isAccessor(accessor) && classes.factsOf(source) !== undefined;
}
