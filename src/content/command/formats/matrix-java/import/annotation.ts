import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import { readString } from '../../../../../source/java/literals.ts';
import {
  childOf,
  childrenOf,
  nameOf,
  type Node,
  partOf,
  placeOf,
  quoted,
  simpleName,
  sourceOf,
} from '../../../../../source/java/tree.ts';
import { RIGHTS } from '../../../../../world/player.ts';
import type { Command } from '../../../model.ts';
import { report } from '../report.ts';
import { unwrapped } from './understanding.ts';

export function annotationOn(declaration: Node): Node | undefined {
  return childrenOf(childOf(declaration, 'modifiers'), 'annotation', 'marker_annotation').find(
    (annotation) => simpleName(sourceOf(partOf(annotation, 0))) === 'Command',
  );
}

/** What cannot be worked out is reported, and takes the safest value. */
export function readAnnotation(
  annotation: Node | undefined,
  type: Node,
  diagnostics: Diagnostic[],
): Pick<Command, 'word' | 'aliases' | 'rights' | 'usage'> {
  const pairs = childrenOf(childOf(annotation, 'annotation_argument_list'), 'element_value_pair');
  const fields = new Map(pairs.map((pair) => [sourceOf(partOf(pair, 0)), partOf(pair, 1)]));
  const constants = childrenOf(childOf(type, 'class_body'), 'field_declaration').flatMap((field) =>
    childrenOf(field, 'variable_declarator'),
  );
  const fault = (message: string, node: Node): undefined =>
    void diagnostics.push(report('annotation-field', message, placeOf(node)));
  const textIn = (given: Node, seen: readonly Node[] = []): string | undefined => {
    const node = unwrapped(given);
    if (node.type === 'string_literal') return readString(sourceOf(node));
    if (node.type === 'binary_expression') {
      const parts = node.children.map((part) => textIn(part, seen));
      return parts.includes(undefined) ? undefined : parts.join('');
    }
    const value = constants.find((each) => nameOf(each) === sourceOf(node))?.children[1];
    if (value && !seen.includes(value)) return textIn(value, [...seen, value]);
    return fault(`${quoted(node)} is not a text of this class, so it has to be filled in again.`, node);
  };
  const required = (key: string): string | undefined => {
    const node = fields.get(key);
    return node
      ? textIn(node)
      : annotation && fault(`@Command has no ${key}, so the class does not compile.`, annotation);
  };

  const listed = fields.get('aliases');
  const aliases = listed?.type === 'element_value_array_initializer' ? listed.children : listed ? [listed] : [];
  const given = fields.get('rights');
  const rights = given ? RIGHTS.find((each) => each === simpleName(sourceOf(given))) : 'PLAYER';
  if (given && !rights)
    fault(`${quoted(given)} is none of ${RIGHTS.join(', ')}. The command is kept for developers.`, given);
  return {
    word: required('name') ?? nameOf(type).toLowerCase(),
    usage: required('usage'),
    aliases: aliases.flatMap((alias) => textIn(alias) ?? []),
    rights: rights ?? 'DEVELOPER',
  };
}
