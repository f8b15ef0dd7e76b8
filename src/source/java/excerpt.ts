// Takes an expression out of its file, with what it needs in order to compile in a class of another package.
import { importOf, type JavaClass } from './classes.ts';
import { evaluate, looksLikeType } from './evaluate.ts';
import { type FreeName, namesIn } from './free-names.ts';
import { variableOf } from './objects.ts';
import { fullNameOf } from './program.ts';
import { classScope, classScopes, findMethods, findVariable, type Scope } from './scope.ts';
import { childOf, childrenOf, hasModifier, nameOf, type Node, partOf, simpleName, sourceOf } from './tree.ts';
import { type Instance, is, textOf, type Value, type Written } from './values.ts';
import { quote } from './writing.ts';

/** The method that the expression is to stand in. */
interface Destination {
  /** Whether its variable of that name holds that value. */
  provides(name: string, value: Value): boolean;
  /** The package of a class that a `*` import brings, if it is known. */
  packageOf(className: string): string | undefined;
}

export interface Needs {
  /** By the simple name that each brings, as it stands after the word `import`. */
  imports: Map<string, string>;
  /** Declarations, by their names. */
  members: Map<string, string>;
}

/** Undefined if it cannot be moved. Constants are written in place, so that the excerpts of many files do not clash. */
export function excerpt(written: Written, destination: Destination): (Needs & { text: string }) | undefined {
  const mover = new Mover(destination);
  const text = mover.move(written, false);
  return text === undefined ? undefined : { text, imports: mover.imports, members: mover.members };
}

const JAVA_LANG =
  /^(?:var|String(?:Builder|Buffer)?|Object|Integer|Long|Double|Float|Short|Byte|Boolean|Character|Number|Math|System|Class|Iterable|Comparable|Runnable|CharSequence|Throwable|(?:Runtime|NumberFormat|Illegal(?:Argument|State)|NullPointer|UnsupportedOperation|(?:Array)?IndexOutOfBounds)?Exception)$/;
const JAVA_UTIL =
  /^(?:Arrays|Collections?|(?:Array|Linked)?List|(?:Hash|LinkedHash|Tree)?(?:Map|Set)|Iterator|Random|Locale)$/;
const PACKAGE_ROOT = /^(?:java|javax|org|com|net|games|marauroa)$/;

/** The text that takes the place of a node. */
type Change = { node: Node; text: string } | 'keep' | undefined;

class Mover implements Needs {
  readonly imports = new Map<string, string>();
  readonly members = new Map<string, string>();
  private readonly carried = new Map<string, Node | undefined>();
  private readonly destination: Destination;

  constructor(destination: Destination) {
    this.destination = destination;
  }

  move({ node, scope }: Written, isMember: boolean): string | undefined {
    return scope.run.step(node, () => {
      scope.run.spend((node.end - node.start) >> 4, node);
      const { free, members } = namesIn(node, scope.run.program);
      let text = '';
      let offset = node.start;
      for (const name of free) {
        const change = this.resolve(name, scope, members, isMember);
        if (!change) return undefined;
        if (change === 'keep') continue;
        text += node.file.text.slice(offset, change.node.start) + change.text;
        offset = change.node.end;
      }
      return dedented(text + node.file.text.slice(offset, node.end));
    });
  }

  private resolve(free: FreeName, scope: Scope, used: Set<string>, isMember: boolean): Change {
    const { role, name, node } = free;
    if (role === 'this') return undefined;
    if (role === 'method') return this.resolveMethod(free, scope);
    const binding = role !== 'type' && findVariable(name, scope);
    if (!binding) return role === 'case' ? 'keep' : this.resolveType(free, scope, used);

    const field = 'field' in binding ? binding.field : undefined;
    const variable = 'field' in binding ? variableOf(binding.field, binding.self, scope.run) : binding.variable;
    if (!variable) return undefined;
    if (!isMember && this.destination.provides(name, variable.value)) return 'keep';
    if (field ? !field.isFinal : variable.varies) return undefined;
    const text = this.literal(variable.value);
    if (text !== undefined) return { node, text };
    // Any other object may be filled or changed by code that stays behind.
    const isFixed = is('unknown', variable.value) || (is('items', variable.value) && variable.value.type === 'List');
    if (!field?.isStatic || !field.initial || !isFixed) return undefined;
    const isAlone = childrenOf(field.declaration, 'variable_declarator').length === 1;
    return isAlone ? this.carry(name, [field.declaration], classScope(scope.run, field.owner)) : undefined;
  }

  private literal(value: Value): string | undefined {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'boolean') return String(value);
    if (is('unknown', value) && value.constant) return this.move(value, true);
    if (!is('number', value) || value.type === 'char') return undefined;
    const text =
      (textOf(value) ?? value.value.toExponential()) + { int: '', long: 'L', float: 'f', double: '' }[value.type];
    return value.value < 0 ? `(${text})` : text;
  }

  private resolveMethod({ name, node }: FreeName, scope: Scope): Change {
    const { methods, self } = findMethods(name, scope);
    const [first] = methods;
    if (!first) return this.importStatic(name, scope);
    const home = classScope(scope.run, first.owner, self);
    const [only, ...more] = first.body?.children ?? [];
    const isGetter = first.parameters.length === 0 && partOf(node, -1).children.length === 0 && more.length === 0;
    const returned = isGetter && only?.type === 'return_statement' ? only.children[0] : undefined;
    if (returned && ['identifier', 'field_access', 'string_literal'].includes(returned.type)) {
      const text = this.move({ node: returned, scope: home }, true);
      return text === undefined ? undefined : { node, text };
    }
    const overloads = methods.filter(({ owner }) => owner === first.owner);
    if (overloads.some(({ body }) => !body)) return undefined;
    return this.carry(
      `${name}()`,
      overloads.map((method) => method.node),
      home,
    );
  }

  private resolveType({ name, node, whole }: FreeName, scope: Scope, used: Set<string>): Change {
    const { program } = scope.run;
    const { unit } = scope.owner;
    const given = program.find(name, scope.owner);
    if (given) {
      const field = whole?.type === 'field_access' && program.field(given, sourceOf(partOf(whole, -1)));
      const text = field && field.isFinal ? this.literal(evaluate(whole, scope)) : undefined;
      if (whole && text !== undefined) return { node: whole, text };
      // What one other package can use, any can.
      if (given.unit.package !== unit.package && importOf(name, unit.imports)) return this.addImport(fullNameOf(given));
      if (given.unit !== unit) return this.isOpen(given, used, scope) ? { node, text: fullNameOf(given) } : undefined;
      if (!given.outer || given.isLocal) return undefined;
      return this.carry(name, [given.node], classScope(scope.run, given.outer, selfOf(given.outer, scope)));
    }
    const starred = JAVA_UTIL.test(name) ? 'java.util' : this.destination.packageOf(name);
    const path = importOf(name, unit.imports) ?? (unit.imports.includes(`${starred}.*`) && `${starred}.${name}`);
    if (path) return this.addImport(path);
    if (JAVA_LANG.test(name) || (whole && PACKAGE_ROOT.test(name))) return 'keep';
    return looksLikeType(name) ? undefined : this.importStatic(name, scope);
  }

  /** Whether another package can use the class, and those of its members that the code may mean. */
  private isOpen(given: JavaClass, used: Set<string>, scope: Scope): boolean {
    const isHidden = (member: Node): boolean =>
      (member.type === 'constructor_declaration' || used.has(nameOf(member))) &&
      member.type !== 'enum_constant' &&
      !hasModifier(member, 'public') &&
      !hasModifier(member, 'private');
    const hidesMembers = ({ node, members }: JavaClass): boolean =>
      !childOf(node, 'interface_body') && members.some(isHidden);
    const isPublic = (each?: JavaClass): boolean => !each || (hasModifier(each.node, 'public') && isPublic(each.outer));
    return isPublic(given) && given.unit.package !== '' && !scope.run.program.lineage(given).some(hidesMembers);
  }

  private importStatic(name: string, scope: Scope): Change {
    const path = importOf(name, scope.owner.unit.staticImports);
    return path ? this.addImport(`static ${path}`) : undefined;
  }

  private addImport(path: string): Change {
    const before = this.imports.get(simpleName(path)) ?? path;
    this.imports.set(simpleName(path), path);
    return before === path ? 'keep' : undefined;
  }

  private carry(key: string, declarations: Node[], scope: Scope): Change {
    if (this.carried.has(key)) return this.carried.get(key) === declarations[0] ? 'keep' : undefined;
    this.carried.set(key, declarations[0]);
    const texts = declarations.map((node) => this.move({ node, scope }, true)?.replace(/^@Override\s*/, ''));
    if (texts.includes(undefined) || scope.owner.node.type === 'interface_declaration') return undefined;
    this.members.set(key, texts.join('\n\n'));
    return 'keep';
  }
}

function selfOf(owner: JavaClass, scope: Scope): Instance | undefined {
  return classScopes(scope).find((each) => each.owner === owner)?.self;
}

const TAB_WIDTH = 4;

/** Code as if it began a line, indented with tabs. The same code gives the same text, however deep it stood. */
export function dedented(code: string): string {
  const [first = '', ...rows] = code.split(/\r?\n/);
  // The white space in a text block is content.
  if (code.includes('"""')) return [first, ...rows].join('\n');
  const widthOf = (row: string): number => row.replaceAll('\t', ' '.repeat(TAB_WIDTH)).search(/\S/);
  const least = rows.reduce((width, row) => (row.trim() ? Math.min(width, widthOf(row)) : width), Infinity);
  const isClosed = rows.some((row) => widthOf(row) === least && /^\s*[})]/.test(row));
  const indented = rows.map((row) => {
    const width = row.trim() ? widthOf(row) - least + (isClosed ? 0 : TAB_WIDTH) : 0;
    return '\t'.repeat(width / TAB_WIDTH) + ' '.repeat(width % TAB_WIDTH) + row.trim();
  });
  return [first.trimEnd(), ...indented].join('\n');
}
