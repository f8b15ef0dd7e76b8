import { ancestorsOf, type SchemaClass } from '../../../content/schema/model.ts';
import { LINK_TO } from '../../canvas/linking.ts';
import { askChoice } from '../../ui/ChoiceDialog.tsx';
import type { Operation } from '../../ui/operation.ts';
import { type Choice, matching } from '../../ui/Picker.tsx';
import { changeParent } from './changes.ts';
import { schemaOf, selectedClass } from './selected.ts';

export function parentChoices(child: SchemaClass, query: string): Choice[] {
  const classes = schemaOf()?.classes ?? [];
  return [
    ...matching(classes, query, ({ name }) => name)
      .filter((each) => each !== child && !ancestorsOf(each, classes).includes(child))
      .map((each) => ({ label: each.name, pick: () => changeParent(child.id, each.id) })),
    { label: 'No parent', pick: () => changeParent(child.id, undefined) },
  ];
}

export const linkToParent: Operation = {
  ...LINK_TO,
  label: 'Link to a parent…',
  isAvailable: () => selectedClass() !== undefined,
  run() {
    const child = selectedClass();
    if (child) askChoice(`Link ${child.name} to which parent?`, (query) => parentChoices(child, query));
  },
};
