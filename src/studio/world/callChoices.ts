// What the pickers of conditions, actions and values offer. Each hands over source text, ready to be filled in.
import { Code, Plus, Variable as VariableIcon } from 'lucide-react';
import type { Declaration } from '../../content/kind.ts';
import { declarationsOf } from '../../project/declarations.ts';
import type { CatalogueEntry, Parameter } from '../../world/catalogue/entry.ts';
import { callsOf } from '../../world/catalogue/index.ts';
import { parseAction, type Parsed, parseExpression } from '../../world/expression/parse.ts';
import { print, printValue } from '../../world/expression/print.ts';
import { call, type Expression, literal } from '../../world/expression/tree.ts';
import { valueTypeOf, withLocals } from '../../world/locals.ts';
import { EMPTY_VALUES, type ValueType } from '../../world/values.ts';
import { isVariableName, type Variable } from '../../world/world.ts';
import { asOneStep, edit, useStudio } from '../store/studio.ts';
import { type Choice, matching } from '../ui/Picker.tsx';
import type { ExpressionScope } from './scope.ts';

type Pick = (source: string) => void;

export function firstArgumentOf(
  { name, type, fallback, choices, least = 0 }: Parameter,
  { npcName, states }: ExpressionScope,
): Expression {
  if (fallback !== undefined) return literal(fallback);
  switch (type) {
    case 'whole':
    case 'decimal':
      return literal(Math.max(0, least));
    case 'condition':
      return call('always');
    case 'action':
      return call('in_order');
    case 'amounts':
    case 'kills':
      return { type: 'map', entries: [] };
    case 'state':
      return literal(states?.[0] ?? '');
    default:
      return literal(choices?.[0] ?? (name === 'name' ? (npcName ?? '') : ''));
  }
}

/** One for each field of an event or a frame. */
export function blankValues(declared: Declaration | undefined): Expression[] {
  return (declared?.fields ?? []).map(({ type }) => literal(EMPTY_VALUES[valueTypeOf(type)]));
}

function blankCall({ name, parameters }: CatalogueEntry, scope: ExpressionScope): string {
  const to = parameters[0]?.to;
  const declared = declarationsOf(useStudio.getState().project).find(({ referent }) => referent === to);
  if (to)
    return print(
      call(
        name,
        literal(declared?.name ?? ''),
        ...blankValues(declared),
        ...parameters
          .slice(1)
          .filter(({ repeats }) => !repeats)
          .map((parameter) => firstArgumentOf(parameter, scope)),
      ),
    );
  const needed = parameters.filter(({ fallback, type }) => fallback === undefined && type !== 'any');
  return print(call(name, ...needed.map((parameter) => firstArgumentOf(parameter, scope))));
}

const compared = (source: string, type: ValueType): string =>
  ({ boolean: source, number: `${source} >= 1`, text: `${source} == ""` })[type];
const assigned = (source: string, type: ValueType): string =>
  type === 'number' ? `${source} += 1` : `${source} = ${printValue(type === 'boolean' || '')}`;

interface Offer {
  calls: CatalogueEntry[];
  variables: Variable[];
  /** Makes the finished source from a variable or a call that has a value. */
  complete: (source: string, type: ValueType) => string;
  parse: (source: string) => Parsed<unknown>;
  scope: ExpressionScope;
  verb?: string;
}

function choicesOf(
  { calls, variables, complete, parse, scope, verb = '' }: Offer,
  query: string,
  pick: Pick,
): Choice[] {
  const typed = query.trim();
  const offered: Choice[] = [
    ...variables.map(({ name, type }) => ({
      label: `${verb}$${name}`,
      icon: VariableIcon,
      group: 'Variables',
      pick: () => pick(complete(`$${name}`, type)),
    })),
    ...calls.map((entry) => ({
      label: entry.label,
      detail: entry.name,
      group: 'The game',
      pick: () => pick(entry.result ? complete(blankCall(entry, scope), entry.result) : blankCall(entry, scope)),
    })),
  ];
  const name = typed.replace(/^\$/, '');
  const isName = isVariableName(name);
  const found = matching(offered, typed, ({ label, detail = '' }) => `${label} ${detail}`);
  // What cannot be read is offered too, with the reason, so that a slip of the hand loses nothing.
  const { error } = parse(typed);
  const asTyped = { label: typed, detail: error, icon: Code, group: 'As typed', pick: () => pick(typed) };
  const isNew = isName && scope.engine !== 'stendhal' && !variablesOf(scope).some((variable) => variable.name === name);
  return [
    ...(!isName && (!error || (found.length === 0 && typed !== '')) ? [asTyped] : []),
    ...found,
    ...(isNew ? declarations(name, complete, pick) : []),
  ];
}

function declarations(name: string, complete: Offer['complete'], pick: Pick): Choice[] {
  return (['boolean', 'number', 'text'] as const).map((type) => ({
    label: `$${name}`,
    detail: type === 'boolean' ? 'true or false' : type,
    icon: Plus,
    group: 'A new variable',
    pick: () =>
      asOneStep(() => {
        edit(`Declare $${name}`, ({ variables }) => variables.push({ name, type, initial: EMPTY_VALUES[type] }));
        pick(complete(`$${name}`, type));
      }),
  }));
}

function variablesOf({ engine, locals }: ExpressionScope): Variable[] {
  return engine === 'stendhal' ? [] : withLocals(useStudio.getState().project, locals).variables;
}

export function conditionChoices(scope: ExpressionScope, query: string, pick: Pick): Choice[] {
  const calls = callsOf(scope.engine).filter(({ result }) => result);
  return choicesOf(
    { calls, variables: variablesOf(scope), complete: compared, parse: parseExpression, scope },
    query,
    pick,
  );
}

export function valueChoices(scope: ExpressionScope, query: string, pick: Pick): Choice[] {
  const calls = callsOf(scope.engine).filter(({ result }) => result && result !== 'boolean');
  return choicesOf(
    { calls, variables: variablesOf(scope), complete: (source) => source, parse: parseExpression, scope },
    query,
    pick,
  );
}

export function actionChoices(scope: ExpressionScope, query: string, pick: Pick): Choice[] {
  const calls = callsOf(scope.engine).filter(({ result }) => !result);
  const variables = variablesOf(scope).filter(({ formula }) => formula === undefined);
  return choicesOf({ calls, variables, complete: assigned, parse: parseAction, scope, verb: 'Set ' }, query, pick);
}
