import { parseExpression } from '../../../../world/expression/parse.ts';
import { printValue } from '../../../../world/expression/print.ts';
import { nodesIn, type Source, treeOf } from '../../../../world/expression/source.ts';
import type { Action, Expression } from '../../../../world/expression/tree.ts';
import { typeOf } from '../../../../world/expression/types.ts';
import { findCall } from '../../../../world/catalogue/index.ts';
import { EMPTY_VALUES, TYPE_WORDING, typeOfValue, type ValueType } from '../../../../world/values.ts';
import { EMPTY_WORLD, findVariable, type Variable, type World } from '../../../../world/world.ts';
import { printExpression, readExpression } from './expressions.ts';
import type { ComplainHere } from './faults.ts';
import type { Token } from './tokens.ts';

export interface Declared {
  variable: Variable;
  /** False for a formula whose type is still to be worked out. */
  isTyped: boolean;
}

const YARN_TYPES: Record<ValueType, string> = { number: 'number', text: 'string', boolean: 'bool' };
const TYPES = new Map(Object.entries(YARN_TYPES).map(([ours, theirs]) => [theirs, ours as ValueType]));

export function readDeclaration({ text, comments, tags }: Token, complain: ComplainHere): Declared | undefined {
  const [lead, name] = /^declare\s+\$([\p{L}_][\p{L}\p{N}_]*)(?:\s*=|\s+to\b)/u.exec(text) ?? [];
  if (lead === undefined || name === undefined)
    return void complain('syntax', 'A declaration looks like <<declare $gold = 0>>.');
  const [ending = '', typeName] = /\sas +(\w+)$/.exec(text) ?? [];
  const stated = TYPES.get(typeName?.toLowerCase() ?? '');
  if (typeName && !stated)
    return void complain('unsupported', `The type ${typeName} is not supported. Use number, string or bool.`);
  const written = text.slice(lead.length, text.length - ending.length).trim();
  const faults: string[] = [];
  const source = readExpression(written, (code, message) => (faults.push(code), complain(code, message)));
  if (faults.length > 0) return undefined;
  const about = {
    name,
    ...(comments.length > 0 && { comment: comments.join('\n') }),
    ...(tags.includes('server') && { isSetByServer: true }),
  };
  const { tree } = parseExpression(source);
  if (tree?.type !== 'literal' || source.startsWith('('))
    return { variable: { ...about, type: stated ?? 'boolean', formula: source }, isTyped: stated !== undefined };
  const type = typeOfValue(tree.value);
  if (stated && stated !== type) complain('syntax', `${source} is not ${TYPE_WORDING[stated]}.`);
  return { variable: { ...about, type, initial: tree.value }, isTyped: true };
}

export function printDeclaration({ name, type, initial, formula, comment, isSetByServer }: Variable): string[] {
  const isConstant =
    formula !== undefined && parseExpression(formula).tree?.type === 'literal' && !formula.startsWith('(');
  const value = printExpression(isConstant ? `(${formula})` : (formula ?? printValue(initial)));
  const typed = formula === undefined ? '' : ` as ${YARN_TYPES[type]}`;
  return [
    ...(comment?.split(/\r\n?|\n/).map((line) => `/// ${line}`) ?? []),
    ...(isSetByServer ? ['//#server'] : []),
    `<<declare $${name} = ${value}${typed}>>`,
  ];
}

type Use = Pick<Source, 'role' | 'source'> & { isFormula?: true };
/** Types pass from one variable to the next in a few rounds; any that are left take the type of their first use. */
const ROUNDS = 4;

/** The declared variables, and those that the sources use without a declaration, typed as Yarn would type them. */
export function variablesOf(declared: readonly Declared[], sources: readonly Use[], world: World): Variable[] {
  const names = new Set(declared.map(({ variable }) => variable.name));
  const formulas = declared.flatMap(({ variable: { formula, type } }): Use[] =>
    formula === undefined ? [] : [{ role: type, source: formula, isFormula: true }],
  );
  const isNew = (node: Expression | Action): node is (Expression | Action) & { type: 'variable' | 'assign' } =>
    (node.type === 'variable' || node.type === 'assign') && !names.has(node.name) && !findVariable(world, node.name);
  const uses = [...sources, ...formulas].filter((use) => use.source.includes('$') && nodesIn(use).some(isNew));
  const types = new Map<string, ValueType>();
  for (const { variable, isTyped } of declared) if (isTyped) types.set(variable.name, variable.type);

  for (let round = 0; round < ROUNDS; round++) {
    const known = [...types].map(([name, type]) => ({ name, type, initial: EMPTY_VALUES[type] }));
    const scope: World = { ...EMPTY_WORLD, variables: [...world.variables, ...known] };
    const settle = (node: Expression | Action, type: ValueType | undefined): void => {
      if (type && isNew(node) && !types.has(node.name)) types.set(node.name, type);
    };
    for (const { variable } of declared) {
      const tree = types.has(variable.name) ? undefined : parseExpression(variable.formula ?? '').tree;
      const type = tree && typeOf(tree, scope);
      if (type) types.set(variable.name, type);
    }
    for (const node of uses.flatMap(nodesIn)) if (node.type === 'assign') settle(node, typeOf(node.value, scope));
    for (const use of uses) {
      const tree = treeOf(use);
      if (tree && !Array.isArray(tree) && use.role !== 'action' && use.role !== 'template' && !use.isFormula)
        settle(tree, use.role);
      for (const node of nodesIn(use)) for (const [child, type] of demandsOf(node, scope)) settle(child, type);
    }
  }
  const found = new Set(
    uses
      .flatMap(nodesIn)
      .filter(isNew)
      .map(({ name }) => name),
  );
  return [
    ...declared.map(({ variable, isTyped }) =>
      isTyped ? variable : { ...variable, type: types.get(variable.name) ?? variable.type },
    ),
    ...Array.from(found, (name) => {
      const type = types.get(name) ?? 'text';
      return { name, type, initial: EMPTY_VALUES[type] };
    }),
  ];
}

function demandsOf(node: Expression | Action, world: World): [Expression, ValueType | undefined][] {
  switch (node.type) {
    case 'not':
    case 'negate':
      return [[node.operand, node.type === 'not' ? 'boolean' : 'number']];
    case 'and':
    case 'or':
      return node.operands.map((operand) => [operand, 'boolean']);
    case 'assign':
      return [[node.value, findVariable(world, node.name)?.type]];
    case 'call': {
      const parameters = findCall(node.name)?.parameters ?? [];
      return node.args.map((argument, index) => [
        argument,
        /whole|decimal/.test(parameters[index]?.type ?? '') ? 'number' : undefined,
      ]);
    }
    case 'binary': {
      const { operator, left, right } = node;
      const alike = ['==', '!=', '+'].includes(operator);
      const type = alike ? (typeOf(left, world) ?? typeOf(right, world)) : operator === 'xor' ? 'boolean' : 'number';
      return [
        [left, type],
        [right, type],
      ];
    }
    default:
      return [];
  }
}
