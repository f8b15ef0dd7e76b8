// What can be told of a call on an RPClass from its text alone, before or without running it.
import { memoByIdentity } from '../../../../../core/memo.ts';
import {
  childOf,
  type JavaFile,
  nameOf,
  type Node,
  nodesOf,
  partsOfCall,
  simpleName,
  sourceOf,
  typeOf,
} from '../../../../../source/java/tree.ts';
import { ADDERS } from './definitions.ts';

export const CHANGERS = new Set([...ADDERS.keys(), 'isA', 'bake']);

const DECLARATIONS = /^(?:(?:local_variable|field|constant)_declaration|formal_parameter|enhanced_for_statement)$/;
const MARAUROA_WORDS = /\b(?:RPClass|getRPClass|Definition|DefinitionClass|Type)\b/;

export const mentionsClasses = memoByIdentity(({ text }: JavaFile): boolean =>
  /RPClass\b|\bmarauroa\.common\.game\.Definition\b/.test(text),
);

const declarationsIn = memoByIdentity((root: Node): Node[] =>
  [...nodesOf(root)].filter(({ type }) => DECLARATIONS.test(type)),
);

/** The type in the nearest declaration of the variable that an expression names. */
export function declaredType(variable: Node, root: Node): string | undefined {
  const name = sourceOf(variable).replace(/^this\./, '');
  const namesakes = declarationsIn(root).filter((declaration) => nameOf(declaration) === name);
  const nearest = namesakes.findLast(({ start }) => start < variable.start) ?? namesakes[0];
  return nearest && typeOf(nearest) !== 'var' ? typeOf(nearest) : undefined;
}

/** Whether it makes or changes an RPClass, so that it has to be either followed or reported. */
export function isSite(node: Node, root: Node): boolean {
  if (node.type === 'object_creation_expression') {
    return simpleName(typeOf(node)) === 'RPClass' && childOf(node, 'argument_list')?.children.length === 1;
  }
  if (node.type === 'method_reference')
    return /\bRPClass\s*::\s*new$|::\s*(?:addRP\w+|addAttribute)$/.test(sourceOf(node));
  if (node.type !== 'method_invocation') return false;
  const { target, name, args } = partsOfCall(node);
  if (!CHANGERS.has(name) || (name === 'add' && args.length < 3)) return false;
  const type = target && declaredType(target, root);
  if (type !== undefined) return simpleName(type) === 'RPClass';
  if (!target) return /\bextends\s+RPClass\b|\bnew\s+RPClass\s*\(.*\)\s*\{/.test(root.file.text);
  return /^(?:addRP|isA$)/.test(name) || MARAUROA_WORDS.test(sourceOf(node));
}

/** As in `if (RPClass.getRPClass("item") == null)`, which guards a definition the way `hasRPClass` does. */
export function isTestedForNull({ file: { text }, start, end }: Node): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 200), start), text.slice(end, end + 400)];
  if (!/\bnew\s+RPClass\b|\wRPClass(?:es)?\s*\(\s*\)/.test(text)) return false;
  if (/^\s*[!=]=\s*null\b/.test(after) || /\bnull\s*[!=]=\s*$/.test(before)) return true;
  const variable = /(\w+)\s*=\s*$/.exec(before)?.[1];
  return [...after.matchAll(/(\w+)\s*[!=]=\s*null\b/g)].some(([, tested]) => tested === variable);
}
