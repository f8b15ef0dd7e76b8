// Tells JSON by its look, in any spelling that Gson takes, and even when it is damaged.

/** How far into a file its opening bracket is looked for. */
const OPENING_LENGTH = 65_536;
const OPENING = /^(?:\s|\)\]\}'\n|(?:\/\/|#)[^\n]*\n|\/\*(?:(?!\*\/)[^])*\*\/)*([[{])/;
const keyed = (key: string): string => `["'\\s{,;/](?:${key})["']?\\s*(?::|=>?)`;

export function openingBracket(text: string): string | undefined {
  return OPENING.exec(text.slice(0, OPENING_LENGTH))?.[1];
}

/** The key is a pattern. */
export function hasKey(text: string, key: string): boolean {
  return new RegExp(keyed(key)).test(text);
}

/** The first value of a key that fits a pattern. */
export function valueAt(text: string, key: string, value: string): string | undefined {
  return new RegExp(`${keyed(key)}\\s*["']?(${value})(?![\\w-])`).exec(text)?.[1];
}
