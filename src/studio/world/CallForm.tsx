// The controls that fill in the arguments of one call.
import { Plus, X } from 'lucide-react';
import { type ReactElement, use, useId } from 'react';
import { capitalised, unusedName } from '../../core/names.ts';
import { type Parameter, parametersFor } from '../../world/catalogue/entry.ts';
import { findCall } from '../../world/catalogue/index.ts';
import { parseExpression } from '../../world/expression/parse.ts';
import { print } from '../../world/expression/print.ts';
import { type Call, type Expression, literal } from '../../world/expression/tree.ts';
import { useAnalysis } from '../store/analysis.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DraftInput, Field, Select, TextArea, TextInput, ValueInput } from '../ui/fields.tsx';
import { SingleAction } from './ActionList.tsx';
import { firstArgumentOf } from './callChoices.ts';
import { ConditionField } from './ConditionField.tsx';
import { ItemField } from './ItemField.tsx';
import { LinkForm } from './LinkForm.tsx';
import { LocalPicker } from './LocalPicker.tsx';
import { Scope } from './scope.ts';

export interface FormProps<Tree> {
  tree: Tree;
  onChange: (tree: Tree) => void;
}

type ArgumentProps = FormProps<Expression> & { parameter: Parameter };

const labelOf = ({ name }: Parameter): string => capitalised(name);
const isLong = ({ name, type }: Parameter): boolean => type === 'code' || /^(text|reply|caption|source)/.test(name);
const isWide = (parameter: Parameter): boolean =>
  isLong(parameter) || ['condition', 'action', 'amounts', 'kills'].includes(parameter.type);

export function CallForm({ tree, onChange }: FormProps<Call>): ReactElement | null {
  const scope = use(Scope);
  const entry = findCall(tree.name);
  if (!entry) return null;
  if (entry.parameters[0]?.to) return <LinkForm entry={entry} tree={tree} onChange={onChange} />;
  const parameters = parametersFor(entry, tree.args.length);
  const repeated = entry.parameters.find(({ repeats }) => repeats);
  const args = parameters.map((parameter, index) => tree.args[index] ?? firstArgumentOf(parameter, scope));
  // Optional arguments after the changed one stay left out.
  const change = (index: number, argument: Expression): void =>
    onChange({ ...tree, args: args.with(index, argument).slice(0, Math.max(index + 1, tree.args.length)) });

  return (
    <div className="arguments">
      {parameters.map((parameter, index) => {
        const props = {
          parameter,
          tree: args[index] as Expression,
          onChange: (argument: Expression) => change(index, argument),
        };
        const remove = (): void => onChange({ ...tree, args: args.toSpliced(index, 1) });
        return (
          <div key={index} className={isWide(parameter) ? 'wide' : ''}>
            {parameter.type === 'condition' || parameter.type === 'action' ? (
              <NestedCall {...props} onRemove={parameter.repeats ? remove : undefined} />
            ) : (
              <Field
                label={labelOf(parameter)}
                extra={
                  parameter.repeats ? (
                    <IconButton icon={X} label={`Remove this ${parameter.name}`} onClick={remove} />
                  ) : (
                    <LocalPicker {...props} />
                  )
                }
              >
                <ArgumentInput {...props} />
              </Field>
            )}
          </div>
        );
      })}
      {repeated && (
        <div className="wide">
          <Button
            look="link"
            icon={Plus}
            onClick={() => onChange({ ...tree, args: [...args, firstArgumentOf(repeated, scope)] })}
          >
            One more {repeated.name}
          </Button>
        </div>
      )}
    </div>
  );
}

function NestedCall({ parameter, tree, onChange, onRemove }: ArgumentProps & { onRemove?: () => void }): ReactElement {
  const scope = use(Scope);
  const blank = firstArgumentOf(parameter, scope);
  const source = print(tree);
  const change = (text: string): void => {
    const parsed = parseExpression(text).tree;
    if (text === '' && onRemove) onRemove();
    else if (parsed ?? text === '') onChange(parsed ?? blank);
  };
  const shared = { label: labelOf(parameter), onChange: change, isNested: true };
  return parameter.type === 'condition' ? (
    <ConditionField {...shared} source={source} />
  ) : (
    <SingleAction {...shared} source={source === print(blank) ? '' : source} />
  );
}

function ArgumentInput({ parameter, tree, onChange }: ArgumentProps): ReactElement {
  const { type, choices } = parameter;
  const label = labelOf(parameter);
  const { states } = use(Scope);
  const quests = useAnalysis(({ mentions }) => mentions.quests);
  const questList = useId();
  if (tree.type === 'map' && (type === 'amounts' || type === 'kills'))
    return <MapInput hasPairs={type === 'kills'} tree={tree} onChange={onChange} />;
  if (tree.type !== 'literal' || type === 'whole' || type === 'decimal' || type === 'any')
    return <ExpressionInput label={label} tree={tree} onChange={onChange} />;

  const text = String(tree.value);
  const set = (value: string | number | boolean): void => onChange(literal(value));
  if (type === 'item') return <ItemField item={tree.value} onChange={set} />;
  if (type === 'flag') return <ValueInput label={label} value={tree.value} onChange={set} />;
  if (type === 'choice' || type === 'state') {
    const offered = [...new Set([...(choices ?? states ?? []), text])];
    return (
      <Select label={label} value={text} options={offered.map((choice) => [choice, choice] as const)} onChange={set} />
    );
  }
  if (isLong(parameter)) {
    const isCode = type === 'code' || parameter.name === 'source';
    return (
      <TextArea
        label={label}
        className={`input ${isCode ? 'mono' : ''}`}
        spellCheck={!isCode}
        value={text}
        onChange={set}
      />
    );
  }
  return (
    <>
      <TextInput label={label} list={type === 'quest' ? questList : undefined} value={text} onChange={set} />
      {type === 'quest' && (
        <datalist id={questList}>
          {quests.map((quest) => quest !== text && <option key={quest} value={quest} />)}
        </datalist>
      )}
    </>
  );
}

/** Items with their amounts, or creatures with the kills wanted alone and with help. */
function MapInput({
  tree,
  hasPairs,
  onChange,
}: FormProps<Expression & { type: 'map' }> & { hasPairs: boolean }): ReactElement {
  const { entries } = tree;
  const noun = hasPairs ? 'creature' : 'item';
  const write = (next: typeof entries): void => onChange({ ...tree, entries: next });
  const first: Expression = hasPairs ? { type: 'list', items: [literal(0), literal(1)] } : literal(1);
  const rename = (index: number, name: string, value: Expression): boolean => {
    const isFree = entries.every(([other], at) => at === index || other !== name);
    if (isFree) write(entries.with(index, [name, value]));
    return isFree;
  };
  return (
    <>
      {entries.map(([name, value], index) => (
        <div key={index} className="name-and-id">
          <DraftInput label={`Name of the ${noun}`} value={name} accept={(typed) => rename(index, typed, value)} />
          <ExpressionInput
            label={hasPairs ? 'Kills alone and with help' : 'Amount'}
            tree={value}
            onChange={(changed) => write(entries.with(index, [name, changed]))}
          />
          <IconButton icon={X} label={`Remove ${name}`} onClick={() => write(entries.toSpliced(index, 1))} />
        </div>
      ))}
      <div>
        <Button
          look="link"
          icon={Plus}
          onClick={() =>
            write([
              ...entries,
              [
                unusedName(
                  noun,
                  entries.map(([name]) => name),
                ),
                first,
              ],
            ])
          }
        >
          One more {noun}
        </Button>
        {hasPairs && <span className="hint">[alone, with help]</span>}
      </div>
    </>
  );
}

/** Takes any expression, so that `$price * 2` can be typed where a number goes. */
export function ExpressionInput({ label, tree, onChange }: FormProps<Expression> & { label: string }): ReactElement {
  const accept = (text: string): boolean => {
    const parsed = parseExpression(text).tree;
    if (parsed) onChange(parsed);
    return parsed !== undefined;
  };
  return <DraftInput label={label} mono value={print(tree)} accept={accept} />;
}
