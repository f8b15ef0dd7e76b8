// The server's own data, which may not be shipped and so is imported into each project.
import { declaredEncoding } from '../../../../core/charsets.ts';
import type { SavedForm } from '../../../../core/decode.ts';
import type { Importer } from '../../../format.ts';

/** A word or a name, then a type such as `OBJ` or `VER-GER`. */
export const WORD_ENTRY = /^\s*(\S+\s+){1,3}(VER|OBJ|SUB|ADJ|NUM|PRE|QUE|IGN)(-[A-Z]+)*(\s|$)/;

/** Enough of a file to tell its format by. */
const OPENING = 20_000;

export function holdsEntry(line: string): boolean {
  return line.trim() !== '' && !line.startsWith('#');
}

function isWordList(text: string): boolean {
  const lines = text.trimStart().slice(0, OPENING).split('\n').filter(holdsEntry);
  return 2 * lines.filter((line) => WORD_ENTRY.test(line)).length > lines.length;
}

/** The server's items.xml is claimed too: it only names the files of items, but is the one that people try first. */
function isItemXml(text: string): boolean {
  const opening = text.slice(0, OPENING).replace(/<!--[^]*?(-->|$)/g, '');
  const root = /^\s*</.test(opening) ? /<([A-Za-z]+)/.exec(opening)?.[1] : undefined;
  if (root === 'groups') return /uri\s*=\s*["']items\//.test(opening);
  return root === 'items' && /stendhal|<item\s+name\s*=/.test(opening);
}

/** Java tells UTF-16 by a mark or by the declaration's first letters, unless that names another encoding. */
function xmlFault(form: SavedForm, text: string): string | undefined {
  const isTold = form === 'marked UTF-16' || (form === 'unmarked UTF-16' && text.startsWith('<?xml'));
  const isRead = form === 'marked UTF-8' || (isTold && declaredEncoding(text) === undefined);
  return isRead ? undefined : 'the server’s XML parser rejects it';
}

export const importers: Importer[] = [
  {
    label: 'a Stendhal server’s item XML',
    recognises: isItemXml,
    engineFault: xmlFault,
    load: async () => (await import('./read-items.ts')).readItems,
  },
  {
    label: 'a Stendhal server’s words.txt',
    recognises: isWordList,
    engineFault: (form) => (form.startsWith('marked') ? undefined : 'the server misreads its words'),
    load: async () => (await import('./read-words.ts')).readWords,
  },
  {
    // It comes along when a whole Java export is imported, and says nothing that the class's comment does not.
    label: 'the zone line of our Java export',
    recognises: (text) => /^\s*<!--[^\n]*-->\s*<zone name="[^"]*">\s*<configurator [^>]*>\s*<\/zone>\s*$/.test(text),
    load: () => Promise.resolve(() => ({})),
  },
];
