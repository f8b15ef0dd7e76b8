// The controls that fill in one condition or action, so that nobody has to learn the language.
import { type ReactElement, use } from 'react';
import { parseExpression } from '../../world/expression/parse.ts';
import { print } from '../../world/expression/print.ts';
import { type Action, type Comparison, type Expression, literal } from '../../world/expression/tree.ts';
import { typeOf } from '../../world/expression/types.ts';
import { withLocals } from '../../world/locals.ts';
import { useStudio } from '../store/studio.ts';
import { Checkbox, Select, ValueInput } from '../ui/fields.tsx';
import { CallForm, ExpressionInput, type FormProps } from './CallForm.tsx';
import { ConditionField } from './ConditionField.tsx';
import { Scope } from './scope.ts';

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
  const { locals } = use(Scope);
  const isNumber = useStudio(
    ({ project }) => tree.type === 'binary' && typeOf(tree.left, withLocals(project, locals)) === 'number',
  );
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
  const isGroup = inner.type === 'and' || inner.type === 'or';
  const wrapped = (operand: Expression, negated: boolean): Expression => (negated ? { type: 'not', operand } : operand);
  const change = (next: Expression): void => onChange(wrapped(next, isNegated));
  return (
    <>
      {inner.type === 'call' && <CallForm tree={inner} onChange={change} />}
      {isGroup && (
        <ConditionField
          label="These"
          isNested
          source={print(inner)}
          onChange={(text) => change(parseExpression(text).tree ?? inner)}
        />
      )}
      {!isGroup && inner.type !== 'call' && inner.type !== 'variable' && (
        <ExpressionInput label="Condition" tree={inner} onChange={change} />
      )}
      <Checkbox checked={isNegated} onChange={(negated) => onChange(wrapped(inner, negated))}>
        Not: when this is false
      </Checkbox>
    </>
  );
}

/** Text and truth get their own controls. */
function OperandInput({ label, tree, onChange }: FormProps<Expression> & { label: string }): ReactElement {
  if (tree.type !== 'literal' || typeof tree.value === 'number')
    return <ExpressionInput label={label} tree={tree} onChange={onChange} />;
  return <ValueInput label={label} value={tree.value} onChange={(value) => onChange(literal(value))} />;
}
