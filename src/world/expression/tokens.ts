export interface Token {
  kind: 'number' | 'string' | 'variable' | 'word' | 'symbol' | 'end';
  /** A string's value, a variable's name, or an operator in its standard spelling. */
  text: string;
  start: number;
  end: number;
}

export class SyntaxFault extends Error {}

/** Yarn Spinner spells most operators in two or three ways. */
const SYNONYMS = new Map(
  Object.entries({
    '&&': 'and',
    '||': 'or',
    '^': 'xor',
    '!': 'not',
    and: 'and',
    or: 'or',
    xor: 'xor',
    not: 'not',
    is: '==',
    eq: '==',
    neq: '!=',
    lt: '<',
    lte: '<=',
    gt: '>',
    gte: '>=',
    to: '=',
  }),
);

const SPACE = /\s*/y;
const TOKEN =
  /(\d+(?:\.\d+)?)|\$([\p{L}_][\p{L}\p{N}_]*)|([\p{L}_][\p{L}\p{N}_]*)|&&|\|\||[-+*/%=!<>]=?|[(),:^{}[\]]/uy;

/** The first token at or after an offset. */
export function tokenAt(source: string, offset: number): Token {
  SPACE.lastIndex = offset;
  SPACE.test(source);
  const start = SPACE.lastIndex;
  if (start >= source.length) return { kind: 'end', text: '', start, end: start };
  if (source[start] === '"') return stringAt(source, start);

  TOKEN.lastIndex = start;
  const match = TOKEN.exec(source);
  if (!match) throw new SyntaxFault(strayCharacter(source.charAt(start)));
  const [text, number, variable, word] = match;
  const end = TOKEN.lastIndex;
  if (number) return { kind: 'number', text, start, end };
  if (variable) return { kind: 'variable', text: variable, start, end };
  const operator = SYNONYMS.get(text);
  return { kind: word && !operator ? 'word' : 'symbol', text: operator ?? text, start, end };
}

function stringAt(source: string, start: number): Token {
  let text = '';
  for (let offset = start + 1; offset < source.length; offset++) {
    const character = source.charAt(offset);
    if (character === '"') return { kind: 'string', text, start, end: offset + 1 };
    const escaped = character === '\\' ? source.charAt(offset + 1) : '';
    if (escaped === 'n' || escaped === '"' || escaped === '\\') {
      text += escaped === 'n' ? '\n' : escaped;
      offset++;
    } else text += character;
  }
  throw new SyntaxFault('The closing " of this text is missing.');
}

function strayCharacter(character: string): string {
  if (character === '$') return 'A variable’s name must follow the $.';
  if (`'‘’“”`.includes(character)) return 'Text goes between straight double quotes, like "this".';
  return `“${character}” has no meaning here.`;
}
