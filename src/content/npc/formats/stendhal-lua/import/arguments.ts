// The arguments of a call that adds rows, in the terms that every language shares.
import { asText, type Call, Closure, LuaTable, Unknown, type Value } from '../../../../../source/lua/values.ts';
import { ENGINE_STATES } from '../../../play/states.ts';
import type { Role } from '../../convert/signatures.ts';
import type { CallValue } from '../../speaker-calls.ts';
import { codeOf, itemsOf } from './codes.ts';
import { CodeObject, isState, JavaList, Matcher } from './java-values.ts';
import type { Script } from './script.ts';

/** Where the methods that take a condition have it. Everything before it is a state, a trigger or a matcher. */
const CONDITION_INDEX: Record<string, number> = { add: 2, addMatching: 3 };

export function argumentsOf(script: Script, method: string, call: Call): CallValue[] {
  const conditionIndex = CONDITION_INDEX[method];
  return call.args.map((value, index) => {
    if (index > 0 && isState(value) && !ENGINE_STATES.includes(value.name)) {
      const message = `The engine has no state ${value.name}, so this row loads with no next state.`;
      script.warn('trap', message, call.node);
      return null;
    }
    const role = index === conditionIndex ? 'condition' : 'action';
    const mayBeCode = index >= (conditionIndex ?? 1) && value instanceof LuaTable;
    const code = mayBeCode ? codeOf(script, value, role, call) : undefined;
    return code ? { kind: 'code', code } : plainArgument(script, value, role, call);
  });
}

function plainArgument(script: Script, value: Value, role: Role, call: Call): CallValue {
  // LuaJ turns a number into the text that a parameter asks for.
  if (typeof value !== 'object' || value === null) return asText(value) ?? value;
  if (isState(value)) return { kind: 'state', name: value.name };
  if (value instanceof Matcher) return { kind: 'matcher', className: value.className };
  if (value instanceof CodeObject) return { kind: 'code', code: value.code };
  if (value instanceof Unknown || value instanceof Closure) {
    return { kind: 'unknown', text: script.run.file.textOf(value.node), asCode: codeOf(script, value, role, call) };
  }
  const items = itemsOf(value);
  if (!items) return { kind: 'unknown', text: 'a table or an object' };
  script.run.spend(items.length, call.node);
  return script.run.nested(call.node, () => items.flatMap((item) => plainArgument(script, item, role, call)));
}

export function warnOfTraps(script: Script, { args, node }: Call, takesTables: boolean): void {
  const triggers = args[1];
  if (!takesTables && args.some((each) => each instanceof LuaTable || each instanceof Closure)) {
    script.trap('Only add with six arguments takes a table or a function: here the server fails or garbles it.', node);
  } else if (triggers instanceof LuaTable && itemsOf(triggers)?.some((item) => typeof item === 'object')) {
    script.trap('The server makes one meaningless trigger of a list inside a table of triggers.', node);
  }
  if (args.some((each) => each instanceof JavaList && each.holdsNumber())) {
    script.trap('The server fails on a trigger in digits that went through arrays:toList.', node);
  }
}
