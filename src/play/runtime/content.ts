// From a bundle's bytes to what the game plays.
import { strFromU8 } from 'fflate';
import type { Document, Library } from '../../content/library.ts';
import { misfitOf } from '../../core/json-shape.ts';
import { isRecord, keyById } from '../../core/records.ts';
import { BUNDLE, damaged, openBundle, parseObject, schemaPath } from '../../source/bundle.ts';
import { EMPTY_WORLD, type NameList, type Variable } from '../../world/world.ts';

const PATH = 'bundle';

/** The kinds that can be played, by folder, each with the list that the game looks up by id. */
const PLAYABLE = new Map<string, { kind: string; keyed?: string }>([
  ['dialogues', { kind: 'dialogue', keyed: 'cards' }],
  ['npcs', { kind: 'npc', keyed: 'states' }],
  ['commands', { kind: 'command' }],
  ['events', { kind: 'events' }],
]);

/** Throws a `Refusal` that gives the cause. */
export function readContent(bytes: Uint8Array): Library & { name: string } {
  const files = openBundle({ path: PATH, bytes });
  const parsed = (name: string): Record<string, unknown> => {
    const found = files.get(name);
    if (!found) throw damaged(`${name} is missing`, PATH);
    return parseObject(found, name, PATH);
  };
  const checked = <Content>(path: string, kind: string): Content => {
    const name = BUNDLE.content + path;
    const [json, schema] = [parsed(name), parsed(schemaPath(kind))];
    if (!isRecord(schema.properties)) throw damaged(`${schemaPath(kind)} describes nothing`, PATH);
    const misfit = misfitOf(json, schema);
    if (misfit) throw damaged(`in ${name}, ${misfit}`, PATH);
    return json as Content;
  };
  const list = (name: 'npcs' | 'items'): NameList =>
    files.has(`${BUNDLE.content}lists/${name}.json`) ? checked(`lists/${name}.json`, 'list') : EMPTY_WORLD[name];

  const { name, variables } = checked<{ name: string; variables: Variable[] }>('questwright.json', 'project');
  const documents = [...files.keys()].sort().flatMap((path): Document[] => {
    const [, folder = '', slug = ''] = /^content\/([^/]+)\/([^/]+)\.json$/.exec(path) ?? [];
    const { kind, keyed } = PLAYABLE.get(folder) ?? {};
    if (!kind) return [];
    const stored = checked<Document & Record<string, Document[]>>(`${folder}/${slug}.json`, kind);
    return [{ ...stored, slug, ...(keyed && { [keyed]: keyById(stored[keyed] ?? []) }) }];
  });
  const words = files.get(`${BUNDLE.content}lists/words.txt`);
  return {
    name,
    variables,
    npcs: list('npcs'),
    items: list('items'),
    words: words && strFromU8(words),
    documents: keyById(documents),
  };
}
