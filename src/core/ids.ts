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

/** Ids are used as object keys, so the names that every object inherits are not ids. */
export function isId(text: string): boolean {
  return /^[A-Za-z][\w-]{0,63}$/.test(text) && !(text in Object.prototype);
}
