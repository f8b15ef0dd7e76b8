// The methods of Java's own classes that content is built with. Undefined is a result that is not known.
import { callContainer, contentOf, itemsOf, newItems } from './containers.ts';
import { isSame, widerType } from './operators.ts';
import type { Call } from './run.ts';
import { converted, firstUnknown, int, is, isContainer, keyOf, numeric, textOf, type Value } from './values.ts';

const CONSTANTS = new Map<string, Value>([
  ['Integer.MIN_VALUE', int(-(2 ** 31))],
  ['Integer.MAX_VALUE', int(2 ** 31 - 1)],
  ['Boolean.TRUE', true],
  ['Boolean.FALSE', false],
]);

export function libraryConstant(owner: string, name: string): Value | undefined {
  return CONSTANTS.get(`${owner}.${name}`);
}

export function callLibrary(call: Call): Value | undefined {
  const { name, args } = call;
  const target = contentOf(call.target);
  if (isContainer(target)) return callContainer(target, call);
  if (is('type', target)) return callStatic(`${target.name}.${name}`, call);
  if (is('instance', target) && target.constant) {
    if (name === 'name') return target.constant.name;
    if (name === 'ordinal') return int(target.constant.ordinal);
  } else if (is('number', target)) {
    if (name.endsWith('Value')) return converted(target, name.replace('Value', ''));
  } else if (typeof target !== 'string') return undefined;

  if (name === 'toString') return textOf(target);
  if (name === 'equals') return isSame(target, args[0] ?? null);
  return typeof target === 'string' && !firstUnknown(args) ? callString(target, call) : undefined;
}

function callString(text: string, call: Call): Value | undefined {
  const { name, args, scope, node } = call;
  const [first = '', second = ''] = args.map(textOf);
  const [from, to] = args.map((arg) => (is('number', arg) ? arg.value : undefined));
  scope.run.spend(text.length * (name === 'replace' ? 1 + second.length : 1), node);
  switch (`${name}/${args.length}`) {
    case 'length/0':
      return int(text.length);
    case 'isEmpty/0':
      return text === '';
    case 'trim/0':
      return text.trim();
    case 'toLowerCase/0':
    case 'toLowerCase/1':
      return text.toLowerCase();
    case 'toUpperCase/0':
    case 'toUpperCase/1':
      return text.toUpperCase();
    case 'concat/1':
      return text + first;
    case 'equalsIgnoreCase/1':
      return text.toLowerCase() === first.toLowerCase();
    case 'startsWith/1':
      return text.startsWith(first);
    case 'endsWith/1':
      return text.endsWith(first);
    case 'contains/1':
      return text.includes(first);
    case 'indexOf/1':
      return int(text.indexOf(first));
    case 'lastIndexOf/1':
      return int(text.lastIndexOf(first));
    case 'charAt/1':
      return numeric('char', text.charCodeAt(from ?? 0));
    case 'substring/1':
    case 'substring/2':
      return text.slice(from, to);
    case 'replace/2':
      return text.replaceAll(first, () => second);
    case 'split/1':
      return split(text, first, call);
    default:
      return undefined;
  }
}

/** Only plain separators, as a pattern from a file could take for ever. */
function split(text: string, separator: string, call: Call): Value | undefined {
  if (!/^[\w ,;:=/-]+$/.test(separator)) return undefined;
  const parts = text.split(separator);
  while (text !== '' && parts.at(-1) === '') parts.pop();
  return newItems('array', parts, call);
}

/** The arguments of a `T...` parameter, for which one array may stand. */
function spread(args: Value[]): Value[] | undefined {
  const [only] = args;
  if (args.length === 1 && is('unknown', only) && !only.constant) return undefined;
  return args.length === 1 && is('items', only) && only.type === 'array' ? itemsOf(only) : args;
}

function callStatic(method: string, call: Call): Value | undefined {
  const { args } = call;
  const [first = null, ...rest] = args;
  if (/^(?:Arrays\.asList|(?:Immutable)?List\.of|Collections\.(?:emptyList|singleton(?:List)?))$/.test(method)) {
    const items = spread(args);
    return items && newItems('List', [...items], call);
  }
  if (method.startsWith('Collections.unmodifiable')) return first;
  if (method === 'Collections.addAll' && isContainer(first)) {
    const added = callStatic('Arrays.asList', { ...call, args: rest });
    callContainer(first, { ...call, name: 'addAll', args: [added ?? null] });
    return true;
  }
  if (/^(?:String\.valueOf|(?:Integer|Long|Double|Boolean|Character)\.toString)$/.test(method)) {
    return rest.length === 0 ? textOf(converted(first, method.replace(/\..*/, ''))) : undefined;
  }
  if (/^(?:Integer|Long|Double)\.(?:valueOf|parse\w+)$/.test(method) && rest.length === 0) {
    const number = typeof first === 'string' && /^-?\d{1,9}$/.test(first) ? int(Number(first)) : first;
    return is('number', number) ? converted(number, method.replace(/\..*/, '')) : undefined;
  }
  if (/^Character\.to(?:Upper|Lower)Case$/.test(method) && is('number', first)) {
    const changed = callString(String.fromCharCode(first.value), { ...call, args: [] });
    return typeof changed === 'string' && changed.length === 1 ? numeric('char', changed.charCodeAt(0)) : undefined;
  }
  if (method === 'String.join') return join(first, rest, call);
  if (method === 'String.format' && typeof first === 'string') return format(first, rest, call);
  const [second] = rest;
  if ((method === 'Math.min' || method === 'Math.max') && is('number', first) && is('number', second)) {
    const pick = method === 'Math.min' ? Math.min : Math.max;
    return numeric(widerType(first, second), pick(first.value, second.value));
  }
  return undefined;
}

function join(separator: Value, args: Value[], { scope, node }: Call): string | undefined {
  const texts = (isContainer(args[0]) ? itemsOf(args[0]) : args)?.map(textOf);
  if (typeof separator !== 'string' || !texts?.every((text) => text !== undefined)) return undefined;
  for (const text of texts) scope.run.spend(text.length + separator.length, node);
  return texts.join(separator);
}

function format(pattern: string, args: Value[], { scope, node }: Call): string | undefined {
  const pending = args.toReversed();
  const pieces = pattern.split(/(%[^]?)/).map((piece) => {
    if (piece === '%%' || piece === '%n') return piece === '%%' ? '%' : '\n';
    if (!piece.startsWith('%')) return piece;
    const value = pending.pop();
    return piece === '%s' || (piece === '%d' && Number.isInteger(keyOf(value ?? null))) ? textOf(value) : undefined;
  });
  for (const piece of pieces) scope.run.spend(piece?.length ?? 0, node);
  return pieces.includes(undefined) ? undefined : pieces.join('');
}
