// From the engine's constructor calls to our expression language.
import { type Parameter, parametersFor } from '../../../../world/catalogue/entry.ts';
import { findCall } from '../../../../world/catalogue/index.ts';
import { call, countsIn, type Expression, literal } from '../../../../world/expression/tree.ts';
import { type Argument, type Code, GOODBYE_CLASS } from '../table.ts';
import { type Form, FORMS, NAMELESS, NO_CHOICE } from './forms.ts';
import { isCode, type Role, roleOf, signatureOf } from './signatures.ts';

/** Gives the designer's name for one of the engine's states. */
type NameState = (engineName: string) => string;

const SUFFIXES = { condition: 'test', action: 'do' };

export function readCode(code: Code, role: Role, nameState: NameState): Expression {
  if (code.type === 'custom') return readCustom(code, role);
  const known = signatureOf(code)?.role === role ? readKnown(code, nameState) : undefined;
  const args = known ? [] : code.args.map((argument) => readConstant(argument, role, nameState));
  return known ?? { type: 'call', name: `engine_${SUFFIXES[role]}`, args: [literal(code.type), ...args] };
}

function readCustom({ args: [name], source }: Code, role: Role): Expression {
  const className = typeof name === 'string' && name.trim() !== '' ? name : NAMELESS[role];
  if (className === GOODBYE_CLASS && role === 'action') return call('goodbye');
  const named = (stem: string, ...texts: string[]): Expression =>
    call(`${stem}_${SUFFIXES[role]}`, ...texts.map(literal));
  if (!source) return named('custom', className);
  if (source.standsAlone)
    return named(source.language, source.text, ...(className === NAMELESS[role] ? [] : [className]));
  return named('custom', className, source.text, ...(source.language === 'java' ? [] : [source.language]));
}

/** Undefined when the catalogue has no call for these arguments. */
function readKnown({ type, args }: Code, nameState: NameState): Expression | undefined {
  const [first] = args;
  if (type === 'AlwaysFalseCondition') return literal(false);
  if (type === 'NotCondition' && isCode(first))
    return { type: 'not', operand: readCode(first, 'condition', nameState) };
  for (const form of FORMS) {
    const given = form.className === type ? callArguments(form, args, nameState) : undefined;
    if (!given) continue;
    if (form.call === 'all_of' && given.length > 1) return { type: 'and', operands: given };
    if (form.call === 'any_of' && given.length > 1) return { type: 'or', operands: given };
    return { type: 'call', name: form.call, args: given };
  }
  return undefined;
}

function callArguments(form: Form, written: Argument[], nameState: NameState): Expression[] | undefined {
  const entry = findCall(form.call);
  if (!entry) return undefined;
  // A list makes the same object as varargs do.
  const args = entry.parameters[0]?.repeats ? written.flat() : written;
  const order = form.order ?? args.map((_, index) => index);
  if (order.length !== args.length || order.some((to, from) => to === null && args[from] !== null)) return undefined;

  const byParameter = new Map(order.map((to, from) => [to, args[from]]));
  const count = order.reduce((most: number, to) => Math.max(most, (to ?? -1) + 1), 0);
  const parameters = parametersFor(entry, count);
  if (count > parameters.length) return undefined;
  const trees = parameters.map((parameter, index) => {
    const argument = byParameter.get(index);
    if (argument !== undefined) return readArgument(argument, parameter, nameState);
    return parameter.fallback === undefined ? undefined : literal(parameter.fallback);
  });
  return trees.every((tree) => tree !== undefined) ? trees.slice(0, count) : undefined;
}

function readArgument(argument: Argument, { type }: Parameter, nameState: NameState): Expression | undefined {
  switch (type) {
    case 'condition':
    case 'action':
      return isCode(argument) ? readCode(argument, type, nameState) : undefined;
    case 'amounts':
    case 'kills': {
      const map = readConstant(argument, 'action', nameState);
      return countsIn(map, type) && map;
    }
    case 'whole':
    case 'decimal':
      return typeof argument === 'number' ? literal(argument) : undefined;
    case 'flag':
      return typeof argument === 'boolean' ? literal(argument) : undefined;
    case 'choice':
      return literal(typeof argument === 'string' ? argument.toLowerCase() : NO_CHOICE);
    default:
      if (typeof argument !== 'string') return undefined;
      return literal(type === 'state' ? nameState(argument) : argument);
  }
}

/** Code of an unknown class is taken to have the role of the code around it. */
function readConstant(argument: Argument, outer: Role, nameState: NameState): Expression {
  const read = (inner: Argument): Expression => readConstant(inner, outer, nameState);
  if (argument === null) return { type: 'null' };
  if (Array.isArray(argument)) return { type: 'list', items: argument.map(read) };
  if (argument instanceof Map)
    return { type: 'map', entries: Array.from(argument, ([key, value]) => [key, read(value)]) };
  return isCode(argument) ? readCode(argument, roleOf(argument.type) ?? outer, nameState) : literal(argument);
}
