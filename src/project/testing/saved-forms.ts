// The ways in which people's editors and systems save one text.
const utf16 = (text) => Buffer.from(text, 'utf16le');
const declaring = (text, encoding) => text.replace(/^(<\?xml[^>]*encoding=")[^"]*/, `$1${encoding}`);
const wide = (text) => declaring(text, 'UTF-16');
const withEnds = (text, ends) => {
  let count = 0;
  // A lone CR before a blank line's LF would be one CRLF, so the order never puts them together.
  return text.replaceAll('\n', () => ends[count++ % ends.length]);
};

/** The samples hold no character on which Windows-1252 and Latin-1 differ. */
export const ENCODINGS = {
  'a byte order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE with a mark': (text) => utf16(`\ufeff${wide(text)}`),
  'UTF-16 BE with a mark': (text) => utf16(`\ufeff${wide(text)}`).swap16(),
  'UTF-16 LE without a mark': (text) => utf16(wide(text)),
  'UTF-16 BE without a mark': (text) => utf16(wide(text)).swap16(),
  'Windows-1252': (text) => Buffer.from(declaring(text, 'windows-1252'), 'latin1'),
  'ISO-8859-1': (text) => Buffer.from(declaring(text, 'ISO-8859-1'), 'latin1'),
  CRLF: (text) => Buffer.from(withEnds(text, ['\r\n'])),
  CR: (text) => Buffer.from(withEnds(text, ['\r'])),
  'mixed line ends': (text) => Buffer.from(withEnds(text, ['\n', '\r', '\r\n'])),
};

/** Each with where it moves a line to. */
export const BLANK_LINES = {
  'blank lines before': [(text) => `\n\n${text}`, (line) => line + 2],
  'blank lines between': [(text) => text.replaceAll('\n', '\n\n'), (line) => 2 * line - 1],
  'blank lines after': [(text) => `${text}\n \n\t\n`, (line) => line],
};

const stem = (name) => name.replace(/\.\w+$/, '');

export const PATHS = {
  'an upper-case extension': (name) => name.replace(/\.\w+$/, (extension) => extension.toUpperCase()),
  'a wrong extension': (name) => `${stem(name)}.${name.endsWith('.xml') ? 'json' : 'xml'}`,
  'no extension': stem,
  'spaces and accents': (name) => `Mes données v1.2/港口 порт/${name}`,
  'a decomposed path': (name) => `Mes données/${name}`.normalize('NFD'),
};

const KEY = /"([\w-]+)":/g;

/** None moves a line. */
export const LENIENT = {
  'leading comments': (text) => `/* [ours] */ /**/${text.replace('\n', ' // one\n')}`,
  'hash comments': (text) => text.replace('\n', ' # one\n'),
  'bare keys': (text) => text.replace(KEY, '$1:'),
  'single quotes': (text) => text.replace(KEY, "'$1':").replace(/: "([\w-]+)"/g, ": '$1'"),
  'bare values': (text) => text.replace(/: "(?!true|false|null)([a-z][\w-]*)"/gi, ': $1'),
  'arrows and semicolons': (text) => text.replace(KEY, '$1 =>').replace(/,$/gm, ';'),
};
