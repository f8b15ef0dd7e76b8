// What the pickers of conditions, actions and values offer. Each hands over source text, ready to be filled in.
import { Code, Plus, Variable as VariableIcon } from 'lucide-react';
import type { CatalogueEntry, Parameter } from '../../world/catalogue/entry.ts';
import { callsOf } from '../../world/catalogue/index.ts';
import { parseAction, parseExpression } from '../../world/expression/parse.ts';
import { print, printValue } from '../../world/expression/print.ts';
import { call, literal } from '../../world/expression/tree.ts';
import { EMPTY_VALUES, type Value, type ValueType } from '../../world/values.ts';
import { type Engine, findVariable, isVariableName, type Variable } from '../../world/world.ts';
import { asOneStep, edit, useStudio } from '../store/studio.ts';
import { type Choice, matching } from '../ui/Picker.tsx';

type Pick = (source: string) => void;

export function firstValueOf({ type, fallback, choices, least = 0 }: Parameter): Value {
  return fallback ?? choices?.[0] ?? (type === 'whole' ? Math.max(0, least) : '');
}

function blankCall({ name, parameters }: CatalogueEntry): string {
  return print(call(name, ...parameters.map((parameter) => literal(firstValueOf(parameter)))));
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
  isReadable: (source: string) => boolean;
  verb?: string;
}

function choicesOf({ calls, variables, complete, isReadable, verb = '' }: Offer, query: string, pick: Pick): Choice[] {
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
      pick: () => pick(entry.result ? complete(blankCall(entry), entry.result) : blankCall(entry)),
    })),
  ];
  const name = typed.replace(/^\$/, '');
  const isName = isVariableName(name);
  const asTyped =
    !isName && isReadable(typed) ? [{ label: typed, icon: Code, group: 'As typed', pick: () => pick(typed) }] : [];
  const isNew = isName && !findVariable(useStudio.getState().project, name);
  return [
    ...asTyped,
    ...matching(offered, typed, ({ label, detail = '' }) => `${label} ${detail}`),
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

const variablesNow = (): Variable[] => useStudio.getState().project.variables;
const isExpression = (source: string): boolean => parseExpression(source).tree !== undefined;

export function conditionChoices(engine: Engine, query: string, pick: Pick): Choice[] {
  const calls = callsOf(engine).filter(({ result }) => result);
  return choicesOf({ calls, variables: variablesNow(), complete: compared, isReadable: isExpression }, query, pick);
}

export function valueChoices(engine: Engine, query: string, pick: Pick): Choice[] {
  const calls = callsOf(engine).filter(({ result }) => result && result !== 'boolean');
  return choicesOf(
    { calls, variables: variablesNow(), complete: (source) => source, isReadable: isExpression },
    query,
    pick,
  );
}

export function actionChoices(engine: Engine, query: string, pick: Pick): Choice[] {
  const calls = callsOf(engine).filter(({ result }) => !result);
  const variables = variablesNow().filter(({ formula }) => formula === undefined);
  const isReadable = (source: string): boolean => parseAction(source).tree !== undefined;
  return choicesOf({ calls, variables, complete: assigned, isReadable, verb: 'Set ' }, query, pick);
}
