import * as z from 'zod';
import type { Imported } from '../content/format.ts';
import type { TextFile } from '../core/decode.ts';
import { memoByIdentity } from '../core/memo.ts';
import { readStored, writeStored } from '../source/stored-json.ts';
import { typeOfValue } from '../world/values.ts';
import { isVariableName, type NameList } from '../world/world.ts';
import type { Project } from './project.ts';

export const MANIFEST_PATH = 'questwright.json';
export const LIST_NAMES = ['npcs', 'items'] as const;
export type ListName = (typeof LIST_NAMES)[number];

export const listPath = (list: ListName): string => `lists/${list}.json`;

/** A copy of the server's own file. */
export const WORDS_PATH = 'lists/words.txt';
export const SHARED_PATHS = [MANIFEST_PATH, ...LIST_NAMES.map(listPath), WORDS_PATH];

const declaration = {
  name: z.string().refine(isVariableName, 'Expected a name of letters, digits and _'),
  type: z.enum(['number', 'text', 'boolean']),
  comment: z.string().optional(),
  isSetByServer: z.boolean().optional(),
};
const storedVariable = z
  .strictObject({ ...declaration, initial: z.union([z.number(), z.string(), z.boolean()]) })
  .refine(({ type, initial }) => typeOfValue(initial) === type, 'The initial value is not of the variable’s type');

export const manifestSchema = z.strictObject({
  kind: z.literal('project'),
  name: z.string(),
  bakesClasses: z.boolean().optional(),
  serverSlots: z.array(z.string()).optional(),
  exportSettings: z.record(z.string(), z.record(z.string(), z.string())),
  variables: z.array(z.union([storedVariable, z.strictObject({ ...declaration, formula: z.string() })])),
});

export const listSchema = z.strictObject({
  kind: z.enum(LIST_NAMES),
  complete: z.boolean(),
  entries: z.array(z.strictObject({ id: z.number().optional(), name: z.string(), stacks: z.boolean().optional() })),
});

type Manifest = Pick<Project, 'name' | 'bakesClasses' | 'serverSlots' | 'exportSettings' | 'variables'>;

export function readManifest(file: TextFile): Manifest {
  const { kind: _kind, ...manifest } = readStored(file, manifestSchema);
  return manifest;
}

export function writeManifest({ name, bakesClasses, serverSlots, exportSettings, variables }: Manifest): string {
  return writeStored({ kind: 'project', name, bakesClasses, serverSlots, exportSettings, variables }, [
    'kind',
    'name',
    'type',
  ]);
}

export function readList(file: TextFile): NameList {
  const { kind: _kind, ...list } = readStored(file, listSchema);
  return list;
}

const listWriter = (kind: ListName): ((list: NameList) => string) =>
  memoByIdentity((list: NameList) => writeStored({ kind, ...list }, ['kind']));

export const writeList = { npcs: listWriter('npcs'), items: listWriter('items') };

/** What a project holds beside its documents, as an import brings it into another. */
export function sharedPartOf({ variables, npcs, items, words, bakesClasses, serverSlots }: Project): Imported {
  const lists = { ...(npcs.entries.length > 0 && { npcs }), ...(items.entries.length > 0 && { items }) };
  return { variables, words, serverSlots, ...lists, ...(bakesClasses && { bakesClasses }) };
}
