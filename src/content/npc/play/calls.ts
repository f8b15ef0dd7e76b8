// What can be told about a row from the calls in its condition and actions, without running them.
import { memoByIdentity } from '../../../core/memo.ts';
import { type Parameter, parametersFor } from '../../../world/catalogue/entry.ts';
import { findCall } from '../../../world/catalogue/index.ts';
import { parseAction, parseExpression } from '../../../world/expression/parse.ts';
import { type Call, nodesOf } from '../../../world/expression/tree.ts';
import type { Value } from '../../../world/values.ts';
import type { Npc, State, Transition } from '../model.ts';

/** Nested calls included. A source that cannot be read has none. */
export const callsOfRow = memoByIdentity(({ condition, actions }: Transition): Call[] =>
  [...(condition ? [parseExpression(condition)] : []), ...actions.map(parseAction)]
    .flatMap(({ tree }) => (tree ? nodesOf(tree) : []))
    .filter((node) => node.type === 'call'),
);

export function callsNamed(row: Transition, name: string): Call[] {
  return callsOfRow(row).filter((call) => call.name === name);
}

/** The arguments that are written out, of the parameters of one type. */
export function argumentsOf({ name, args }: Call, type: Parameter['type']): Value[] {
  const entry = findCall(name);
  const parameters = entry ? parametersFor(entry, args.length) : [];
  return args.flatMap((argument, index) =>
    argument.type === 'literal' && parameters[index]?.type === type ? [argument.value] : [],
  );
}

export function textsOf(calls: Call[], type: Parameter['type'] = 'text'): string[] {
  return calls.flatMap((call) => argumentsOf(call, type)).map(String);
}

/** Whether the row's condition asks the server's own code. */
export function asksCustomCode(row: Transition): boolean {
  return callsOfRow(row).some((call) => findCall(call.name)?.result && argumentsOf(call, 'code').length > 0);
}

/** The states that an action could mean by a name. */
export function statesNamed({ states }: Npc, name: string): State[] {
  return Object.values(states).filter((state) => state.name.toLowerCase() === name.toLowerCase());
}
