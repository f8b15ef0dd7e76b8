import type { Reference } from '../content/kind.ts';
import { type Parameter, parametersFor } from '../world/catalogue/entry.ts';
import { findCall } from '../world/catalogue/index.ts';
import { print } from '../world/expression/print.ts';
import type { Action, Call, Expression } from '../world/expression/tree.ts';

/** Its `set` changes the node that it was listed from. */
export type NameInNode = Pick<Reference, 'name' | 'set'> & {
  /** A `computed-quest` may be any slot. */
  sort: Reference['sort'] | 'computed-quest';
  /** It only looks like a name, so it counts just for a symbol that is known from elsewhere. */
  isGuess?: true;
};

const SLOT_IN_SPEECH = /(?<=\[quest\.)[^:\]]+(?=(?::[^\]]*)?\])/g;
/** As in `wood=5;iron=2`, which Stendhal's collecting calls read from a slot. */
const ITEM_IN_STATE = /(?<=^|[;,])[^;,=]+(?==\d+(?:$|[;,]))/g;

/** The names that one node of an expression holds itself. */
export function namesIn(node: Expression | Action): NameInNode[] {
  if (node.type === 'variable' || node.type === 'assign')
    return [{ sort: 'variable', name: node.name, set: (name) => (node.name = name) }];
  const entry = node.type === 'call' && findCall(node.name);
  if (!entry) return [];
  if (entry.parameters[0]?.type === 'code') return [{ sort: 'code', name: print(node) }];
  return parametersFor(entry, node.args.length).flatMap((parameter, index) =>
    namesInArgument(node, parameter, node.args[index]),
  );
}

function namesInArgument(call: Call, { name, type, to }: Parameter, argument: Expression | undefined): NameInNode[] {
  if (type === 'amounts' && argument?.type === 'map')
    return argument.entries.map((pair) => ({ sort: 'item', name: pair[0], set: (item) => (pair[0] = item) }));
  if (type === 'quest' && argument && argument.type !== 'literal') return [{ sort: 'computed-quest', name: '' }];
  if (argument?.type !== 'literal' || argument.value === '' || typeof argument.value === 'boolean') return [];
  const sort = type === 'quest' || type === 'item' ? type : to;
  if (sort) return [{ sort, name: argument.value, set: (text) => (argument.value = text) }];

  const within = (pattern: RegExp, what: Pick<NameInNode, 'sort' | 'isGuess'>): NameInNode[] =>
    Array.from(String(argument.value).matchAll(pattern), ([old]) => ({
      ...what,
      name: old,
      set: (text) => (argument.value = String(argument.value).replace(pattern, (each) => (each === old ? text : each))),
    }));
  if (call.name === 'say') return within(SLOT_IN_SPEECH, { sort: 'quest' });
  return name === 'state' && type === 'text' ? within(ITEM_IN_STATE, { sort: 'item', isGuess: true }) : [];
}
