// The server.json that tells the engine where a client, its API and its hook file are, and what is wrong with one.
import type { Node } from 'jsonc-parser';
import { lineFinder } from '../../../core/decode.ts';
import { defineCodes, type Fix, type Span } from '../../../core/diagnostics.ts';
import { nearestName } from '../../../core/names.ts';
import { has, type JarFacts } from '../../../source/class-file/facts.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { replaceSpan } from '../edits.ts';
import { type HookFile, isHookFile, SERVER } from '../model.ts';
import { classNamed } from '../resolve.ts';
import { withoutKey } from './edits.ts';
import { asFraction, SERVER_FIELDS, type ServerField, setServerValue } from './fields.ts';
import { BYTE_ORDER_MARK, nodeAt, propertiesAt, spanOf, textOf, treeOf } from './tree.ts';

const SEVERITIES = {
  /** The engine cannot read the server file, as with a comment or a byte order mark. */
  'server-broken-json': 'error',
  /** The server file has a slip that only the engine's reader forgives, such as a missing comma. */
  'server-loose-json': 'warning',
  /** A key that the server file needs is absent or empty. */
  'server-missing-key': 'error',
  /** The server file has a key twice, and the engine takes the last. */
  'server-key-twice': 'warning',
  /** The server file has a misspelt key, which the engine passes over. */
  'server-ignored-key': 'warning',
  /** The server file has a version with no fraction, a number for a text, a bad `uuid`, or any `bank`. */
  'server-wrong-type': 'error',
  /** The server file has a path where only a URL works, or a backslash that was not doubled. */
  'server-bad-location': 'error',
  /** The hooks' address is not on a web server, which the 317 API needs. */
  'server-file-url': 'warning',
  /** The server file names a client class that is missing or abstract. Needs the client jar. */
  'server-bad-class': 'error',
} as const;
const report = defineCodes('hooks', SEVERITIES);

const SKIPPED = 'The engine would leave this server out of its list.';
const NO_LIST = 'The engine would fail while it lists the servers, and show none after this one.';
const NO_START = 'The server would not start.';

const JAVA_URL = /^\s*(https?|ftp|file|jar):\S/i;

interface Repair {
  label: string;
  edit(text: string): string;
}

interface Finding {
  code: keyof typeof SEVERITIES;
  message: string;
  repair?: Repair;
}

type Placed = Finding & { span: Span; path?: string[] };

export function checkServerFile(document: HookFile): Problem[] {
  const { id, server, client } = document;
  if (server === undefined) return [];
  const lineOf = lineFinder(server);
  return Array.from(findingsIn(server, client), ({ code, message, repair, span: { start, end }, path }) => {
    const place = {
      document: id,
      card: SERVER,
      ...(path && { row: path.join('.') }),
      line: lineOf(start),
      span: { start, end },
    };
    return report(code, message, place, repair && fixFor(document, repair));
  });
}

function fixFor({ id }: HookFile, repair: Repair): Fix<Library> {
  return {
    label: repair.label,
    apply({ documents }) {
      const draft = documents[id];
      if (isHookFile(draft) && draft.server !== undefined) draft.server = repair.edit(draft.server);
    },
  };
}

function* findingsIn(text: string, client: JarFacts | undefined): Generator<Placed> {
  if (text.startsWith(BYTE_ORDER_MARK)) {
    const repair = { label: 'Remove it', edit: (now: string) => now.replace(/^\uFEFF/, '') };
    const message = `The server file starts with a byte order mark. ${SKIPPED}`;
    yield { code: 'server-broken-json', message, span: { start: 0, end: 1 }, repair };
  }
  const { root, fault, forgiven } = treeOf(text);
  if (fault?.isPunctuation) {
    const message = `The server file cannot be checked. ${fault.message} The engine may let that pass.`;
    yield { code: 'server-loose-json', message, span: fault };
  } else if (fault) {
    const message = `The server file cannot be read. ${fault.message} ${SKIPPED}`;
    yield { code: 'server-broken-json', message, span: fault };
  }
  if (!root) return;
  for (const slip of forgiven) {
    const message = `${slip.message} The engine lets that pass, but other tools will not.`;
    yield { code: 'server-loose-json', message, span: slip };
  }

  const bank = nodeAt(root, ['bank']);
  if (bank && bank.type !== 'null') {
    const repair = { label: 'Remove it', edit: (now: string) => withoutKey(now, ['bank']) };
    yield {
      code: 'server-wrong-type',
      message: `No value of “bank” works. ${NO_LIST}`,
      span: spanOf(bank),
      path: ['bank'],
      repair,
    };
  }
  for (const field of SERVER_FIELDS) {
    const { path } = field;
    for (const earlier of propertiesAt(root, path).slice(0, -1)) {
      const message = `“${path.join('.')}” is given again further down, and the engine takes the last.`;
      yield { code: 'server-key-twice', message, span: spanOf(earlier), path };
    }
    const node = nodeAt(root, path);
    const finding = node ? checkValue(field, node, textOf(node, text), client) : checkAbsent(field, root);
    if (finding) yield { span: spanOf(node ?? root), ...finding, path };
  }
}

function checkAbsent({ path, needed }: ServerField, root: Node): Placed | undefined {
  const name = path.at(-1) ?? '';
  const parent = nodeAt(root, path.slice(0, -1)) ?? root;
  const misspelt = misspeltKeyOf(root, path);
  const repair = misspelt && {
    label: `Rename it to ${name}`,
    edit: (text: string) => {
      const { root: now } = treeOf(text);
      const key = now && !nodeAt(now, path) ? misspeltKeyOf(now, path) : undefined;
      return key ? replaceSpan(text, spanOf(key), JSON.stringify(name)) : text;
    },
  };
  const span = misspelt ? spanOf(misspelt) : { start: parent.offset, end: parent.offset + 1 };
  if (needed) {
    const message = `The server file has no “${path.join('.')}”. ${name === 'provider' ? NO_START : NO_LIST}`;
    return { code: 'server-missing-key', message, span, repair };
  }
  return (
    misspelt && {
      code: 'server-ignored-key',
      message: `The engine ignores this key. It reads “${name}”.`,
      span,
      repair,
    }
  );
}

function misspeltKeyOf(root: Node, path: string[]): Node | undefined {
  const keys = nodeAt(root, path.slice(0, -1))?.children?.flatMap(
    ({ type, children }) => (type === 'property' && children?.[0]) || [],
  );
  return keys?.find(({ value }) => nearestName(String(value), path.slice(-1)) !== undefined);
}

function checkValue(
  { path, label, needed }: ServerField,
  node: Node,
  value: string,
  client: JarFacts | undefined,
): Finding | undefined {
  const key = path.join('.');
  const use = (typed: string, shown = typed): Repair => ({
    label: `Use ${shown}`,
    edit: (text) => setServerValue(text, path, typed),
  });
  if (node.type === 'null' || value === '') {
    const failsListing = key === 'version' || (node.type === 'null' && key !== 'locations.provider');
    const consequence = failsListing ? NO_LIST : key === 'name' ? 'The server would be listed without one.' : NO_START;
    return needed && { code: 'server-missing-key', message: `${label} is not filled in. ${consequence}` };
  }
  if (key === 'version') {
    if (node.type === 'number' && /[.eE]/.test(value)) return undefined;
    const fraction = asFraction(value);
    const message = `The version must be a number with a fraction and no quotes, such as 1.0. ${NO_LIST}`;
    return { code: 'server-wrong-type', message, repair: fraction === undefined ? undefined : use(fraction) };
  }
  if (node.type !== 'string') {
    const repair = node.children ? undefined : use(value, `"${value}"`);
    return { code: 'server-wrong-type', message: `“${key}” must be a text in quotes. ${NO_LIST}`, repair };
  }
  if (key === 'uuid' && !isJavaInt(value))
    return { code: 'server-wrong-type', message: `The uuid must be a whole number, 2147483647 at most. ${NO_LIST}` };
  if (path[0] === 'locations' && /\p{Cc}/u.test(value.trim())) {
    const message = `“${key}” holds a control character: a backslash in a path must be written twice. ${NO_START}`;
    return { code: 'server-bad-location', message };
  }
  if (key === 'client-class') return checkClientClass(value, client, use);
  return key === 'locations.hooks' || key === 'locations.randoms' ? checkUrl(key, value) : undefined;
}

function isJavaInt(text: string): boolean {
  return /^[+-]?\d+$/.test(text) && Number(text) === (Number(text) | 0);
}

function checkUrl(key: string, value: string): Finding | undefined {
  const isHooks = key === 'locations.hooks';
  if (!JAVA_URL.test(value)) {
    const consequence = isHooks ? NO_START : 'The randoms would not load.';
    return {
      code: 'server-bad-location',
      message: `“${key}” must be a URL, such as https://…, and not a path. ${consequence}`,
    };
  }
  if (!isHooks || /^\s*https?:/i.test(value)) return undefined;
  const message =
    'The 317 API posts to this address, which only a web server accepts. With it, the hooks would not load.';
  return { code: 'server-file-url', message };
}

function checkClientClass(
  value: string,
  client: JarFacts | undefined,
  use: (name: string) => Repair,
): Finding | undefined {
  const bad = (cause: string, repair?: Repair): Finding => ({
    code: 'server-bad-class',
    message: `${cause} ${NO_START}`,
    repair,
  });
  if (value !== value.trim()) return bad('The client class has white space around it.', use(value.trim()));
  // The engine's class loader takes slashes as well as dots.
  const name = value.replaceAll('/', '.');
  if (!client) return undefined;
  const facts = classNamed(client, name.replaceAll('.', '/'));
  if (facts) return has(facts, 'abstract') ? bad(`Class ${name} is abstract.`) : undefined;
  const nearest = nearestName(
    name.replace(/\.class$/, ''),
    client.classes.map((each) => each.name.replaceAll('/', '.')),
  );
  return bad(`${client.name} has no class ${name}.`, nearest === undefined ? undefined : use(nearest));
}
