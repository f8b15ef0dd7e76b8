// The keys of a server file, and how a form reads and writes them.
import { lineAt } from '../../../core/decode.ts';
import { hasKey, openingBracket } from '../../../source/lenient-json-signs.ts';
import { withoutKey, withValue } from './edits.ts';
import { nodeAt, textOf, treeOf } from './tree.ts';

export interface ServerField {
  path: string[];
  label: string;
  help: string;
  needed?: true;
}

const optional = (key: string, label: string, help: string): ServerField => ({ path: key.split('.'), label, help });
const needed = (...parts: Parameters<typeof optional>): ServerField => ({ ...optional(...parts), needed: true });

export const SERVER_FIELDS: ServerField[] = [
  needed('name', 'Name', 'Shown in the list of servers. The jars are cached by it, so change it when a jar changes.'),
  optional('author', 'Author', 'Shown in the list of servers.'),
  needed('version', 'Version', 'A number with a fraction, such as 1.0.'),
  needed('client-class', 'Client class', 'The class of the client jar to start, with its package.'),
  needed('locations.server', 'Client jar', 'The path of an existing file, or else a URL.'),
  needed('locations.provider', 'API jar', 'The path of an existing file, or else a URL.'),
  needed('locations.hooks', 'Hook file', 'The web address of the exported XML. A path does not work.'),
  optional('locations.randoms', 'Randoms jar', 'A URL. Without one, the engine uses its own.'),
  optional('uuid', 'UUID', 'A whole number that tells this server from others.'),
];

/** True of a broken or unfinished one too, so that it can be opened and mended. */
export function isServerFile(text: string): boolean {
  if (openingBracket(text) !== '{') return false;
  return hasKey(text, 'client-class') || (hasKey(text, 'locations') && hasKey(text, 'provider|hooks'));
}

export function newServerFile(name: string): string {
  const blank = { name, version: 0, 'client-class': '', locations: { server: '', provider: '', hooks: '' } };
  return setServerValue(`${JSON.stringify(blank, undefined, 2)}\n`, ['version'], '1.0');
}

/** The values are keyed by `path.join('.')`, each as it is written. */
export function readServerFile(text: string): { values: Map<string, string>; fault?: string } {
  const { root, fault } = treeOf(text);
  const values = new Map<string, string>();
  for (const { path } of SERVER_FIELDS) {
    const node = nodeAt(root, path);
    if (node && node.type !== 'null') values.set(path.join('.'), textOf(node, text));
  }
  return fault ? { values, fault: `Line ${lineAt(text, fault.start)}: ${fault.message}` } : { values };
}

/** Empty removes an optional key. A version that is no number is kept as a string, for the checks to report. */
export function setServerValue(text: string, path: readonly string[], typed: string): string {
  const key = path.join('.');
  const isNeeded = SERVER_FIELDS.some((field) => field.needed && field.path.join('.') === key);
  if (typed === '' && !isNeeded) return withoutKey(text, path);
  return withValue(text, path, (key === 'version' ? asFraction(typed) : undefined) ?? JSON.stringify(typed));
}

/** A number in a form that the engine reads as a double. */
export function asFraction(typed: string): string | undefined {
  const [, sign, whole, fraction, exponent = ''] =
    /^(-?)(?=\.?\d)(\d*)(\.\d*)?([eE][+-]?\d+)?$/.exec(typed.trim()) ?? [];
  if (whole === undefined) return undefined;
  const decimals = fraction?.padEnd(2, '0') ?? (exponent ? '' : '.0');
  return `${sign}${whole.replace(/^0+/, '') || '0'}${decimals}${exponent}`;
}
