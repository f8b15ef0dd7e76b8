const HARD_KEYWORDS = new Set(
  (
    'as break class continue do else false for fun if in interface is null object package return super this throw ' +
    'true try typealias typeof val var when while'
  ).split(' '),
);

/** Kotlin allows these as names, but editors and parsers stumble over them. */
export const SOFT_KEYWORDS = (
  'abstract actual annotation by catch companion const constructor crossinline data delegate dynamic enum expect ' +
  'external field file final finally get import infix init inline inner internal it lateinit noinline open operator ' +
  'out override param private property protected public receiver reified sealed set setparam suspend tailrec value ' +
  'vararg where yield'
).split(' ');

export const KEYWORDS = [...HARD_KEYWORDS, ...SOFT_KEYWORDS];

export function isPlainName(name: string): boolean {
  return /^_*[A-Za-z]\w*$/.test(name) && !HARD_KEYWORDS.has(name);
}

/** Every word of some code that could be a name, in strings and comments too. */
export function wordsOf(code: string): string[] {
  return code.match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
}

const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', $: '\\$', '\n': '\\n', '\t': '\\t' };

/** The inside of a string literal, in ASCII alone so that no editor or build can change it. */
export function escapeString(text: string): string {
  return text.replace(
    /[\\"$]|[^ -~]/g,
    (unit) => SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function quote(text: string): string {
  return `"${escapeString(text)}"`;
}

/** Line comments, because block comments nest in Kotlin and so cannot hold every text. */
export function commentLines(text: string | undefined): string[] {
  if (!text?.trim()) return [];
  return text.split(/\r\n|[\n\r\u2028\u2029]/).map((row) => `// ${row.replace(/\p{Cc}/gu, ' ')}`.trimEnd());
}

/** Code as lines that may be indented. A raw string's indentation is part of its value, so such code stays whole. */
export function codeLines(code: string): string[] {
  return code.includes('"""') ? [code] : code.split(/\r?\n/);
}
