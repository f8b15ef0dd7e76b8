import { KEYWORD } from './commands.ts';
import { closingAt } from './expressions.ts';
import type { Complain, ComplainHere, Located } from './faults.ts';
import { endOfText } from './text.ts';

/** One line of a node's body, with the comments and tags that stand above it. */
export interface Token extends Located {
  /** `mark` is a `//#menu` or `//#closing` line. `comment` is one that belongs to no later line. */
  kind: 'line' | 'option' | 'command' | 'mark' | 'comment';
  /** Of a command that is Yarn's own. */
  keyword?: string;
  /** The words, or what stands between a command's angle brackets. */
  text: string;
  condition?: string;
  tags: string[];
  comments: string[];
  indent: number;
  followsBlank: boolean;
}

export interface SourceLine extends Located {
  /** Without its indent. */
  text: string;
  indent: number;
}

const UNSUPPORTED: Record<string, string> = {
  detour: '<<detour>> is not supported. Use <<jump>>, and jump back.',
  return: '<<return>> is not supported. Use <<stop>> or <<jump>>.',
  enum: 'Enums are not supported. Use text or a number.',
  local: '<<local>> is not supported. Use <<declare>>.',
};
const ONCE = '<<once>> is not supported. Test a variable, and set it.';

export const commentIn = (text: string): string => text.replace(/^\/\/\/? ?/, '');

export function tokensOf(lines: readonly SourceLine[], complain: Complain): Token[] {
  const tokens: Token[] = [];
  let above: SourceLine[] = [];
  let tags: string[] = [];
  let followsBlank = false;
  let isInEnum = false;
  const loosen = (count: number): void => {
    for (const line of above.splice(0, count))
      tokens.push({ ...blank(line, 'comment'), comments: [commentIn(line.text)] });
  };
  for (const line of lines) {
    if (line.text === '') followsBlank = true;
    else if (line.text.startsWith('//') && !/^\/\/#\S/.test(line.text)) above.push(line);
    else {
      const here: ComplainHere = (code, message) => complain(code, message, line);
      const token = readLine(line, here);
      const lack = lackIn(token, isInEnum);
      if (token.keyword === 'enum' || token.keyword === 'endenum') isInEnum = token.keyword === 'enum';
      if (lack !== undefined) {
        if (lack) here('unsupported', lack);
        above.push({ ...line, text: `// ${line.text}` });
      } else if (token.kind === 'mark' && !token.tags.includes('menu') && !token.tags.includes('closing')) {
        tags = tags.concat(token.tags);
      } else {
        if (token.keyword === 'once') here('unsupported', ONCE);
        const isClosing = token.keyword === 'else' || token.keyword === 'endif' || token.keyword === 'endonce';
        if (above.length > 0)
          loosen(isClosing ? above.length : above.findLastIndex(({ indent }) => indent > line.indent) + 1);
        if (above.length > 0) token.comments = [...above.map(({ text }) => commentIn(text)), ...token.comments];
        if (tags.length > 0) token.tags = tags.concat(token.tags);
        token.followsBlank = followsBlank;
        tokens.push(token);
        above = [];
        tags = [];
        followsBlank = false;
      }
    }
  }
  loosen(above.length);
  const last = lines.at(-1);
  if (last && tags.length > 0) tokens.push({ ...blank(last, 'comment'), comments: [`#${tags.join(' #')}`] });
  return tokens;
}

/** Why a line can only be kept as a comment. Empty where an earlier line has said so. */
function lackIn({ kind, keyword, text }: Token, isInEnum: boolean): string | undefined {
  if (keyword === 'case' || keyword === 'endenum') return isInEnum ? '' : UNSUPPORTED.enum;
  if (keyword) return UNSUPPORTED[keyword];
  if (kind === 'line' && text.startsWith('=>')) return 'Line groups (=>) are not supported. Use <<if>> with dice().';
  const isLink = kind !== 'command' && text.includes('[[') && /(?<!\\)\[\[[^[\]]+\]\]/.test(text);
  return isLink ? 'Links in [[double brackets]] are Yarn 1. Use -> and <<jump>>.' : undefined;
}

function blank({ line, span, indent }: SourceLine, kind: Token['kind']): Token {
  return {
    kind,
    line,
    span,
    indent,
    keyword: undefined,
    text: '',
    condition: undefined,
    tags: [],
    comments: [],
    followsBlank: false,
  };
}

function readLine(line: SourceLine, complain: ComplainHere): Token {
  const { text } = line;
  const token = blank(line, 'line');
  let rest: string;
  if (text.startsWith('//')) [token.kind, rest] = ['mark', text.slice(2)];
  else if (text.startsWith('<<')) {
    token.kind = 'command';
    [token.text, rest] = commandIn(text, complain);
    token.keyword = KEYWORD.exec(token.text)?.[0];
  } else {
    if (text.startsWith('->')) token.kind = 'option';
    const words = token.kind === 'option' ? text.slice(2) : text;
    const end = endOfText(words);
    token.text = words.slice(0, end).trim();
    rest = words.slice(end);
    if (token.text === '') complain('syntax', `This ${token.kind} has no text.`);
    if (rest.startsWith('<<')) {
      const [inside, after] = commandIn(rest, complain);
      const keyword = KEYWORD.exec(inside)?.[0];
      if (keyword === 'if') token.condition = inside.slice(2);
      else if (keyword === 'once') complain('unsupported', ONCE);
      else complain('syntax', 'Only <<if>> may follow text. Put this command on a line of its own.');
      if (keyword !== 'if') token.comments.push(`<<${inside}>>`);
      rest = after;
    }
  }
  if (rest !== '') readEnding(rest, token, complain);
  return token;
}

/** What stands between the angle brackets, and what follows them. */
function commandIn(text: string, complain: ComplainHere): [string, string] {
  let end = -1;
  if (KEYWORD.test(text.slice(2).trimStart())) end = closingAt(text, 2, '>>');
  else {
    // In other commands a quote is an ordinary character, except in a value.
    for (let index = 2; end < 0 && index > 0 && index < text.length; index++) {
      if (text[index] === '{') index = closingAt(text, index, '}');
      else if (text.startsWith('>>', index)) end = index;
    }
  }
  if (end < 0) end = text.indexOf('>>');
  if (end < 0) complain('syntax', 'The closing >> of this command is missing.');
  const inside = text.slice(2, end < 0 ? undefined : end).trim();
  if (inside === '' && end >= 0) complain('syntax', 'This command is empty.');
  return [inside, end < 0 ? '' : text.slice(end + 2)];
}

function readEnding(ending: string, token: Token, complain: ComplainHere): void {
  const slashes = ending.indexOf('//');
  const [stray = '', ...tags] = ending.slice(0, slashes < 0 ? undefined : slashes).split('#');
  token.tags = tags.map((text) => text.trim()).filter((text) => text !== '');
  if (stray.trim() !== '') {
    complain('syntax', 'Only tags and a comment may follow a command. Put the rest on a line of its own.');
    token.comments.push(stray.trim());
  }
  if (token.tags.some((text) => /\s/.test(text)))
    complain('syntax', 'A tag has no spaces, and ends the text. Write \\# for a plain #.');
  if (slashes >= 0) token.comments.push(commentIn(ending.slice(slashes)));
}
