// Literals and names are written in ASCII, as a compiler reads a file in its machine's charset.
const KEYWORDS = new Set(
  (
    '_ abstract assert boolean break byte case catch char class const continue default do double else enum extends ' +
    'false final finally float for goto if implements import instanceof int interface long native new null package ' +
    'private protected public return short static strictfp super switch synchronized this throw throws transient ' +
    'true try void volatile while'
  ).split(' '),
);

const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A class file holds a string constant of 65,535 bytes, and a character takes up to three. */
const LONGEST_LITERAL = 21_000;

const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function quote(text: string): string {
  if (text.length > LONGEST_LITERAL) {
    // The compiler would join what a plus joins.
    return `${quote(text.slice(0, LONGEST_LITERAL))}.concat(${quote(text.slice(LONGEST_LITERAL))})`;
  }
  return `"${text.replace(/[\\"]|[^ -~]/g, (unit) => SHORT_ESCAPES[unit] ?? escape(unit))}"`;
}

/** Even in a comment, Java reads a lone backslash and a u as an escape, and fails at a character that its charset lacks. */
export function commentLines(text: string | undefined): string[] {
  if (!text?.trim()) return [];
  return text
    .replace(/\\+(?=u)/g, (slashes) => (slashes.length % 2 === 0 ? slashes : `${slashes}\\`))
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((row) => `// ${row.replace(/[^\P{Cc}\t]|\p{Cs}/gu, ' ')}`.trimEnd().replace(/[^\t -~]/g, escape));
}

export function isPackageName(name: string): boolean {
  return name.split('.').every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.has(part));
}

function plainWords(title: string): string[] {
  const plain = title.normalize('NFD').replace(/[\p{M}']/gu, '');
  return plain.match(/[A-Za-z\d]+/g) ?? [];
}

/** "Quest offered" as `QUEST_OFFERED`. `prefix` goes before a name that would not start with a letter. */
export function constantName(title: string, prefix: string): string {
  const words = plainWords(title.toUpperCase());
  return (/^[A-Z]/.test(words[0] ?? '') ? words : [prefix, ...words]).join('_');
}

/** "old Mörk" as `OldMork`, with `prefix` as in `constantName`. */
export function className(title: string, prefix: string): string {
  const name = plainWords(title)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
  return /^[A-Z]/.test(name) ? name : prefix + name;
}

/** The wanted name, or the first of `NAME_2`, `NAME_3`… that is free. It is taken from then on. */
export function claimName(wanted: string, taken: Set<string>, separator = '_'): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${separator}${number}`;
  taken.add(name);
  return name;
}
