import { calledName, type Node, sourceOf, statementsOf } from '../../../../../source/kotlin/tree.ts';
import { commentLines, wordsOf } from '../../../../../source/kotlin/writing.ts';
import { print } from '../../../../../world/expression/print.ts';
import { typeOfValue, type ValueType } from '../../../../../world/values.ts';
import type { Dialogue } from '../../../model.ts';
import { keep, outdented, type Scope } from './scope.ts';
import { isDeclaration, isPart, type Unit } from './unit.ts';
import { readCondition, readConstant, readExpression, readString } from './values.ts';

const VALUE_TYPES: Record<string, ValueType> = { Boolean: 'boolean', Double: 'number', String: 'text' };

/** Finds the properties that stand for project variables, as our export declares them. */
export function readVariables(scope: Scope): void {
  const { unit } = scope;
  const formulas = [];
  for (const property of unit.declaration.members) {
    if (property.kind !== 'property' || property.delegate?.kind !== 'call') continue;
    const { args, lambda, callee } = property.delegate;
    const name = readConstant(args[0]?.value, scope);
    if (typeof name !== 'string') continue;
    const comment = property.comment ? { comment: property.comment } : {};
    const initial = readConstant(args[1]?.value, scope);
    const type = VALUE_TYPES[/: *(Boolean|Double|String) +by\b/.exec(sourceOf(property))?.[1] ?? ''];
    const [formula, ...more] = statementsOf(lambda);
    if (calledName(property.delegate) === 'variable' && initial !== undefined) {
      unit.variables.set(property, { name, type: typeOfValue(initial), initial, ...comment });
    } else if (sourceOf(callee) === 'computed' && type && formula && more.length === 0) {
      const variable = { name, type, formula: '', ...comment };
      unit.variables.set(property, variable);
      formulas.push({ property, variable, formula });
    }
  }
  // Formulas are read last, because one may use a variable that is declared below it.
  for (const { property, variable, formula } of formulas) {
    const tree = { boolean: readCondition, text: readString, number: readExpression }[variable.type](formula, scope);
    if (tree) variable.formula = print(tree);
    else unit.variables.delete(property);
  }
  for (const property of unit.variables.keys()) unit.understood.add(property);
}

/** What the exported class needs beside the graph: members that were not understood or that kept code uses. */
export function keptDeclarations(scope: Scope): Dialogue['kotlin'] {
  const { unit } = scope;
  const members = unit.declaration.members.flatMap((member) => (isPart(member) ? member.members : [member]));
  const neighbours = unit.file.declarations.filter(
    (node) => node.kind !== 'class' || !/Dialogue$/.test(node.parent?.name ?? ''),
  );
  const candidates = [...members.filter(isKeepable), ...neighbours];

  const kept = new Map<Node, string>();
  const words = new Set([...unit.keptCode].flatMap(wordsOf));
  const add = (node: Node): void => {
    const code =
      node.kind === 'class' ? outdented(sourceOf(node), node) : keep(node, scope).replace(/^((?:\w+ )*?)const /, '$1');
    kept.set(node, [...commentLines(node.comment), code].join('\n'));
    for (const word of wordsOf(code)) words.add(word);
    unit.understood.add(node);
  };
  for (const member of members) {
    if (!isKeepable(member))
      unit.warn('left-out', 'This is left out: the exported class has a constructor of its own.', member);
    else if (!isUnderstood(member, unit)) {
      if (unit.hasFlow(member))
        unit.warn('kept-as-code', 'The graph does not reach this, so it is kept as server code.', member);
      add(member);
    }
  }
  // A set's loop also meets the words that are added to it on the way.
  const byName = new Map<string, Node[]>();
  for (const node of candidates)
    for (const name of declaredNames(node)) byName.set(name, [...(byName.get(name) ?? []), node]);
  for (const word of words) for (const node of byName.get(word) ?? []) if (!kept.has(node)) add(node);

  const imports = unit.file.imports.filter((name) =>
    name.endsWith('*') ? words.size > 0 : words.has(wordsOf(name).at(-1) ?? ''),
  );
  const code = candidates.flatMap((node) => kept.get(node) ?? []).join('\n\n');
  return code || imports.length > 0 ? { imports, members: code } : undefined;
}

function isKeepable(member: Node): boolean {
  return member.kind !== 'other' || member.type !== 'secondary_constructor';
}

export function isUnderstood(node: Node, { understood }: Pick<Unit, 'understood'>): boolean {
  if (understood.has(node)) return true;
  return (
    node.kind === 'class' &&
    node.members.length > 0 &&
    node.members.every((member) => isUnderstood(member, { understood }))
  );
}

function declaredNames(node: Node): string[] {
  // The support file has its own `execute` and `play`.
  if (!isDeclaration(node) || node.name === 'execute' || node.name === 'play') return [];
  return node.kind === 'class' && node.name === 'Companion' ? node.members.flatMap(declaredNames) : [node.name];
}
