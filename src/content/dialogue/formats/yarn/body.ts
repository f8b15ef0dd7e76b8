import { isId, newId } from '../../../../core/ids.ts';
import { LIMITS } from '../../../../core/limits.ts';
import { printValue } from '../../../../world/expression/print.ts';
import { newCard, toCard, toEnd } from '../../build.ts';
import {
  type Annotated,
  type Arm,
  type Branch,
  type Card,
  EXIT,
  type Link,
  MENU,
  type Menu,
  type Option,
  type Statement,
} from '../../model.ts';
import { annotate, note } from './annotate.ts';
import { readCommand, spelt } from './commands.ts';
import { readExpression } from './expressions.ts';
import type { Complain, ComplainHere, Located } from './faults.ts';
import { type Flow, leaveCard, type Way, waysOf } from './flow.ts';
import type { Heading } from './headers.ts';
import { canRunOut } from './nesting.ts';
import { isTitle, type YarnNode } from './nodes.ts';
import { type Cast, readSpeech, readText } from './speakers.ts';
import type { Story } from './story.ts';
import { Tags } from './tags.ts';
import { type Token, tokensOf } from './tokens.ts';
import { readDeclaration } from './variables.ts';

const CLOSERS = ['elseif', 'else', 'endif', 'endonce'];
const isCloser = ({ keyword = '' }: Token): boolean => CLOSERS.includes(keyword);
const isAction = (token: Token | undefined): token is Token =>
  token?.kind === 'command' && (!token.keyword || token.keyword === 'set' || token.keyword === 'call');

/** Turns the lines of one node into cards, in one pass. */
export class BodyReader {
  private readonly node: YarnNode;
  private readonly tokens: Token[];
  private readonly story: Story;
  private readonly cast: Cast;
  private readonly complain: Complain;
  private readonly cards: [Card, ...Card[]] = [newCard()];
  private index = 0;

  constructor(node: YarnNode, story: Story, cast: Cast, complain: Complain) {
    this.node = node;
    this.tokens = tokensOf(node.readBody(), complain);
    this.story = story;
    this.cast = cast;
    this.complain = complain;
  }

  read(heading: Heading['card']): [Card, ...Card[]] {
    const card = Object.assign(this.cards[0], heading);
    this.place(this.node, card);
    const flow: Flow = { card, ways: [], owner: card };
    for (this.block(flow, -1, 0); this.next; this.block(flow, -1, 0)) {
      this.complain('syntax', `This <<${this.next.keyword}>> has no <<if>> before it.`, this.next);
      note(flow.owner, [`<<${this.next.text}>>`]);
      this.index++;
    }
    for (const way of waysOf(flow)) way(toEnd());
    return this.cards;
  }

  private get next(): Token | undefined {
    return this.tokens[this.index];
  }

  /** Reads the lines that are indented further than `outer`. */
  private block(flow: Flow, outer: number, depth: number): Flow {
    for (let token = this.next; token && token.indent > outer && !isCloser(token); token = this.next) {
      if (depth > LIMITS.nesting)
        this.complain('too-large', `This is nested deeper than the limit of ${LIMITS.nesting}.`, token);
      const { kind, keyword, tags } = token;
      if (kind === 'option' || (kind !== 'command' && tags.includes('menu'))) this.menu(flow, token, outer, depth);
      else if (keyword === 'if' || keyword === 'once') this.test(flow, token, depth);
      else if (keyword === 'jump' || keyword === 'stop' || kind === 'mark') this.leave(flow, token);
      else if (keyword === 'declare' || kind === 'comment') {
        const declared = keyword && readDeclaration(token, this.here(token));
        if (declared) this.story.declared.push(declared);
        else note(flow.card ?? flow.owner, keyword ? [...token.comments, `<<${token.text}>>`] : token.comments);
        this.index++;
      } else this.statement(flow, token);
    }
    return flow;
  }

  private statement(flow: Flow, token: Token): Statement {
    const card = this.cardFor(flow, token);
    const tags = new Tags(token.tags);
    let row: Statement;
    this.index++;
    if (token.kind === 'command')
      row = { id: newId(), type: 'action', action: spelt(readCommand(token.text, this.here(token)), tags) };
    else {
      const { speaker, text, markup } = readSpeech(token.text, tags, this.cast, this.here(token));
      row = { id: newId(), type: 'line', speaker, text, actions: [] };
      if (markup !== undefined) row.markup = markup;
      if (token.condition !== undefined) row.condition = readExpression(token.condition, this.here(token));
      const json = tags.frame();
      if (json) row.json = json;
      if (tags.flag('at_once')) row.actions = this.actionsUnder(token, row);
    }
    card.statements.push(annotate(row, token, tags));
    this.place(this.since(token), card, row.id);
    return row;
  }

  private actionsUnder(head: Token, owner: Annotated): string[] {
    const actions = [];
    for (let token = this.next; isAction(token) && token.indent > head.indent; token = this.next) {
      const tags = new Tags(token.tags);
      actions.push(spelt(readCommand(token.text, this.here(token)), tags));
      annotate(owner, token, tags);
      this.index++;
    }
    return actions;
  }

  private menu(flow: Flow, first: Token, outer: number, depth: number): void {
    const card = this.cardFor(flow, first);
    const menu: Menu = { type: 'menu', actions: [], options: [] };
    card.exit = menu;
    let keepsFallback = false;
    // As in Yarn, a blank line ends a menu, except after the body of an option that is itself nested.
    let endsAtBlank = first.kind !== 'option';
    if (first.kind !== 'option') {
      const tags = new Tags(first.tags);
      tags.flag('menu');
      keepsFallback = tags.flag('fallback');
      if (first.kind === 'line') menu.title = readText(first.text, tags, this.here(first)).text;
      if (first.condition !== undefined) this.complain('syntax', 'A menu’s title cannot have a condition.', first);
      const json = tags.frame();
      if (json) menu.json = json;
      annotate(card, first, tags);
      this.index++;
      menu.actions = this.actionsUnder(first, card);
    }
    this.place(first, card, MENU);
    const ways: Way[][] = [];
    for (let token = this.next; token?.kind === 'option' && token.indent > outer; token = this.next) {
      if (token.followsBlank && endsAtBlank) break;
      const tags = new Tags(token.tags);
      const { text, markup } = readText(token.text, tags, this.here(token));
      const option: Option = { id: newId(), text, link: toEnd() };
      if (markup !== undefined) option.markup = markup;
      if (token.condition !== undefined) option.condition = readExpression(token.condition, this.here(token));
      menu.options.push(annotate(option, token, tags));
      this.place(token, card, option.id);
      const start = ++this.index;
      ways.push(waysOf(this.block({ ways: [(link) => (option.link = link)], owner: option }, token.indent, depth + 1)));
      endsAtBlank = depth === 0 || outer < 0 || this.index === start;
    }
    const fallBack: Way = (link) => {
      if (keepsFallback || link.type !== 'end' || link.actions.length > 0) menu.fallback = link;
      else delete menu.fallback;
    };
    if (keepsFallback || canRunOut(menu)) ways.push([fallBack]);
    leaveCard(flow, ways, card);
  }

  private test(flow: Flow, first: Token, depth: number): void {
    const guarded = this.guardedStatement(first);
    if (guarded) {
      this.index++;
      const row = this.statement(flow, guarded);
      row.condition = this.conditionOf(first);
      annotate(row, first, new Tags(first.tags));
      note(row, this.next?.comments ?? []);
      this.index++;
      return;
    }
    const card = this.cardFor(flow, first);
    const branch: Branch = { type: 'branch', arms: [], otherwise: toEnd() };
    card.exit = branch;
    const ways: Way[][] = [];
    let otherwise: Flow = { ways: [(link) => (branch.otherwise = link)], owner: card };
    let hasElse = false;
    let token: Token | undefined = first;
    for (; token && token.keyword !== 'endif' && token.keyword !== 'endonce'; token = this.next) {
      this.index++;
      if (hasElse) this.complain('syntax', 'Only <<endif>> may follow <<else>>.', token);
      const tags = new Tags(token.tags);
      if (token.keyword === 'else' || (token === first && tags.flag('otherwise'))) {
        if (token.keyword === 'else' && token.text !== 'else')
          this.complain('syntax', 'Write <<elseif …>> as one word.', token);
        hasElse = true;
        note(card, token.comments);
        this.place(token, card, EXIT);
        otherwise = this.block(otherwise, -1, depth + 1);
        continue;
      }
      const arm: Arm = { id: newId(), condition: this.conditionOf(token), link: toEnd() };
      if (token.keyword === 'once') note(arm, [`<<${token.text}>>`]);
      branch.arms.push(annotate(arm, token, tags));
      this.place(token, card, arm.id);
      ways.push(waysOf(this.block({ ways: [(link) => (arm.link = link)], owner: arm }, -1, depth + 1)));
    }
    if (token) note(card, token.comments);
    else this.complain('syntax', 'This <<if>> has no <<endif>>.', first);
    this.index++;
    leaveCard(flow, [...ways, waysOf(otherwise)], card);
  }

  /** An `if` around one command, or one line with its own commands, is that row's condition. */
  private guardedStatement({ keyword, tags }: Token): Token | undefined {
    const body = this.tokens;
    const only = body[this.index + 1];
    if (keyword !== 'if' || tags.includes('otherwise') || !only) return undefined;
    let end = this.index + 2;
    if (
      only.kind === 'line' &&
      only.tags.includes('at_once') &&
      only.condition === undefined &&
      !only.tags.includes('menu')
    ) {
      while (isAction(body[end]) && (body[end]?.indent ?? 0) > only.indent) end++;
    } else if (!isAction(only)) return undefined;
    return body[end]?.keyword === 'endif' ? only : undefined;
  }

  private conditionOf(token: Token): string {
    return token.keyword === 'once'
      ? 'true'
      : readExpression(token.text.slice(token.keyword?.length), this.here(token));
  }

  private leave(flow: Flow, token: Token): void {
    // Nothing leads here, but what was written is kept.
    if (flow.ways.length === 0) this.cardFor(flow, token);
    const owner = flow.card ?? flow.owner;
    const tags = new Tags(token.tags);
    const hint = tags.link();
    const target = token.text.slice('jump'.length).trim();
    const ways = waysOf(flow);
    const aim = (link: Link): void => ways.forEach((way) => way({ ...link }));
    this.index++;
    if (tags.flag('closing') && token.kind === 'mark') {
      aim(toEnd(this.actionsUnder(token, owner)));
      if (this.next?.keyword === 'stop') note(owner, this.tokens[this.index++]?.comments ?? []);
      else this.complain('syntax', 'The commands under //#closing are followed by <<stop>>.', token);
    } else if (token.keyword === 'stop') {
      const missing = tags.value('missing') ?? '';
      aim(hint ?? (isId(missing) ? toCard({ id: missing }) : tags.flag('unlinked') ? { type: 'none' } : toEnd()));
    } else if (/^\{.*\}$/s.test(target)) {
      aim({ type: 'computed', expression: readExpression(target.slice(1, -1), this.here(token)) });
    } else {
      if (!isTitle(target.replaceAll('.', '_')))
        this.complain('syntax', 'A jump names a node, as in <<jump Start>>.', token);
      aim({ type: 'computed', expression: printValue(target) });
      this.story.jumps.push({ title: target, hint, aim });
    }
    annotate(owner, token, tags);
    if (flow.card) this.place(this.since(token), flow.card, EXIT);
    leaveCard(flow, [], flow.owner);
  }

  private cardFor(flow: Flow, at: Located): Card {
    if (flow.card) return flow.card;
    const card = newCard();
    for (const way of flow.ways) way(toCard(card));
    Object.assign(flow, { card, ways: [], owner: card });
    this.cards.push(card);
    this.place(at, card);
    return card;
  }

  private since({ line, span }: Token): Located {
    return { line, span: { start: span.start, end: this.tokens[this.index - 1]?.span.end ?? span.end } };
  }

  private place({ line, span }: Located, card: Card, row?: string): void {
    this.story.places.push({ line, span, card: card.id, row });
  }

  private here(token: Token): ComplainHere {
    return (code, message) => this.complain(code, message, token);
  }
}
