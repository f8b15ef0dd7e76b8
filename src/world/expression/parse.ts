import { LIMITS } from '../../core/limits.ts';
import { memoByText } from '../../core/memo.ts';
import { SyntaxFault, type Token, tokenAt } from './tokens.ts';
import {
  type Action,
  type Arithmetic,
  BINDING,
  type Call,
  type Expression,
  literal,
  type Operator,
  type Template,
} from './tree.ts';

export type Parsed<Tree> = { tree: Tree; error?: undefined } | { tree?: undefined; error: string };

/** Documents hold expressions as text, so that a half-typed one is kept. Trees are shared: never change one. */
export const parseExpression = memoByText((source) => attempt(() => new Parser(source).whole((p) => p.expression())));

export const parseAction = memoByText((source) => attempt(() => new Parser(source).whole((p) => p.action())));

/**
 * Reads text with `{values}` in it. A backslash is ordinary except just before a `{`, where a pair stands for one
 * backslash and an odd one out makes the brace ordinary.
 */
export function parseTemplate(source: string): Parsed<Template> {
  return source.includes('{') ? parseBraces(source) : { tree: source === '' ? [] : [source] };
}

const parseBraces = memoByText((source) =>
  attempt(() => {
    const parts: Template = [];
    let text = '';
    let offset = 0;
    for (let brace = source.indexOf('{'); brace >= 0; brace = source.indexOf('{', offset)) {
      let slashes = 0;
      while (brace - slashes > offset && source[brace - slashes - 1] === '\\') slashes++;
      text += source.slice(offset, brace - slashes) + '\\'.repeat(slashes >> 1);
      offset = brace + 1;
      if (slashes % 2 === 1) {
        text += '{';
        continue;
      }
      const parser = new Parser(source, offset);
      parts.push(text, parser.expression());
      text = '';
      offset = parser.closingBrace();
    }
    return [...parts, text + source.slice(offset)].filter((part) => part !== '');
  }),
);

function attempt<Tree>(parse: () => Tree): Parsed<Tree> {
  try {
    return { tree: parse() };
  } catch (error) {
    if (error instanceof SyntaxFault) return { error: error.message };
    throw error;
  }
}

const ASSIGNMENTS = ['=', '+=', '-=', '*=', '/=', '%='];

class Parser {
  private readonly source: string;
  private token: Token;
  private depth = 0;

  constructor(source: string, offset = 0) {
    this.source = source;
    this.token = tokenAt(source, offset);
  }

  whole<Tree>(read: (parser: Parser) => Tree): Tree {
    const tree = read(this);
    if (this.at('=')) throw new SyntaxFault('To compare, write == in place of =.');
    if (this.token.kind !== 'end') this.fail('the end');
    return tree;
  }

  /** Returns the offset after the brace without reading on, because ordinary text follows it. */
  closingBrace(): number {
    if (!this.at('}')) this.fail('a closing }');
    return this.token.end;
  }

  action(): Action {
    if (this.token.kind === 'word' && this.token.text === 'set') this.take();
    if (this.token.kind === 'word') return this.call();
    if (this.token.kind !== 'variable') this.fail('an action, such as give_item(995, 10) or $met = true,');
    const name = this.take().text;
    if (!ASSIGNMENTS.some((symbol) => this.at(symbol))) this.fail('an =');
    const operator = this.take().text.slice(0, -1) as Arithmetic | '';
    return { type: 'assign', name, ...(operator && { operator }), value: this.expression() };
  }

  expression(weakest = 1): Expression {
    const outerDepth = this.depth;
    let left = this.operand();
    let chain: Expression[] | undefined;
    for (let operator = this.operator(weakest); operator; operator = this.operator(weakest)) {
      this.take();
      const right = this.expression(BINDING[operator] + 1);
      if (chain && left.type === operator) {
        chain.push(right);
        continue;
      }
      this.descend();
      if (operator === 'and' || operator === 'or') left = { type: operator, operands: (chain = [left, right]) };
      else left = { type: 'binary', operator, left, right };
    }
    this.depth = outerDepth;
    return left;
  }

  private operator(weakest: number): Operator | undefined {
    if (this.token.kind !== 'symbol' || !Object.hasOwn(BINDING, this.token.text)) return undefined;
    const operator = this.token.text as Operator;
    return BINDING[operator] >= weakest ? operator : undefined;
  }

  private operand(): Expression {
    this.descend();
    const { kind, text } = this.token;
    if (kind === 'number') return literal(this.number());
    if (kind === 'string') return literal(this.take().text);
    if (kind === 'variable') return { type: 'variable', name: this.take().text };
    if (kind === 'word' && text === 'null') {
      this.take();
      return { type: 'null' };
    }
    if (kind === 'word')
      return text === 'true' || text === 'false' ? literal(this.take().text === 'true') : this.call();
    if (this.skip('not')) return { type: 'not', operand: this.operand() };
    if (this.skip('-')) {
      return this.token.kind === 'number' ? literal(0 - this.number()) : { type: 'negate', operand: this.operand() };
    }
    if (this.skip('[')) return { type: 'list', items: this.until(']', () => this.expression()) };
    if (this.skip('{')) return { type: 'map', entries: this.until('}', () => this.mapEntry()) };
    if (!this.skip('(')) this.fail('a value');
    const inner = this.expression();
    if (!this.skip(')')) this.fail('a closing )');
    return inner;
  }

  private number(): number {
    const value = Number(this.take().text);
    if (value > Number.MAX_SAFE_INTEGER) throw new SyntaxFault('This number is too large.');
    return value;
  }

  private call(): Call {
    const name = this.take().text;
    if (!this.skip('('))
      throw new SyntaxFault(`Write $${name} for a variable, "${name}" for text or ${name}() for a call.`);
    return { type: 'call', name, args: this.until(')', () => this.expression()) };
  }

  private mapEntry(): [string, Expression] {
    if (this.token.kind !== 'string') this.fail('a name between quotes');
    const key = this.take().text;
    if (!this.skip(':')) this.fail('a colon');
    return [key, this.expression()];
  }

  /** Reads things with commas between them, and the closing bracket. */
  private until<Item>(closing: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.skip(closing)) {
      if (items.length > 0 && !this.skip(',')) this.fail(`a comma or a closing ${closing}`);
      items.push(read());
    }
    return items;
  }

  private descend(): void {
    if (++this.depth > LIMITS.nesting)
      throw new SyntaxFault(`This is nested deeper than the limit of ${LIMITS.nesting}.`);
  }

  private at(symbol: string): boolean {
    return this.token.kind === 'symbol' && this.token.text === symbol;
  }

  private skip(symbol: string): boolean {
    const found = this.at(symbol);
    if (found) this.take();
    return found;
  }

  private take(): Token {
    const taken = this.token;
    this.token = tokenAt(this.source, taken.end);
    return taken;
  }

  private fail(wanted: string): never {
    const { kind, start, end } = this.token;
    const found = kind === 'end' ? 'at the end' : `in place of “${this.source.slice(start, end)}”`;
    throw new SyntaxFault(`Expected ${wanted} ${found}.`);
  }
}
