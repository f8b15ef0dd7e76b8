import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import {
  childOf,
  childrenOf,
  hasModifier,
  nameOf,
  type Node,
  nodesOf,
  partOf,
  placeOf,
  sourceOf,
} from '../../../../../source/java/tree.ts';
import { report } from '../report.ts';
import { annotationOn } from './annotation.ts';
import { resultOf } from './understanding.ts';

/** What makes the CommandManager skip a class, or fail at it, without saying why. */
export function* trapsIn(type: Node, run: Node): Generator<Diagnostic> {
  const name = nameOf(type);
  const members = partOf(type, -1);
  const misplaced = annotationOn(type);
  if (misplaced)
    yield report(
      'annotation-on-class',
      `@Command belongs on the method run, not on the class ${name}.`,
      placeOf(misplaced),
    );
  else if (!annotationOn(run))
    yield report('no-annotation', `run has no @Command, so the server skips ${name} in silence.`, placeOf(run));

  if (
    !childOf(type, 'superclass') &&
    !/\bRSCommand\b/.test(childrenOf(type, 'super_interfaces').map(sourceOf).join())
  ) {
    yield report('not-a-command', `${name} does not implement RSCommand, so the server never finds it.`, placeOf(type));
  }
  if (!hasModifier(type, 'public'))
    yield report('not-public', `${name} is not public, so it registers and then fails on every use.`, placeOf(type));
  const constructors = childrenOf(members, 'constructor_declaration');
  const isUsable = (each: Node): boolean =>
    hasModifier(each, 'public') && childOf(each, 'formal_parameters')?.children.length === 0;
  if (hasModifier(type, 'abstract') || (constructors.length > 0 && !constructors.some(isUsable))) {
    const message = `${name} cannot be made by a public constructor without parameters, so it fails on every use.`;
    yield report('no-constructor', message, placeOf(constructors[0] ?? type));
  }
  const isCounting = ({ type: kind, words }: Node): boolean =>
    kind === 'update_expression' || (kind === 'assignment_expression' && words[0] !== '=');
  const counted = new Set(
    [...nodesOf(members)].filter(isCounting).map((node) => sourceOf(partOf(node, 0)).replace(/^this\./, '')),
  );
  for (const field of childrenOf(members, 'field_declaration')) {
    if (hasModifier(field, 'static') || !counted.has(nameOf(field))) continue;
    yield report(
      'forgetful-field',
      `${nameOf(field)} starts afresh at every use, as each use makes a new ${name}.`,
      placeOf(field),
    );
  }
  for (const node of nodesOf(run)) {
    const refusal = node.type === 'if_statement' ? partOf(node, 1) : undefined;
    if (refusal && resultOf(refusal.type === 'block' ? refusal.children : [refusal]) === 'NO_RIGHTS') {
      yield report(
        'silent-refusal',
        'The server sends no message when run returns NO_RIGHTS, so the player sees nothing.',
        placeOf(refusal),
      );
    }
  }
}
