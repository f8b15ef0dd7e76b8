import { newSchema } from '../../content/schema/build.ts';
import { classesFrom, type Schema } from '../../content/schema/model.ts';
import { buildSandbox } from '../../content/schema/sandbox/build.ts';
import type { AttributeType, Flag, TableDefinition } from '../../content/schema/table.ts';

const attribute = (name: string, type: AttributeType, ...flags: Flag[]): TableDefinition => ({
  kind: 'ATTRIBUTE',
  name,
  type,
  flags,
});
const slot = (name: string, capacity: number, ...flags: Flag[]): TableDefinition => ({
  kind: 'RPSLOT',
  name,
  capacity,
  flags,
});

export function gullhavenClasses(): Schema {
  const classes = classesFrom([
    {
      name: 'thing',
      parent: null,
      definitions: [attribute('name', 'STRING'), attribute('x', 'SHORT'), attribute('y', 'SHORT')],
    },
    { name: 'cargo', parent: 'thing', definitions: [attribute('amount', 'SHORT')] },
    { name: 'crate', parent: 'cargo', definitions: [slot('contents', 4)] },
    {
      name: 'sailor',
      parent: 'thing',
      definitions: [
        attribute('level', 'BYTE'),
        attribute('purse', 'INT', 'PRIVATE'),
        attribute('luck', 'FLOAT', 'HIDDEN'),
        attribute('seasick', 'FLAG', 'VOLATILE'),
        slot('bag', 2, 'PRIVATE'),
      ],
    },
    {
      name: 'lighthouse',
      parent: 'thing',
      definitions: [attribute('lit', 'FLAG'), { kind: 'RPEVENT', name: 'flash', flags: ['VOLATILE'] }],
    },
    { name: 'flash', parent: null, definitions: [attribute('seconds', 'BYTE')] },
  ]);
  const sandbox = buildSandbox(classes, [
    {
      class: 'sailor',
      values: { name: 'Mara', x: '12', y: '40', level: '3', purse: '25', luck: '0.5' },
      slots: { bag: [{ class: 'cargo', values: { name: 'oil', amount: '3' } }] },
    },
    { class: 'cargo', values: { name: 'wood', amount: '2' } },
  ]);
  return { ...newSchema('Gullhaven classes', classes), sandbox };
}
