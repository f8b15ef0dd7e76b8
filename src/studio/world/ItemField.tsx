import type { ReactElement } from 'react';
import type { Value } from '../../world/values.ts';
import { itemName } from '../../world/world.ts';
import { useStudio } from '../store/studio.ts';
import { Picker, PickerField } from '../ui/Picker.tsx';
import { itemChoices } from './listChoices.ts';

export function ItemField({
  item,
  onChange,
}: {
  item: Value;
  onChange: (item: number | string) => void;
}): ReactElement {
  const name = useStudio(({ project }) => itemName(project, item));
  const id = typeof item === 'number' && !name.endsWith(`${item}`) ? `${item}` : undefined;
  return (
    <Picker placeholder="Search items by name or id" choices={(query) => itemChoices(query, onChange)}>
      <PickerField label="Item" shown={name || 'Choose an item'} detail={id} />
    </Picker>
  );
}
