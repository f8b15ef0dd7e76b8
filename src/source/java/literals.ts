import { numeric, type Numeric } from './values.ts';

const ESCAPES = new Map(
  Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '"': '"', "'": "'", '\\': '\\', '\n': '' }),
);

/** The text of a string, text block or character literal. Undefined if the compiler would refuse it. */
export function readString(literal: string): string | undefined {
  const isBlock = literal.startsWith('"""');
  let isValid = isBlock || !literal.includes('\n');
  const text = (isBlock ? withoutIndent(literal.slice(3, -3)) : literal.slice(1, -1)).replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, letter: string = '') => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      if (octal) return String.fromCharCode(parseInt(octal, 8));
      isValid &&= ESCAPES.has(letter);
      return ESCAPES.get(letter) ?? '';
    },
  );
  return isValid ? text : undefined;
}

function withoutIndent(block: string): string {
  const rows = block.split(/\r?\n/).slice(1);
  const indent = rows
    .filter((row, index) => row.trim() !== '' || index === rows.length - 1)
    .reduce((least, row) => Math.min(least, row.search(/\S|$/)), Infinity);
  return rows.map((row) => row.slice(indent).trimEnd()).join('\n');
}

export function readNumber(literal: string, isDecimal: boolean): Numeric | undefined {
  const digits = literal.replaceAll('_', '').toLowerCase();
  if (isDecimal) return numeric(digits.endsWith('f') ? 'float' : 'double', Number(digits.replace(/[fd]$/, '')));
  const value = Number(digits.replace(/l$/, '').replace(/^0(?=\d)/, '0o'));
  return numeric(digits.endsWith('l') ? 'long' : 'int', value);
}
