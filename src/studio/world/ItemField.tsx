import { type ReactElement, use } from 'react';
import type { Value } from '../../world/values.ts';
import { itemName } from '../../world/world.ts';
import { useStudio } from '../store/studio.ts';
import { Picker, PickerField } from '../ui/Picker.tsx';
import { itemChoices } from './listChoices.ts';
import { Scope } from './scope.ts';

export function ItemField({
  item,
  onChange,
}: {
  item: Value;
  onChange: (item: number | string) => void;
}): ReactElement {
  const { engine } = use(Scope);
  const name = useStudio(({ project }) => itemName(project, item));
  const id = typeof item === 'number' && !name.endsWith(`${item}`) ? `${item}` : undefined;
  return (
    <Picker
      placeholder={engine === 'stendhal' ? 'Search or name an item' : 'Search items by name, or type an id'}
      choices={(query) => itemChoices(engine, query, onChange)}
    >
      <PickerField label="Item" shown={name || 'Choose an item'} detail={id} />
    </Picker>
  );
}
