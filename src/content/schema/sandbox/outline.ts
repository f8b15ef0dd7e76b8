import { isIdentity, type RPObject } from '../engine/object.ts';

/** One line of an object that is shown as a tree. */
export interface OutlineRow {
  /** The names that lead to it from the outermost object. */
  path: string[];
  kind: 'object' | 'value' | 'slot' | 'map' | 'link' | 'event';
  text: string;
}

const titleOf = ({ rpClass, values }: RPObject): string =>
  `${rpClass?.name ?? 'classless'}${values.has('id') ? ` #${values.get('id')}` : ''}`;

function valueRows(values: [string, string][], path: string[]): OutlineRow[] {
  return values
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, text]) => ({ path: [...path, name], kind: 'value', text }));
}

function memberRows({ values, maps, slots, links, events }: RPObject, path: string[]): OutlineRow[] {
  const branch = (kind: OutlineRow['kind'], name: string, rows: (below: string[]) => OutlineRow[]): OutlineRow[] => [
    { path: [...path, name], kind, text: '' },
    ...rows([...path, name]),
  ];
  const entries = (of: RPObject['values'], isLeftOut: (name: string) => boolean): [string, string][] =>
    of.entries().filter(([name]) => !isLeftOut(name));
  return [
    ...valueRows(
      entries(values, (name) => name === 'id'),
      path,
    ),
    ...maps
      .entries()
      .flatMap(([name, body]) => branch('map', name, (below) => valueRows(entries(body.values, isIdentity), below))),
    ...[...slots].flatMap(([name, { objects }]) =>
      branch('slot', name, (below) => objects.flatMap((each) => outlineOf(each, below))),
    ),
    ...[...links].flatMap(([name, linked]) => branch('link', name, (below) => outlineOf(linked, below))),
    ...events.flatMap(([name, payload]) => branch('event', name, (below) => memberRows(payload, below))),
  ];
}

export function outlineOf(object: RPObject, above: string[] = []): OutlineRow[] {
  const path = [...above, titleOf(object)];
  const marks = [object.isHidden && 'hidden', object.isStorable && 'storable'].filter(Boolean);
  return [{ path, kind: 'object', text: marks.join(', ') }, ...memberRows(object, path)];
}
