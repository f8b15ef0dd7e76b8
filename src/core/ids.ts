/** Stable and random, so that a rename breaks nothing and two branches never make the same one. */
export type Id = string;

const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const LENGTH = 10;

let random = Math.random;

/** While the work runs, new ids follow from the seed, which is 32 or more hexadecimal digits. Uses the sfc32 generator. */
export async function withSeededIds<Result>(seed: string, work: () => Promise<Result>): Promise<Result> {
  let [a = 0, b = 0, c = 0, counter = 0] = (seed.match(/.{8}/g) ?? []).map((word) => parseInt(word, 16));
  random = () => {
    const sum = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + sum) | 0;
    return (sum >>> 0) / 2 ** 32;
  };
  try {
    return await work();
  } finally {
    random = Math.random;
  }
}

export function newId(): Id {
  const codes = [];
  for (let index = 0; index < LENGTH; index++) {
    // A leading letter keeps objects from reordering the id as if it were an array index.
    const first = index === 0 ? 10 : 0;
    codes.push(ALPHABET.charCodeAt(first + Math.floor(random() * (ALPHABET.length - first))));
  }
  return String.fromCharCode(...codes);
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
