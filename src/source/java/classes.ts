import { childOf, childrenOf, hasModifier, nameOf, type Node, simpleName, typeName, typeOf } from './tree.ts';

/** One file. Imports are as they stand after the words `import` and `import static`. */
export interface Unit {
  root: Node;
  package: string;
  imports: string[];
  staticImports: string[];
}

export interface JavaClass {
  /** Empty for an anonymous class. */
  name: string;
  /** As the compiler names its file: `Quest$Reward`, `Quest$1`. */
  binaryName: string;
  node: Node;
  unit: Unit;
  outer?: JavaClass;
  /** It is declared inside code, whose variables it sees. */
  isLocal: boolean;
  parentName?: string;
  interfaceNames: string[];
  members: readonly Node[];
  fields: Map<string, Field>;
  methods: Map<string, Method[]>;
  constructors: Method[];
  nested: Map<string, JavaClass>;
}

export interface Field {
  name: string;
  type: string;
  owner: JavaClass;
  declaration: Node;
  initial?: Node;
  isStatic: boolean;
  isFinal: boolean;
}

export interface Method {
  owner: JavaClass;
  node: Node;
  parameters: { name: string; type: string; node: Node }[];
  /** The last parameter takes any number of arguments. */
  isVariadic: boolean;
  body?: Node;
}

export const CLASS_DECLARATIONS = ['class', 'interface', 'enum', 'record'].map((word) => `${word}_declaration`);

export function readUnit(root: Node): Unit {
  const pathOf = (node: Node): string =>
    childrenOf(node, 'identifier', 'scoped_identifier', 'asterisk').map(typeName).join('.');
  const imports = childrenOf(root, 'import_declaration');
  return {
    root,
    package: childrenOf(root, 'package_declaration').map(pathOf).join(''),
    imports: imports.filter(({ words }) => !words.includes('static')).map(pathOf),
    staticImports: imports.filter(({ words }) => words.includes('static')).map(pathOf),
  };
}

/** Every class of a file, named or not, each before those inside it. */
export function readClasses(unit: Unit): JavaClass[] {
  const classes: JavaClass[] = [];
  const anonymousCounts = new Map<JavaClass | undefined, number>();
  const visit = (node: Node, outer?: JavaClass): void => {
    const body = childOf(node, 'class_body', 'interface_body', 'enum_body');
    for (const child of node.children) if (child !== body) visit(child, outer);
    if (!body) return;
    const declared = readClass(node, body, unit, outer);
    if (declared.name === '') anonymousCounts.set(outer, (anonymousCounts.get(outer) ?? 0) + 1);
    else outer?.nested.set(declared.name, declared);
    if (outer) declared.binaryName = `${outer.binaryName}$${declared.name || anonymousCounts.get(outer)}`;
    classes.push(declared);
    visit(body, declared);
  };
  visit(unit.root);
  return classes;
}

function readClass(node: Node, body: Node, unit: Unit, outer?: JavaClass): JavaClass {
  const name = CLASS_DECLARATIONS.includes(node.type) ? nameOf(node) : '';
  const superclass = childOf(node, 'superclass');
  const interfaces = childOf(childOf(node, 'super_interfaces', 'extends_interfaces'), 'type_list');
  const declared: JavaClass = {
    name,
    binaryName: name,
    node,
    unit,
    outer,
    isLocal: outer !== undefined && !outer.members.includes(node),
    parentName: name ? superclass && typeOf(superclass) : typeOf(node) || outer?.name,
    interfaceNames: interfaces?.children.map(typeName) ?? [],
    members: body.children.flatMap((member) => (member.type === 'enum_body_declarations' ? member.children : member)),
    fields: new Map(),
    methods: new Map(),
    constructors: [],
    nested: new Map(),
  };
  for (const member of declared.members) {
    for (const field of readFields(member, declared)) declared.fields.set(field.name, field);
    if (member.type === 'constructor_declaration') declared.constructors.push(readMethod(member, declared));
    if (member.type === 'method_declaration') {
      const namesakes = declared.methods.get(nameOf(member)) ?? [];
      declared.methods.set(nameOf(member), [...namesakes, readMethod(member, declared)]);
    }
  }
  return declared;
}

/** The variables that a field or local declaration declares. */
export function declaredBy(declaration: Node): { name: string; type: string; initial?: Node }[] {
  return childrenOf(declaration, 'variable_declarator').map((declarator) => ({
    name: nameOf(declarator),
    type: typeOf(declaration) + (childOf(declarator, 'dimensions') ? '[]' : ''),
    initial: declarator.children.slice(1).find(({ type }) => type !== 'dimensions'),
  }));
}

function readFields(declaration: Node, owner: JavaClass): Field[] {
  const constant = { owner, declaration, isStatic: true, isFinal: true };
  if (declaration.type === 'enum_constant') {
    return [{ ...constant, name: nameOf(declaration), type: owner.name, initial: declaration }];
  }
  const modifiers = declaration.type === 'field_declaration' && {
    isStatic: hasModifier(declaration, 'static'),
    isFinal: hasModifier(declaration, 'final'),
  };
  return declaredBy(declaration).map((variable) => ({ ...constant, ...modifiers, ...variable }));
}

function readMethod(node: Node, owner: JavaClass): Method {
  const parameters = childrenOf(childOf(node, 'formal_parameters'), 'formal_parameter', 'spread_parameter');
  return {
    owner,
    node,
    parameters: parameters.map((parameter) => ({
      node: parameter,
      name: nameOf(parameter),
      type: typeOf(parameter) + (childOf(parameter, 'dimensions') ? '[]' : ''),
    })),
    isVariadic: parameters.at(-1)?.type === 'spread_parameter',
    body: childOf(node, 'block', 'constructor_body'),
  };
}

/** The import that gives a simple name its meaning. */
export function importOf(name: string, imports: readonly string[]): string | undefined {
  return imports.find((path) => simpleName(path) === name);
}
