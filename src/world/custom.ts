// Code that is the server's own, so that play cannot know what it does.
import { constructorText } from './catalogue/stendhal/custom.ts';
import { findCall } from './catalogue/index.ts';
import { parseAction } from './expression/parse.ts';
import { print } from './expression/print.ts';
import { type Call, nodesOf } from './expression/tree.ts';

/** Whether an action holds custom or unknown code, which may speak and may set any state. */
export function mayDoAnything(actionSource: string): boolean {
  const { tree } = parseAction(actionSource);
  return !tree || nodesOf(tree).some((node) => node.type === 'call' && !isPlayable(node));
}

function isPlayable({ name }: Call): boolean {
  const entry = findCall(name);
  return entry !== undefined && entry.parameters[0]?.type !== 'code';
}

/** The key under which `player.host` answers a call into the server's code. Undefined for any other call. */
export function hostKeyOf({ name, args: [code, ...rest] }: Call): string | undefined {
  const parameters = findCall(name)?.parameters ?? [];
  if (parameters[0]?.type !== 'code' || code?.type !== 'literal' || code.value === '') return undefined;
  const text = String(code.value);
  return parameters[1]?.type === 'any'
    ? constructorText(
        text,
        rest.map((argument) => print(argument)),
      )
    : text;
}
