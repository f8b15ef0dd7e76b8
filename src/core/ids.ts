/** Stable and random, so that a rename breaks nothing and two branches never make the same one. */
export type Id = string;

const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const LENGTH = 10;

export function newId(): Id {
  let id = '';
  for (let index = 0; index < LENGTH; index++) {
    // A leading letter keeps objects from reordering the id as if it were an array index.
    const first = index === 0 ? 10 : 0;
    id += ALPHABET.charAt(first + Math.floor(Math.random() * (ALPHABET.length - first)));
  }
  return id;
}

/** The same id for the same text, for a file that has none of its own. Uses the FNV-1a hash. */
export function idFrom(text: string): Id {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return `f${(hash >>> 0).toString(32)}`;
}

/** Ids are used as object keys, so the names that every object inherits are not ids. */
export function isId(text: string): boolean {
  return /^[A-Za-z][\w-]{0,63}$/.test(text) && !(text in Object.prototype);
}
