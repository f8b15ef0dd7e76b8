import type { ReactElement } from 'react';
import { capitalised } from '../../core/names.ts';
import { declarationsOf } from '../../project/declarations.ts';
import type { CatalogueEntry } from '../../world/catalogue/entry.ts';
import { type Call, literal } from '../../world/expression/tree.ts';
import { useStudio } from '../store/studio.ts';
import { Field, Select } from '../ui/fields.tsx';
import { blankValues } from './callChoices.ts';
import { ExpressionInput, type FormProps } from './CallForm.tsx';
import { LocalPicker } from './LocalPicker.tsx';

/** A call that names something of another document, with a field for each value that it takes. */
export function LinkForm({ entry, tree, onChange }: FormProps<Call> & { entry: CatalogueEntry }): ReactElement {
  const [{ to = 'event' } = {}, more] = entry.parameters;
  const declared = useStudio(({ project }) => declarationsOf(project)).filter(({ referent }) => referent === to);
  const [first, ...given] = tree.args;
  const name = first?.type === 'literal' ? String(first.value) : '';
  const target = declared.find((each) => each.name === name);
  const labels = more?.repeats ? (target?.fields ?? []).map((field) => field.name) : more ? [more.name] : [];
  const values = labels.map((_, index) => given[index] ?? blankValues(target)[index] ?? literal(0));
  const choose = (chosen: string): void => {
    const next = more?.repeats ? blankValues(declared.find((each) => each.name === chosen)) : given;
    onChange({ ...tree, args: [literal(chosen), ...next] });
  };
  const options = [...new Set([...declared.map((each) => each.name), name])].map(
    (each) => [each, each || `The project has no ${to} yet`] as const,
  );
  return (
    <div className="arguments">
      <div className="wide">
        <Field label={capitalised(to)}>
          <Select label={capitalised(to)} value={name} options={options} onChange={choose} />
        </Field>
      </div>
      {values.map((value, index) => {
        const label = capitalised(labels[index] ?? '');
        const props: FormProps<typeof value> = {
          tree: value,
          onChange: (changed) => onChange({ ...tree, args: [literal(name), ...values.with(index, changed)] }),
        };
        return (
          <Field
            key={index}
            label={label}
            extra={<LocalPicker parameter={{ name: label, type: 'value' }} {...props} />}
          >
            <ExpressionInput label={label} {...props} />
          </Field>
        );
      })}
    </div>
  );
}
