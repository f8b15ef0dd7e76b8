import { type Parameter, parametersFor } from '../../../../world/catalogue/entry.ts';
import { findCall } from '../../../../world/catalogue/index.ts';
import { parseAction, parseExpression } from '../../../../world/expression/parse.ts';
import { print, printValue } from '../../../../world/expression/print.ts';
import { type Call, call, type Expression, literal } from '../../../../world/expression/tree.ts';
import { AS_WRITTEN, closingAt, isYarn, quotedAsWritten, readAction, readExpression } from './expressions.ts';
import type { ComplainHere } from './faults.ts';
import { percentDecoded, tag, type Tags } from './tags.ts';

const HOST_COMMAND = 'host_command';
/** The words that begin Yarn's own statements. */
export const KEYWORD =
  /^(?:if|elseif|else|endif|set|call|declare|jump|detour|return|once|endonce|enum|case|endenum|local)(?![\p{L}\p{N}_])|^stop$/u;

const NUMBERS: Parameter['type'][] = ['whole', 'decimal'];
const TEXTS: Parameter['type'][] = ['text', 'quest', 'state', 'code', 'choice', 'reference'];
const ARGUMENT = /\s*(?:("(?:[^"\\{]|\\.)*")|([^\s"{]+)|\{)/y;

/** The action that a command stands for. `inside` is what stands between its angle brackets. */
export function readCommand(inside: string, complain: ComplainHere): string {
  const keyword = KEYWORD.exec(inside)?.[0];
  if (keyword === 'set' || keyword === 'call') return readAction(inside.slice(keyword.length), complain);
  const wrapped = /^as_written "([^"]*)"$/.exec(inside)?.[1];
  return wrapped === undefined ? print(catalogueCall(inside) ?? hostCall(inside, complain)) : percentDecoded(wrapped);
}

/** An action keeps its own spelling for as long as the command still means the same. */
export function spelt(action: string, tags: Tags): string {
  const written = tags.value('written');
  if (written === undefined) return action;
  const [mine, theirs] = [parseAction(action).tree, parseAction(written).tree];
  return mine && theirs && print(mine) === print(theirs) ? written : action;
}

/** A story's own command may share a name with one of ours, so the arguments have to fit too. */
function catalogueCall(inside: string): Call | undefined {
  const name = /^\w+(?=\s|$)/.exec(inside)?.[0] ?? '';
  const entry = findCall(name);
  if (!entry || entry.result) return undefined;
  const args: Expression[] = [];
  for (let offset = name.length; offset < inside.length;) {
    ARGUMENT.lastIndex = offset;
    const [whole, quoted, word] = ARGUMENT.exec(inside) ?? [];
    const parameter = entry.parameters[args.length] ?? entry.parameters.find(({ repeats }) => repeats);
    if (whole === undefined || !parameter || !/^\s/.test(whole)) return undefined;
    offset += whole.length;
    let argument: Expression | undefined;
    if (word !== undefined) {
      const isValue = !TEXTS.includes(parameter.type) && /^(?:-?\d+(?:\.\d+)?|true|false)$/.test(word);
      argument = isValue ? parseExpression(word).tree : literal(word);
    } else if (quoted === undefined) {
      const end = closingAt(inside, offset, '}');
      argument = end < 0 ? undefined : parseExpression(inside.slice(offset, end)).tree;
      offset = end + 1;
    } else argument = parseExpression(quoted).tree;
    if (!argument) return undefined;
    if (NUMBERS.includes(parameter.type) && argument.type === 'literal' && typeof argument.value !== 'number')
      return undefined;
    args.push(argument);
  }
  const missing = parametersFor(entry, args.length).slice(args.length);
  return missing.every(({ fallback }) => fallback !== undefined) ? { type: 'call', name, args } : undefined;
}

const MOST_VALUES = 50;

function hostCall(inside: string, complain: ComplainHere): Call {
  let offset = inside.includes('{') ? inside.indexOf('{') : inside.length;
  let text = literal(inside.slice(0, offset));
  for (let count = 0; offset < inside.length; count++) {
    const end = closingAt(inside, offset, '}');
    if (end < 0) complain('syntax', 'The closing } of this value is missing.');
    else if (count === MOST_VALUES)
      complain('too-large', `This command has more values than the limit of ${MOST_VALUES}.`);
    if (end < 0 || count === MOST_VALUES) return call(HOST_COMMAND, literal(inside));
    const source = readExpression(inside.slice(offset + 1, end), complain);
    const next = inside.indexOf('{', end);
    offset = next < 0 ? inside.length : next;
    text = { type: 'binary', operator: '+', left: text, right: parseExpression(source).tree ?? literal(source) };
    if (offset > end + 1)
      text = { type: 'binary', operator: '+', left: text, right: literal(inside.slice(end + 1, offset)) };
  }
  return call(HOST_COMMAND, text);
}

/** The plainest command that reads back as this action. */
export function printCommand(action: string): { inside: string; tags: string[] } {
  const { tree } = parseAction(action);
  const usual = tree ? print(tree) : '';
  if (tree && isYarn(usual, tree)) {
    if (tree.type === 'assign' && /^\$.*\S$/.test(action) && isYarn(action, tree))
      return { inside: `set ${action}`, tags: [] };
    const forms = tree.type === 'assign' ? [`set ${usual}`] : [...commandForms(tree), `call ${usual}`];
    const inside = forms.find((form) => readCommand(form, () => undefined) === usual);
    if (inside !== undefined) return { inside, tags: action === usual ? [] : [tag('written', action)] };
  }
  return { inside: `${AS_WRITTEN} ${quotedAsWritten(action)}`, tags: [] };
}

function commandForms({ name, args }: Call): string[] {
  const written = args.map((argument) =>
    argument.type === 'literal' && !/[>{]/.test(String(argument.value))
      ? printValue(argument.value)
      : `{${print(argument)}}`,
  );
  const own = [name, ...written].join(' ');
  const host = name === HOST_COMMAND && args[0] ? hostText(args[0]) : '';
  return [host, own].filter((form) => form !== '' && form === form.trim() && !KEYWORD.test(form));
}

function hostText(joined: Expression): string {
  const parts: Expression[] = [];
  let node = joined;
  for (; node.type === 'binary' && node.operator === '+'; node = node.left) parts.unshift(node.right);
  let [text, wasWords] = ['', false];
  for (const part of [node, ...parts]) {
    const words: unknown = part.type === 'literal' && !wasWords && (part === node || part.value !== '') && part.value;
    wasWords = typeof words === 'string' && !/\{|>>|>$/.test(words);
    text += wasWords ? String(words) : `{${print(part)}}`;
  }
  return text;
}
