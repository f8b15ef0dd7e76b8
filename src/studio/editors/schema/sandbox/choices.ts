// What the sandbox's pickers offer.
import type { CodedDefinition } from '../../../../content/schema/engine/classes.ts';
import { INTEGER_SIZES } from '../../../../content/schema/engine/values.ts';
import type { SandboxEditor } from '../../../../content/schema/sandbox/edits.ts';
import { lineOf, outermostOf, type Spot } from '../../../../content/schema/sandbox/model.ts';
import type { DefinitionKind } from '../../../../content/schema/table.ts';
import { type Choice, matching } from '../../../ui/Picker.tsx';
import { makeObject, putInSlot } from './operations.ts';
import { choose, editSandbox, namesNow, sandboxOf, spotsIn } from './state.ts';

const found = (choices: Choice[], query: string): Choice[] => matching(choices, query, ({ label }) => label);

export function describeRoom(size: number, capacity = 0): string {
  return capacity < 0 ? `${size}, no limit` : `${size} of ${capacity}`;
}

export function classChoices(query: string): Choice[] {
  const classes = namesNow().classes.map((each) => ({ label: each.name, pick: () => makeObject(each) }));
  return found([{ label: 'Classless', detail: 'any name, sent as text', pick: () => makeObject() }, ...classes], query);
}

export function slotChoices(moved: Spot, query: string): Choice[] {
  const names = namesNow();
  const owners = spotsIn(sandboxOf()).filter((each) => !lineOf(each).some(({ object }) => object === moved.object));
  const choices = owners.flatMap((owner) => {
    const held = owner.object.parts.filter(({ kind }) => kind === 'slot').map(({ of }) => names.of(of));
    return [...new Set([...held, ...names.offered(owner, 'RPSLOT').map(({ name }) => name)])].map((name) => ({
      label: `${name} of ${names.title(owner)}`,
      detail: describeRoom(
        names.part(owner.object, 'slot', name)?.objects.length ?? 0,
        names.definition(owner, 'RPSLOT', name)?.capacity,
      ),
      pick: () => putInSlot(moved.object.id, owner.object.id, name),
    }));
  });
  return found(choices, query);
}

/** What the class offers and the object lacks. A classless object takes the name that is typed. */
export function memberChoices(spot: Spot, query: string): Choice[] {
  const names = namesNow();
  const { object } = spot;
  const { id } = object;
  const isClassless = !names.classOf(spot);
  const offered = (kind: DefinitionKind): CodedDefinition[] => {
    const typed = isClassless && query.trim() !== '' && names.definition(spot, kind, query.trim());
    return typed ? [typed] : names.offered(spot, kind);
  };
  const choice = (label: string, noun: string, add: (editor: SandboxEditor) => unknown): Choice => ({
    label,
    detail: noun,
    pick: () => editSandbox(`Add ${label}`, add),
  });
  const lacking = (kind: DefinitionKind, part: 'map' | 'slot' | 'link'): CodedDefinition[] =>
    offered(kind).filter(({ name }) => !names.part(object, part, name));

  const values = offered('ATTRIBUTE')
    .filter(({ name, type }) => type !== 'MAP' && !names.value(object, name))
    .map(({ name, type = 'NOTYPE' }) =>
      choice(name, 'attribute', (editor) => editor.put(id, name, INTEGER_SIZES[type] || type === 'FLOAT' ? '0' : '')),
    );
  const slots = lacking('RPSLOT', 'slot').map(({ name }) =>
    choice(name, 'slot', (editor) => editor.addPart(id, 'slot', name)),
  );
  if (spot.within?.part.kind === 'event') return found(isClassless ? values : [...values, ...slots], query);

  const maps = lacking('ATTRIBUTE', 'map')
    .filter(({ type }) => type === 'MAP')
    .map(({ name }) => choice(name, 'map', (editor) => editor.addPart(id, 'map', name)));
  const events = offered('RPEVENT').map(({ name }) =>
    choice(name, 'event', (editor) => choose(editor.addPart(id, 'event', name).objects[0]?.id)),
  );
  const others = sandboxOf().objects.filter((each) => each !== outermostOf(spot).object);
  const links = lacking('RPLINK', 'link').flatMap(({ name }) => [
    ...others.map((other) =>
      choice(`${name} to ${names.title({ object: other })}`, 'link', (editor) => editor.link(other.id, id, name)),
    ),
    choice(`${name} to a new classless object`, 'link', (editor) => editor.link(editor.create(), id, name)),
  ]);
  return found([...values, ...maps, ...slots, ...events, ...links], query);
}
