import type { Exporter, Importer } from '../../../format.ts';
import type { Dialogue } from '../../model.ts';
import { adaptTo } from '../adapt.ts';

/** How far into a file its opening bracket is looked for. */
const OPENING_LENGTH = 65_536;
const OPENS_AS_JSON = /^(?:\s|(?:\/\/|#)[^\n]*\n|\/\*(?:(?!\*\/)[^])*\*\/)*[[{]/;

const isJson = (text: string): boolean => OPENS_AS_JSON.test(text.slice(0, OPENING_LENGTH));
const hasKey = (text: string, key: string): boolean => new RegExp(`["'\\s{,;](${key})["']?\\s*[:=]`).test(text);

function isDialogues(text: string): boolean {
  const hasKnownType = /\btype["']?\s*(:|=>?)\s*["']?(\w*STATEMENT|OPTION)\b/.test(text);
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
    load: async () => (await import('./read-npcs.ts')).readNpcs,
  },
  {
    label: 'Ruse’s items.txt',
    recognises: (text) => /^[ \t]*item id[ \t]*:/im.test(text),
    load: async () => (await import('./read-items.ts')).readItems,
  },
  {
    label: 'Ruse’s dialogues.json',
    recognises: isDialogues,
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
