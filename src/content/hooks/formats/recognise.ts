import { ABOUT, COMPANIONS, XML_EXTENSION } from '../file.ts';
import { SECTION_NAMES } from '../sections.ts';

/** Enough of a file to tell its format by. */
const OPENING = 200_000;

const SECTION = `(${SECTION_NAMES.join('|')})`;
const SECTION_WITH_ENTRY = new RegExp(`<${SECTION}[\\s>][^<]*<add[\\s>]|<add>\\s*<(classname|accessor)>`, 'i');
const JSON_SECTION = new RegExp(`"${SECTION}"\\s*:\\s*[[{]`);

/** By its root, even after stray text, or under another root by its sections. */
export function isHookXml(text: string): boolean {
  // A comment that is never closed is kept, as the root may be in it.
  const opening = text.slice(0, OPENING).replace(/<!--[^]*?(-->|$)/g, (comment, closing) => (closing ? '' : comment));
  if (!/^\s*<|^[^<{["]{0,200}<(\?xml|injector)/i.test(opening)) return false;
  return /<(!DOCTYPE\s+)?injector\b/i.test(opening) || SECTION_WITH_ENTRY.test(opening);
}

export function isHookJson(text: string): boolean {
  return /^\s*\{/.test(text) && JSON_SECTION.test(text.slice(0, OPENING));
}

/** What a project keeps beside the XML, in a form of its own. */
export function isOwnCompanion(text: string): boolean {
  return /^\s*\{\s*"format"\s*:\s*\d[^[]{0,2000}?("kind"\s*:\s*"hooks"|"classes"\s*:)/.test(text);
}

/** Whether it is one of a stored document's files, whose XML and server file may hold any half-typed text. */
export function isStoredTogether(path: string, paths: ReadonlySet<string>): boolean {
  const extensions = [XML_EXTENSION, ...COMPANIONS.map(({ extension }) => extension)];
  const extension = extensions.find((candidate) => path.endsWith(candidate));
  const stem = extension && path.slice(0, -extension.length);
  return stem !== undefined && paths.has(stem + ABOUT.extension) && paths.has(stem + XML_EXTENSION);
}
