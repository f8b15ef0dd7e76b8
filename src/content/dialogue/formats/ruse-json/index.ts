import type { SavedForm } from '../../../../core/decode.ts';
import { hasKey, openingBracket, valueAt } from '../../../../source/lenient-json-signs.ts';
import type { Exporter, Importer } from '../../../format.ts';
import type { Dialogue } from '../../model.ts';
import { adaptTo } from '../adapt.ts';

const isJson = (text: string): boolean => openingBracket(text) !== undefined;

/** The server reads its files in its machine's own encoding, and Gson skips a mark. */
const jsonFault = (form: SavedForm): string | undefined =>
  form.endsWith('UTF-16') ? 'the server loads nothing from it' : undefined;

function itemsFault(form: SavedForm, text: string): string | undefined {
  if (form !== 'marked UTF-8') return jsonFault(form);
  return /^item id/i.test(text) ? 'the server does not see the “item id” on its first line' : undefined;
}

function isDialogues(text: string): boolean {
  const hasKnownType = valueAt(text, 'type', '\\w*STATEMENT|OPTION') !== undefined;
  return isJson(text) && (hasKnownType || (hasKey(text, 'line1') && hasKey(text, 'lines|next')));
}

/** A server has other lists with ids and names, and taking one of those would replace the project's NPCs. */
function isNpcList(text: string): boolean {
  const hasNpcKeys = ['id', 'name', 'examine|combat'].every((key) => isJson(text) && hasKey(text, key));
  return hasNpcKeys && !hasKey(text, 'stackable|noted|tradeable') && !isDialogues(text);
}

/** The lists come first, so that dialogues of the same batch know their NPCs' names. */
export const importers: Importer[] = [
  {
    label: 'Ruse’s npc_definitions.json',
    recognises: isNpcList,
    engineFault: jsonFault,
    load: async () => (await import('./read-npcs.ts')).readNpcs,
  },
  {
    label: 'Ruse’s items.txt',
    recognises: (text) => /^[ \t]*item id[ \t]*:/im.test(text),
    engineFault: itemsFault,
    load: async () => (await import('./read-items.ts')).readItems,
  },
  {
    label: 'Ruse’s dialogues.json',
    recognises: isDialogues,
    engineFault: jsonFault,
    load: async () => (await import('./read-dialogues.ts')).readDialogues,
  },
];

export const exporter: Exporter<Dialogue> = {
  id: 'ruse-json',
  label: 'Ruse, dialogues.json',
  summary: 'One dialogues.json, which replaces the server’s, and a Java class that wires the linked options.',
  // Far above the ids of a stock server, whose Java may still name entries that are not in the project.
  settings: [{ key: 'firstId', label: 'Lowest id for new entries', initial: '10000' }],
  adapt: adaptTo('ruse-json'),
  load: () => import('./write.ts'),
};
