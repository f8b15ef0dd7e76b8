// The controls that fill in one condition or action, so that nobody has to learn the language.
import { type ReactElement, useId } from 'react';
import type { Parameter } from '../../world/catalogue/entry.ts';
import { findCall } from '../../world/catalogue/index.ts';
import { parseExpression } from '../../world/expression/parse.ts';
import { print } from '../../world/expression/print.ts';
import { type Action, type Call, type Comparison, type Expression, literal } from '../../world/expression/tree.ts';
import { typeOf } from '../../world/expression/types.ts';
import { useAnalysis } from '../store/analysis.ts';
import { useStudio } from '../store/studio.ts';
import { Checkbox, DraftInput, Field, Select, TextInput, ValueInput } from '../ui/fields.tsx';
import { firstValueOf } from './callChoices.ts';
import { ItemField } from './ItemField.tsx';

interface FormProps<Tree> {
  tree: Tree;
  onChange: (tree: Tree) => void;
}

export function ActionForm({ tree, onChange }: FormProps<Action>): ReactElement {
  const isNumber = useStudio(({ project }) => typeOf({ type: 'variable', name: tree.name }, project) === 'number');
  if (tree.type === 'call') return <CallForm tree={tree} onChange={onChange} />;
  const operators = [
    ['=', 'Set to'],
    ['+', 'Add'],
    ['-', 'Subtract'],
    ['*', 'Multiply by'],
    ['/', 'Divide by'],
    ['%', 'Keep the remainder of'],
  ] as const;
  return (
    <div className="side-by-side">
      {isNumber && (
        <Select
          label="Change"
          value={tree.operator ?? '='}
          options={operators}
          onChange={(key) => onChange({ ...tree, operator: key === '=' ? undefined : key })}
        />
      )}
      <OperandInput
        label={`Value of $${tree.name}`}
        tree={tree.value}
        onChange={(value) => onChange({ ...tree, value })}
      />
    </div>
  );
}

const COMPARISONS = [
  ['==', 'is'],
  ['!=', 'is not'],
  ['>=', 'is at least'],
  ['<=', 'is at most'],
  ['>', 'is more than'],
  ['<', 'is less than'],
] as const;

export function ClauseForm({ tree, onChange }: FormProps<Expression>): ReactElement {
  const isNumber = useStudio(({ project }) => tree.type === 'binary' && typeOf(tree.left, project) === 'number');
  if (tree.type === 'binary' && COMPARISONS.some(([key]) => key === tree.operator)) {
    return (
      <>
        {tree.left.type === 'call' && <CallForm tree={tree.left} onChange={(left) => onChange({ ...tree, left })} />}
        <div className="side-by-side">
          <Select
            label="Comparison"
            value={tree.operator as Comparison}
            options={isNumber ? COMPARISONS : COMPARISONS.slice(0, 2)}
            onChange={(operator) => onChange({ ...tree, operator })}
          />
          <OperandInput label="Compared with" tree={tree.right} onChange={(right) => onChange({ ...tree, right })} />
        </div>
      </>
    );
  }
  const isNegated = tree.type === 'not';
  const inner = isNegated ? tree.operand : tree;
  const wrapped = (operand: Expression, negated: boolean): Expression => (negated ? { type: 'not', operand } : operand);
  const change = (next: Expression): void => onChange(wrapped(next, isNegated));
  return (
    <>
      {inner.type === 'call' && <CallForm tree={inner} onChange={change} />}
      {inner.type !== 'call' && inner.type !== 'variable' && (
        <ExpressionInput label="Condition" tree={inner} onChange={change} />
      )}
      <Checkbox checked={isNegated} onChange={(negated) => onChange(wrapped(inner, negated))}>
        Not: when this is false
      </Checkbox>
    </>
  );
}

function CallForm({ tree, onChange }: FormProps<Call>): ReactElement {
  const parameters = findCall(tree.name)?.parameters ?? [];
  const args = parameters.map((parameter, index) => tree.args[index] ?? literal(firstValueOf(parameter)));
  return (
    <div className="side-by-side">
      {parameters.map((parameter, index) => (
        <Field key={parameter.name} label={labelOf(parameter)}>
          <ArgumentInput
            parameter={parameter}
            tree={args[index] as Expression}
            onChange={(argument) => onChange({ ...tree, args: args.with(index, argument) })}
          />
        </Field>
      ))}
    </div>
  );
}

const labelOf = ({ name }: Parameter): string => name.charAt(0).toUpperCase() + name.slice(1);

function ArgumentInput({ parameter, tree, onChange }: FormProps<Expression> & { parameter: Parameter }): ReactElement {
  const label = labelOf(parameter);
  const quests = useAnalysis(({ mentions }) => mentions.quests);
  const questList = useId();
  if (tree.type !== 'literal' || parameter.type === 'whole')
    return <ExpressionInput label={label} tree={tree} onChange={onChange} />;
  const text = String(tree.value);
  const set = (value: string | number): void => onChange(literal(value));
  if (parameter.type === 'item') return <ItemField item={tree.value} onChange={set} />;
  if (parameter.type === 'choice') {
    return (
      <Select
        label={label}
        value={text}
        options={[...new Set([...(parameter.choices ?? []), text])].map((choice) => [choice, choice] as const)}
        onChange={set}
      />
    );
  }
  const isQuest = parameter.type === 'quest';
  return (
    <>
      <TextInput
        label={label}
        mono={parameter.type === 'code'}
        list={isQuest ? questList : undefined}
        value={text}
        onChange={set}
      />
      {isQuest && (
        <datalist id={questList}>
          {quests.map((quest) => quest !== text && <option key={quest} value={quest} />)}
        </datalist>
      )}
    </>
  );
}

/** Text and truth get their own controls. A number field takes any expression, so that `$price * 2` can be typed. */
function OperandInput({ label, tree, onChange }: FormProps<Expression> & { label: string }): ReactElement {
  if (tree.type !== 'literal' || typeof tree.value === 'number')
    return <ExpressionInput label={label} tree={tree} onChange={onChange} />;
  return <ValueInput label={label} value={tree.value} onChange={(value) => onChange(literal(value))} />;
}

function ExpressionInput({ label, tree, onChange }: FormProps<Expression> & { label: string }): ReactElement {
  const accept = (text: string): boolean => {
    const parsed = parseExpression(text).tree;
    if (parsed) onChange(parsed);
    return parsed !== undefined;
  };
  return <DraftInput label={label} mono value={print(tree)} accept={accept} />;
}
