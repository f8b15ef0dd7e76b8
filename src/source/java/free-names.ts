import { CLASS_DECLARATIONS, declaredBy, type JavaClass } from './classes.ts';
import type { Program } from './program.ts';
import { childOf, childrenOf, nameOf, type Node, partOf, partsOfCall, sourceOf } from './tree.ts';

/** A name that a piece of code uses but does not declare. */
export interface FreeName {
  role: 'value' | 'case' | 'type' | 'method' | 'this';
  name: string;
  node: Node;
  /** The field access, call or qualified type that begins with it. */
  whole?: Node;
}

export interface Names {
  free: FreeName[];
  /** Every name after a dot. */
  members: Set<string>;
}

interface Declared {
  names: Set<string>;
  parent?: Declared;
  isInClass: boolean;
}

/** Their first identifier is the name that they declare. */
const DECLARING = /^(?:variable_declarator|(?:catch_)?formal_parameter|enhanced_for_statement|resource)$/;
/** Their identifiers are not uses. */
const NAMING = /_declaration$|^(?:labeled|break|continue)_statement$|^enum_constant$/;
const OPENS_SCOPE =
  /^(?:block|switch_block|lambda_expression|catch_clause|(?:method|constructor)_declaration)$|for_|resources_/;

export function namesIn(root: Node, program: Program): Names {
  const found: Names = { free: [], members: new Set() };

  const use = (role: FreeName['role'], node: Node, declared: Declared, whole?: Node, name = sourceOf(node)): void => {
    const key = role === 'method' ? `${name}()` : name;
    for (let each: Declared | undefined = declared; each; each = each.parent) if (each.names.has(key)) return;
    found.free.push({ role, name, node, whole });
  };
  const declare = (node: Node, declared: Declared): void => void declared.names.add(sourceOf(node));

  const visit = (node: Node, around: Declared, whole?: Node): void => {
    const { type, children } = node;
    if (type === 'identifier') return use('value', node, around, whole);
    if (type === 'type_identifier') return use('type', node, around, whole);
    if (type === 'modifiers') return;
    if (type === 'this' || type === 'super') return around.isInClass ? undefined : use('this', node, around);
    if (type === 'type_parameter') return void around.names.add(sourceOf(childOf(node, 'type_identifier') ?? node));
    if (type === 'inferred_parameters') return children.forEach((name) => declare(name, around));
    if (type === 'switch_label' && childOf(node, 'identifier'))
      return children.forEach((name) => use('case', name, around));
    if (type === 'field_access' || type === 'method_reference' || type === 'scoped_type_identifier') {
      found.members.add(sourceOf(partOf(node, -1)));
      if (children[1]?.type === 'this') return use('this', node, around);
      return visit(partOf(node, 0), around, node);
    }
    if (type === 'method_invocation') {
      const { target, name, args } = partsOfCall(node);
      if (target) visit(target, around, node);
      else use('method', node, around, undefined, name);
      found.members.add(name);
      for (const part of [...childrenOf(node, 'type_arguments'), ...args]) visit(part, around);
      return;
    }

    const given = program.declaredAt(node);
    if (CLASS_DECLARATIONS.includes(type)) around.names.add(nameOf(node));
    const opens = OPENS_SCOPE.test(type) && type !== 'for_clause';
    const inner = opens ? { names: new Set<string>(), parent: around, isInClass: around.isInClass } : around;
    const own = DECLARING.test(type) || type === 'lambda_expression' ? childOf(node, 'identifier') : undefined;
    for (const child of children) {
      if (child === own && (type !== 'lambda_expression' || child === children[0])) declare(child, inner);
      else if (given && child.type.endsWith('_body')) {
        visit(child, { names: memberNames(given, program), parent: inner, isInClass: true });
      } else if (child.type !== 'identifier' || !NAMING.test(type)) visit(child, inner);
    }
  };

  visit(root, { names: new Set(declaredBy(root).map(({ name }) => name)), isInClass: false });
  return found;
}

function memberNames(given: JavaClass, program: Program): Set<string> {
  const namesOf = ({ fields, nested, methods }: JavaClass): string[] => [
    ...fields.keys(),
    ...nested.keys(),
    ...Array.from(methods.keys(), (name) => `${name}()`),
  ];
  return new Set(program.ancestry(given).flatMap(namesOf));
}
