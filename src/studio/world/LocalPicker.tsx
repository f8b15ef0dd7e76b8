import { Variable } from 'lucide-react';
import { type ReactElement, use } from 'react';
import type { Parameter } from '../../world/catalogue/entry.ts';
import type { Expression } from '../../world/expression/tree.ts';
import type { FieldType } from '../../world/locals.ts';
import { IconButton } from '../ui/Button.tsx';
import { type Choice, Picker } from '../ui/Picker.tsx';
import { firstArgumentOf } from './callChoices.ts';
import type { FormProps } from './CallForm.tsx';
import { Scope } from './scope.ts';

const FITTING: Partial<Record<Parameter['type'], FieldType[]>> = {
  whole: ['whole', 'number'],
  item: ['whole', 'number'],
  quest: ['text'],
  text: ['text', 'whole', 'number', 'boolean'],
  value: ['text', 'whole', 'number', 'boolean'],
};

/** Puts a command's argument or an event's field into a call. A text that is there already gets it at its end. */
export function LocalPicker({
  parameter,
  tree,
  onChange,
}: FormProps<Expression> & { parameter: Parameter }): ReactElement | null {
  const scope = use(Scope);
  const locals = (scope.locals ?? []).filter(({ type }) => FITTING[parameter.type]?.includes(type));
  if (locals.length === 0) return null;
  const isEmpty = tree.type === 'literal' && tree.value === '';
  const choices = (query: string): Choice[] => [
    ...locals
      .filter(({ name }) => `$${name}`.includes(query.trim()))
      .map(({ name, type }) => {
        const right: Expression = { type: 'variable', name };
        const isJoined = parameter.type === 'text' && (!isEmpty || type !== 'text');
        return {
          label: `$${name}`,
          pick: () => onChange(isJoined ? { type: 'binary', operator: '+', left: tree, right } : right),
        };
      }),
    ...(tree.type === 'literal'
      ? []
      : [{ label: 'A fixed value', pick: () => onChange(firstArgumentOf(parameter, scope)) }]),
  ];
  return (
    <Picker placeholder="Use a value that is handed in" choices={choices}>
      <IconButton icon={Variable} className="small" label={`Use a handed-in value as the ${parameter.name}`} />
    </Picker>
  );
}
