const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** LuaJ decodes UTF-8 of up to three bytes, so each half of a surrogate pair is encoded on its own. */
export function bytesOf(text: string): number[] {
  return text.split('').flatMap((character) => {
    const unit = character.charCodeAt(0);
    if (unit < 0x80) return [unit];
    const last = 0x80 | (unit & 0x3f);
    return unit < 0x800 ? [0xc0 | (unit >> 6), last] : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), last];
  });
}

/** A string literal, in ASCII alone so that no editor or build can change it. */
export function quote(text: string): string {
  const escape = (byte: number): string => `\\${String(byte).padStart(3, '0')}`;
  return `"${text.replace(/[\\"]|[^ -~]/g, (unit) => SHORT_ESCAPES[unit] ?? bytesOf(unit).map(escape).join(''))}"`;
}

/** The space after the dashes keeps a text that starts with `[[` from opening a block comment. */
export function commentLines(text: string | undefined): string[] {
  if (!text?.trim()) return [];
  return text.split(/\r\n|[\n\r\u2028\u2029]/).map((row) => `-- ${row.replace(/[^\P{Cc}\t]/gu, ' ')}`.trimEnd());
}
