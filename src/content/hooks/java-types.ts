// Types as an author reads and types them (`Hero[]`, `(int, String) void`), and as the file holds them.
import { memoByIdentity, ResultCache } from '../../core/memo.ts';
import {
  KEYWORDS,
  isClassName,
  parseArguments,
  parseFieldType,
  parseMethodType,
} from '../../source/class-file/descriptor.ts';
import type { JarFacts } from '../../source/class-file/facts.ts';
import { apiOf } from './api.ts';
import type { HookFile } from './model.ts';
import { type Outline, valueOf } from './outline-types.ts';
import { classesWith, classNamed, expandAccessor } from './resolve.ts';
import type { SectionName } from './sections.ts';

type Shape = 'type' | 'arguments' | 'signature';

/** What a name means in one tag. A client often has a `Player` of its own beside the accessor of that name. */
export interface TypeContext {
  /** `client` in a tag that has to match a member of the client, which never has an accessor for its type. */
  side: 'client' | 'bot';
  allowsPercent: boolean;
  allowsVoid: boolean;
  accessorPackage: string | undefined;
  /** Each accessor with the classes that are given it. */
  accessors: ReadonlyMap<string, string[]>;
  /** The client's classes that the file names, which is all that is known of them without the jar. */
  namedClasses: ReadonlySet<string>;
  client: JarFacts | undefined;
}

const PRIMITIVES = new Map(Array.from(KEYWORDS, ([letter, keyword]) => [keyword, letter]));

const JAVA_LANG = new Set(
  `Boolean Byte CharSequence Character Class ClassLoader Comparable Double Enum Error Exception Float Integer Iterable
  Long Number Object Runnable RuntimeException Short String StringBuffer StringBuilder Thread Throwable Void`.split(
    /\s+/,
  ),
);

/** A name, its dimensions, and perhaps a parameter's name. */
const JAVA_TYPE = /^([\p{L}\p{N}_$./]+)((?:\s*\[\s*\])*)(\s+[\p{L}_$][\p{L}\p{N}_$]*)?$/u;
const PERCENT_FORM = /^(\[*)%s([^%;[.\s]+)$/;

const knownNames = new ResultCache<Outline, Pick<TypeContext, 'accessors' | 'namedClasses'>>();

export function typeContextOf(
  document: HookFile,
  outline: Outline,
  section: SectionName,
  tagName: string,
): TypeContext {
  const api = apiOf(document, outline);
  const names = knownNames.get(outline, [api], () => {
    const given = outline.entries.interfaces.flatMap((entry) => valueOf(entry, 'interface') ?? []);
    const accessors = new Set([...given, ...(api?.accessors.keys() ?? [])]);
    const entries = Object.values(outline.entries).flat();
    return {
      accessors: new Map(Array.from(accessors, (name) => [name, classesWith(outline, name)])),
      namedClasses: new Set(entries.flatMap((entry) => valueOf(entry, 'classname') ?? [])),
    };
  });
  const allowsPercent = tagName === 'desc' && (section === 'getters' || section === 'setters');
  return {
    ...names,
    side: allowsPercent || tagName === 'castargs' || tagName === 'calldesc' ? 'bot' : 'client',
    allowsPercent,
    allowsVoid: tagName === 'desc' && section === 'invokers',
    accessorPackage: api?.accessorPackage,
    client: document.client,
  };
}

/** What is malformed, or would not read back with the same meaning, comes back as it is. */
export function showAsJava(stored: string, type: Shape, context: TypeContext): string {
  const spellAll = (types: string[]): string => `(${types.map((each) => spell(each, context)).join(', ')})`;
  const method = parseMethodType(type === 'arguments' ? `${stored}V` : stored);
  let java = stored;
  if (type === 'type') java = spell(stored, context);
  else if (method && type === 'arguments') java = spellAll(method.parameters);
  else if (method) java = `${spellAll(method.parameters)} ${spell(method.returns, context)}`;
  return meansTheSame(readAsJava(java, type, context), stored, context) ? java : stored;
}

/** Takes Java or a descriptor. `B` or `(IZ)` is Java only where the client is known to have a class of that name. */
export function readAsJava(typed: string, type: Shape, context: TypeContext): string | undefined {
  const text = typed.trim();
  if (text === '') return undefined;
  const stored =
    readJava(text, type, (name) => knownType(name, context)) ??
    readDescriptor(text, type, context) ??
    readJava(text, type, (name) => knownType(name, context) ?? guessedType(name, context));
  return stored === 'V' && !context.allowsVoid ? undefined : stored;
}

function meansTheSame(
  read: string | undefined,
  stored: string,
  { allowsPercent, accessorPackage }: TypeContext,
): boolean {
  if (read === undefined || !allowsPercent || accessorPackage === undefined) return read === stored;
  return expandAccessor(read, accessorPackage) === expandAccessor(stored, accessorPackage);
}

/** One type, by its simple name where that is understood and otherwise by its full one. */
function spell(stored: string, context: TypeContext): string {
  const [, brackets, accessor] = PERCENT_FORM.exec(stored) ?? [];
  if (brackets !== undefined) return `${accessor}${'[]'.repeat(brackets.length)}`;
  const { dimensions = 0, element = stored, className } = parseFieldType(stored) ?? {};
  let name = KEYWORDS.get(element) ?? element;
  if (className !== undefined) {
    name = className.slice(className.lastIndexOf('/') + 1);
    if (!meansTheSame(knownType(name, context), element, context)) name = className.replaceAll('/', '.');
  }
  return name + '[]'.repeat(dimensions);
}

function readDescriptor(text: string, type: Shape, { allowsPercent }: TypeContext): string | undefined {
  if (type === 'arguments') return parseArguments(text) && text;
  if (type === 'signature') return [text, `${text}V`].find(parseMethodType);
  return text === 'V' || parseFieldType(text) || (allowsPercent && PERCENT_FORM.test(text)) ? text : undefined;
}

/** The brackets of a list and a return type of void may be left out. */
function readJava(text: string, type: Shape, typeNamed: (name: string) => string | undefined): string | undefined {
  const read = (java: string, isParameter = false): string | undefined => {
    const [, name, brackets = '', label] = JAVA_TYPE.exec(java.trim()) ?? [];
    const element = name === undefined || (label && !isParameter) ? undefined : typeNamed(name);
    if (element === undefined || (element === 'V' && (brackets || isParameter))) return undefined;
    return brackets.replace(/[^[]/g, '') + element;
  };
  if (type === 'type') return read(text);

  const [, list = text, rest = ''] = /^\(([^()]*)\)(.*)$/s.exec(text) ?? [];
  const parts = list.trim() === '' ? [] : list.split(',').map((parameter) => read(parameter, true));
  if (type === 'arguments' && rest !== '') return undefined;
  const returns = type === 'arguments' ? '' : read(rest || 'void');
  return returns === undefined || parts.includes(undefined) ? undefined : `(${parts.join('')})${returns}`;
}

function knownType(name: string, context: TypeContext): string | undefined {
  const { side, accessors, accessorPackage } = context;
  if (PRIMITIVES.has(name)) return PRIMITIVES.get(name);
  const className = name.replaceAll('.', '/');
  if (className.includes('/')) return isClassName(className) ? `L${className};` : undefined;
  if (side === 'bot' && accessors.has(name)) {
    if (context.allowsPercent) return `%s${name}`;
    return accessorPackage === undefined ? undefined : `L${accessorPackage}${name};`;
  }
  if (classNamed(context.client, name) || context.namedClasses.has(name)) return `L${name};`;
  const [given, another] = accessors.get(name) ?? [];
  if (given !== undefined && another === undefined && isClassName(given)) return `L${given};`;
  return JAVA_LANG.has(name) ? `Ljava/lang/${name};` : undefined;
}

/** Any other name is taken for a class of the client. An accessor whose package is not known cannot be written. */
function guessedType(name: string, { side, accessors, client }: TypeContext): string | undefined {
  if (!isClassName(name) || /^\d/.test(name) || (side === 'bot' && accessors.has(name))) return undefined;
  return `L${(client && fullNames(client).get(name)) ?? name};`;
}

/** By simple name; undefined where several classes share one. */
const fullNames = memoByIdentity(({ classes }: JarFacts) => {
  const names = new Map<string, string | undefined>();
  for (const { name } of classes) {
    const simple = name.slice(name.lastIndexOf('/') + 1);
    names.set(simple, names.has(simple) ? undefined : name);
  }
  return names;
});
